import importlib.util
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def start():
    spec = importlib.util.spec_from_file_location("start", ROOT / "packaging" / "start.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


@pytest.fixture
def debian_without_icccm(start, monkeypatch):
    """Records the commands that would be run. A successful install brings the library."""
    ran = []

    def load(library):
        if "icccm" in library and not any("install" in command for command in ran):
            raise OSError(library)

    monkeypatch.setattr("ctypes.CDLL", load)
    monkeypatch.setattr("shutil.which", lambda name: name == "apt-get")
    monkeypatch.setattr(start, "succeeds", lambda command, quietly=False: ran.append(command) or True)
    return ran


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks these libraries")
@pytest.mark.parametrize("user", [0, 1000])
def test_root_gets_qts_libraries_and_others_the_exact_command(start, debian_without_icccm, monkeypatch, capsys, user):
    monkeypatch.setattr("os.geteuid", lambda: user)
    start.install_qt_libraries()
    command = "apt-get install -y --no-install-recommends libxcb-icccm4"
    assert (command.split() in debian_without_icccm) == (user == 0)
    assert (f"sudo {command}\n" in capsys.readouterr().err) == (user != 0)


def test_packages_are_installed_again_only_for_a_new_extra(start, monkeypatch, tmp_path):
    ran = []
    monkeypatch.setattr(start, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(start, "PYTHON", Path(sys.executable))
    monkeypatch.setattr(start, "succeeds", lambda command, quietly=False: ran.append(command) or True)
    for extras in ([], [], ["test"], [], ["test"]):
        start.install_packages(extras)
    assert [command[-1] for command in ran if "install" in command] == [".", ".[test]"]


def test_the_wheel_carries_its_resources(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site := tmp_path / "site")
    command = [sys.executable, "-m", "coride", "fare", "tariffs"]
    listed = subprocess.check_output(command, cwd=site, env={**os.environ, "PYTHONPATH": str(site)}, text=True)
    assert str(site / "coride" / "resources" / "tariffs" / "new-york-2015.toml") in listed
    assert (site / "coride" / "resources" / "console.qss").is_file()
