import subprocess
import sys

from coride import __version__
from coride.bundled import own_command


def test_it_starts_coride_whatever_is_in_the_working_folder(tmp_path):
    (tmp_path / "coride.py").write_text("print('an impostor')")
    done = subprocess.run([*own_command(), "--version"], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout == f"coRide {__version__}\n"


def test_the_bundle_is_its_own_program(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert own_command() == [sys.executable]
