import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
LINUX = ROOT / "packaging" / "linux"


def tool(name):
    if not shutil.which(name):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return name


def test_the_sdist_has_the_sources_and_nothing_else(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "sdist", "-d", tmp_path], cwd=ROOT, check=True)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as sdist:
        paths = [Path(*Path(name).parts[1:]) for name in sdist.getnames()]
    assert {path.parts[0] for path in paths} == {
        ".ci", ".gitignore", "LICENSE", "NOTICE", "PKG-INFO", "README.md", "app", "benchmarks", "docs", "packaging",
        "pyproject.toml", "resources", "tests",
    }  # fmt: skip
    assert not [path for path in paths if path.suffix in (".pyc", ".nbi", ".nbc")]


@pytest.mark.parametrize("folder", ["plain", "my $HOME's 100% 调度"])
def test_the_menu_entry_is_valid_and_can_be_removed(tmp_path, folder):
    (program := tmp_path / folder / "coride").parent.mkdir()
    program.touch(0o755)
    script, environment = LINUX / "add-to-menu.sh", os.environ | {"XDG_DATA_HOME": str(share := tmp_path / "share")}
    validate = [tool("desktop-file-validate"), entry := share / "applications" / "coride.desktop"]
    subprocess.run([script, program], env=environment, check=True)
    assert subprocess.run(validate, capture_output=True, text=True).stdout == ""
    escaped = str(program).replace("$", r"\\$").replace("%", "%%")
    assert f'Exec="{escaped}"' in entry.read_text(encoding="utf-8").splitlines()
    assert (share / "icons" / "hicolor" / "scalable" / "apps" / "coride.svg").is_file()
    subprocess.run([script, "--remove"], env=environment, check=True)
    assert not any(path.is_file() for path in share.rglob("*"))


def test_systemd_accepts_the_service(tmp_path):
    """It also requires the program to be there."""
    unit = (LINUX / "coride.service").read_text(encoding="utf-8").replace("/opt/coride/coride", sys.executable)
    (path := tmp_path / "coride.service").write_text(unit, encoding="utf-8")
    done = subprocess.run([tool("systemd-analyze"), "verify", path], capture_output=True, text=True)
    assert (done.returncode, [line for line in done.stderr.splitlines() if "coride" in line]) == (0, [])
