#!/usr/bin/env python3
"""Try coRide as it is shipped: from outside the checkout, as a user with no settings and nothing compiled.

python3 packaging/check.py wheel      builds the sdist, a wheel from that, and installs it in a new environment
python3 packaging/check.py git        installs this repository's HEAD by its git URL, likewise
python3 packaging/check.py PROGRAM    tries a coride that is already there, such as dist/coride/coride
"""

import argparse
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import trials

ROOT = Path(__file__).resolve().parent.parent
_NOT_PASSED_ON = "PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "NUMBA_CACHE_DIR", "QT_QPA_PLATFORM"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("what", metavar="wheel|git|PROGRAM")
    parser.add_argument("--all", action="store_true", help="also try the server, the study, a serial port and more")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="work in this new folder, and leave it to look at")
    given = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # so that Xvfb is ended too
    for name in _NOT_PASSED_ON:
        os.environ.pop(name, None)
    with ExitStack() as held:
        folder = Path(given.keep or held.enter_context(tempfile.TemporaryDirectory(prefix="coride-"))).resolve()
        folder.mkdir(parents=True, exist_ok=not given.keep)
        with step("install"):
            program = install(given.what, folder) if given.what in ("wheel", "git") else Path(given.what).resolve()
        own_folders = {f"XDG_{kind}_HOME": str(folder / kind.lower()) for kind in ("CACHE", "CONFIG", "DATA", "STATE")}
        coride = trials.Installed(program, folder, os.environ | own_folders | held.enter_context(display()))
        for trial in trials.ALL if given.all else trials.ESSENTIAL:
            with step(trial.__name__.replace("_", " ")):
                trial(coride)


def install(what, folder):
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    pip = [scripts / "python", "-m", "pip", "install", "--quiet", "--no-compile"]
    if what == "wheel":
        subprocess.run([*pip, "--target", folder / "tools", "build>=1.4"], check=True)
        build = [scripts / "python", "-m", "build", "--quiet", "--outdir", folder / "dist", ROOT]
        subprocess.run(build, cwd=folder / "tools", stdout=subprocess.DEVNULL, check=True)
    source = next((folder / "dist").glob("*.whl")) if what == "wheel" else f"git+{ROOT.as_uri()}"
    subprocess.run([*pip, source], cwd=folder, check=True)
    return scripts / "coride"


@contextmanager
def display():
    """Gives what to add to the environment. Without Xvfb, the console opens on the user's own screen."""
    if not shutil.which("Xvfb"):
        yield {}
        return
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield {"DISPLAY": f":{server.stdout.readline().strip()}", "QT_QPA_PLATFORM": "xcb"}
        finally:
            server.terminate()


@contextmanager
def step(name):
    began = time.monotonic()
    yield
    print(f"ok  {name} ({time.monotonic() - began:.0f} s)", flush=True)


if __name__ == "__main__":
    main()
