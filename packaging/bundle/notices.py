"""Gathers the licences of all that went into the bundle."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
_DEBIAN_TEXTS = Path("/usr/share/common-licenses")
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def write_notices(sources, folder):
    """`sources` are the files that were bundled, where they came from."""
    taken = {path.resolve() for path in sources}
    rows = [_python(folder), *_packages(taken, folder), *_system_packages(taken, folder)]
    for name in ("Apache-2.0", "GPL-3", "LGPL-3"):
        if (_DEBIAN_TEXTS / name).exists():
            _copy(_DEBIAN_TEXTS / name, folder / f"{name}.txt")
        else:
            print(f"Before passing this bundle on, put the text of {name} into {folder}", file=sys.stderr)
    preface = (HERE / "notices.txt").read_text(encoding="utf-8").format(qt=metadata.version("PySide6-Essentials"))
    table = "".join(f"{name:<22} {version:<20} {terms}\n" for name, version, terms in rows)
    (folder / "README.txt").write_text(f"{preface}\n{table}", encoding="utf-8")


def _python(folder):
    places = Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)
    _copy(next(path for place in places for path in place.glob("LICENSE*")), folder / "Python" / "LICENSE.txt")
    return "Python", platform.python_version(), "PSF-2.0"


def _packages(taken, folder):
    for package in sorted(metadata.distributions(), key=lambda each: each.name.lower()):
        if taken.isdisjoint(Path(file.locate()).resolve() for file in package.files):
            continue
        texts = [file for file in package.files if _is_licence(file)]
        for file in texts:
            _copy(file.locate(), folder.joinpath(package.name, *file.parts[1:]))
        if not texts:  # its description at least names its authors and terms
            _copy(
                next(file for file in package.files if file.name == "METADATA").locate(),
                folder / package.name / "METADATA",
            )
        yield package.name, package.version, _terms(package.metadata)


def _is_licence(file):
    return (
        _LICENCE_FILE.search("/".join(file.parts[1:])) and file.suffix not in (".py", ".pyc") and ".." not in file.parts
    )


def _terms(about):
    classified = [each.rpartition(":: ")[2] for each in about.get_all("Classifier", []) if each.startswith("License")]
    stated = about.get("License", "")
    brief = stated if len(stated) < 70 and "\n" not in stated else ""
    return about.get("License-Expression") or brief or ", ".join(classified) or "See its folder"


def _system_packages(taken, folder):
    ours = (
        Path(sys.prefix).resolve(),
        Path(sys.base_prefix).resolve() / "lib" / f"python{sysconfig.get_python_version()}",
    )
    libraries = [path for path in taken if path.match("lib*.so*") and not any(map(path.is_relative_to, ours))]
    for name in sorted({_debian_package(path) or path.name for path in libraries if "libpython" not in path.name}):
        if (terms := Path("/usr/share/doc", name, "copyright")).exists():
            _copy(terms, folder / name / "copyright")
        else:
            print(f"Before passing this bundle on, put the licence of {name} into {folder}", file=sys.stderr)
        yield name, "the build system's", "See its folder"


def _debian_package(library):
    if not shutil.which("dpkg"):
        return None
    asked = ["dpkg", "--search", f"*/{library.parent.name}/{library.name}"]
    return subprocess.run(asked, capture_output=True, text=True).stdout.partition(":")[0]


def _copy(source, to):
    to.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, to)
