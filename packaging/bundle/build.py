#!/usr/bin/env python3
"""Build the desktop bundle for this system: `dist/coride/`, and an archive of it. Needs only Python 3.11 or later.

It has an environment of its own in `build/`, so that nothing that is only for developers gets in.
"""

import os
import platform
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORK, DIST = ROOT / "build" / "bundle", ROOT / "dist"
BUNDLE = DIST / "coride"
PYTHON = WORK / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
BESIDE_THE_PROGRAM = ["LICENSE", "NOTICE"]
FOR_LINUX = [*(ROOT / "packaging" / "linux").iterdir(), ROOT / "resources" / "icons" / "coride.svg"]


def main():
    if not PYTHON.exists():
        run(sys.executable, "-m", "venv", WORK / "venv")
    run(PYTHON, "-m", "pip", "install", "--quiet", f"{ROOT}[bundle]")
    run(PYTHON, "-m", "PyInstaller", "--noconfirm", "--clean", "--log-level=WARN",
        f"--workpath={WORK}", f"--distpath={DIST}", HERE / "coride.spec")  # fmt: skip
    compile_sources()
    for path in [ROOT / name for name in BESIDE_THE_PROGRAM] + (FOR_LINUX if sys.platform == "linux" else []):
        shutil.copy(path, BUNDLE)
    shutil.copytree(ROOT / "docs", BUNDLE / "docs")
    print(f"Built {BUNDLE}\nPacked {pack()}")


def compile_sources():
    """A frozen Python would compile our modules at every start. Hashes, unlike dates, survive a copy."""
    run(
        PYTHON,
        "-m",
        "compileall",
        "-q",
        "--invalidation-mode=checked-hash",
        "-s",
        BUNDLE,
        BUNDLE / "_internal" / "coride",
    )


def pack():
    version = runpy.run_path(str(ROOT / "app" / "coride" / "__init__.py"))["__version__"]
    name = f"coride-{version}-{platform.system()}-{platform.machine()}".lower()
    return shutil.make_archive(str(DIST / name), "zip" if os.name == "nt" else "gztar", DIST, BUNDLE.name)


def run(*command):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if subprocess.call(list(map(str, command)), env=environment):
        sys.exit("The build failed; the cause is above.")


if __name__ == "__main__":
    main()
