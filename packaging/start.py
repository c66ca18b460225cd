#!/usr/bin/env python3
"""Set coRide up in `.venv`, then run it. Needs only Python 3.11 or later.

python3 packaging/start.py                opens the console
python3 packaging/start.py test [...]     runs the tests, on several cores; or pytest with these arguments
python3 packaging/start.py setup [EXTRA]  only sets up, with these extras of pyproject.toml
python3 packaging/start.py COMMAND ...    runs `coride COMMAND ...`
"""

import hashlib
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)
ON_SEVERAL_CORES = ["--numprocesses=logical", "--maxprocesses=4", "--dist=loadfile"]


def main(arguments):
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("coRide needs Python 3.11 or later, and this is " + sys.version.split()[0])
    command, rest = (arguments[0], arguments[1:]) if arguments else ("console", [])
    install_packages({"test": ["test"], "setup": rest}.get(command, []))
    if command in ("console", "test", "setup"):
        install_qt_libraries()
    if command == "test":
        os.chdir(ROOT)
        become([str(PYTHON), "-m", "pytest", *(rest or ON_SEVERAL_CORES)])
    elif command != "setup":
        become([str(PYTHON), "-m", "coride", *arguments])


def install_packages(extras):
    """Only when the dependencies, the checkout's place or the extras wanted have changed since last time."""
    stamp = ENVIRONMENT / "installed.txt"
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    installed = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if {digest, *extras} <= set(installed):
        return
    say("Setting up coRide in .venv. The first time, this takes a few minutes.")
    have_pip = PYTHON.exists() and succeeds([str(PYTHON), "-m", "pip", "--version"], quietly=True)
    if not have_pip and not succeeds([sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]):
        sys.exit("Python could not make an environment. On Debian and Ubuntu, run: sudo apt-get install python3-venv")
    extras = sorted({*extras, *installed[1:]})
    project = ".[{}]".format(",".join(extras)) if extras else "."
    if not succeeds([str(PYTHON), "-m", "pip", "install", "--quiet", "--editable", project]):
        sys.exit("pip could not install coRide's dependencies; its own message is above.")
    stamp.write_text(" ".join([digest, *extras]))


def install_qt_libraries():
    """As root, or through a sudo that asks for no password. Otherwise, say what to run."""
    qt = runpy.run_path(str(ROOT / "app" / "coride" / "cli" / "qt_libraries.py"))
    missing = qt["missing_libraries"]()
    if not missing:
        return
    command = qt["install_command"](missing)
    as_root = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if command and (not as_root or (shutil.which("sudo") and succeeds([*as_root, "true"], quietly=True))):
        say("Installing system libraries for Qt: " + " ".join(command))
        if command[0] == "apt-get":
            succeeds([*as_root, "apt-get", "update", "-qq"])
        succeeds([*as_root, *command])
        missing = qt["missing_libraries"]()
    if missing:
        say(qt["advice"](missing))


def succeeds(command, quietly=False):
    """Its output goes to standard error, which keeps standard output for the command that was asked for."""
    output = subprocess.DEVNULL if quietly else sys.stderr
    return subprocess.call(command, cwd=ROOT, stdout=output, stderr=output) == 0


def become(command):
    if os.name == "nt":  # where exec would hand the prompt back at once
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


def say(message):
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
