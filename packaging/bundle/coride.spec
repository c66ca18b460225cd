"""What PyInstaller puts into the bundle. `build.py` runs this, in an environment where coRide is installed."""

import runpy
import sys
from fnmatch import fnmatch
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.config import CONF
from PyInstaller.utils.hooks import collect_data_files, collect_submodules
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from coride.bundled import resource

HERE, WORK = Path(CONF["specpath"]), Path(CONF["workpath"])

IMPORTED_BY_NAME = [
    *collect_submodules("coride"),
    *collect_submodules("serial.urlhandler"),
    *collect_submodules("distributed.http", lambda name: "prometheus" not in name),
    "tzdata",
]
UNUSED_MODULES = [
    "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtSql", "curses", "pyqtgraph.examples",
    "pyqtgraph.opengl", "setuptools", "tkinter",
    "readline",  # under the GPL
]  # fmt: skip
UNUSED_HOOKS = [
    "pyi_rth_pyside6",  # would load Qt for every command, and point other Qt programs at our plugins
    "pyi_rth_mplconfig",  # would list the system's fonts anew for every study
]
UNUSED_FILES = [
    "*/plugins/egldeviceintegrations/*", "*/plugins/generic/*", "*eglfs*", "*EglFS*", "*linuxfb*", "*minimalegl*",
    "*qvnc*", "*vkkhrdisplay*", "*qgtk3*", "*virtualkeyboard*", "*qpdf*", "*Qt6Network*", "*Qt6Qml*", "*Qt6Quick*",
]  # fmt: skip
# The desktop's own libraries must match its drivers and fonts. These are Python's, and those that desktops often lack.
SYSTEM_LIBRARIES_TAKEN = [
    "libbz2*", "libcrypto*", "libexpat*", "libffi*", "liblzma*", "libmpdec*", "libsqlite3*", "libssl*", "libuuid*",
    "libxcb-*", "libxkbcommon*",
]  # fmt: skip


def is_used(entry):
    return not any(fnmatch(Path(entry[0]).as_posix(), pattern) for pattern in UNUSED_FILES)


def icon():
    """Windows keeps it in the program. On Linux the desktop entry names the SVG itself."""
    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(resource("icons", "coride.svg"))).render(painter)
    image.save(path := str(WORK / "coride.png"))
    return path


found = Analysis(
    [str(HERE / "launch.py")],
    datas=collect_data_files("coride"),
    hiddenimports=IMPORTED_BY_NAME,
    excludes=UNUSED_MODULES,
    hooksconfig={"matplotlib": {"backends": ["Agg", "SVG"]}},
    module_collection_mode={"coride": "py"},  # numba caches only what it has the source of
)
found.exclude_system_libraries(SYSTEM_LIBRARIES_TAKEN)
binaries, datas = list(filter(is_used, found.binaries)), list(filter(is_used, found.datas))
program = EXE(
    PYZ(found.pure),
    [script for script in found.scripts if script[0] not in UNUSED_HOOKS],
    exclude_binaries=True,
    name="coride",
    upx=False,
    **({"icon": icon(), "hide_console": "hide-early"} if sys.platform == "win32" else {}),
)
folder = COLLECT(program, binaries, datas, name="coride", upx=False)
sources = [Path(source) for _, source, kind in (*found.pure, *binaries, *datas) if source and kind != "SYMLINK"]
runpy.run_path(str(HERE / "notices.py"))["write_notices"](sources, Path(folder.name) / "licences")
