import json
import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numba
import pytest

from coride import kernels
from coride.bundled import own_command
from coride.centre.store.folder import Store
from coride.cli import qt_libraries
from coride.cli.doctor import data_folder, display, examination, own_folders, ports, serial_ports, solvers
from coride.planning.ahead import solver_process
from coride.taxibox import ports as real_ports
from coride.taxibox.address import Address
from coride.taxibox.bridge.setup import Setup

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="displays and permissions work differently here")
CENTRE = Path(__file__).parents[1] / "centre" / "store" / "samples" / "version-1"
ANY_PORTS = "jt905 = 0\njt808 = 0\nosmand = 0\n"
SEEN = {"qt": "6", "platform": "xcb", "screen": [1920, 1080], "latin": True, "chinese": True}


def troubles(findings):
    """Each trouble must say how to mend it."""
    found = [each for each in findings if each.verdict != "ok"]
    assert all(each.mend for each in found)
    return [f"{each.verdict}: {each.detail} {each.mend}" for each in found]


def the_trouble(findings):
    (only,) = troubles(findings)
    return only


def forbid(monkeypatch, path):
    """Permissions do not hold for root, who may be running the tests."""
    access = os.access
    monkeypatch.setattr(os, "access", lambda each, mode: access(each, mode) and not (mode and Path(each) == path))


@pytest.fixture
def centre(tmp_path):
    shutil.copytree(CENTRE, folder := tmp_path / "centre")
    (folder / "gateway.toml").write_text(ANY_PORTS)
    Store(folder).close()
    return folder


@pytest.fixture
def doctor(centre, tmp_path):
    """The whole command, with a home of its own. It fails if its own process loads Qt."""
    homes = {f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("CACHE", "CONFIG", "DATA", "STATE")}
    script = "import atexit, os, sys, coride.cli; atexit.register(lambda: 'PySide6' in sys.modules and os._exit(9))"

    def run(*arguments):
        command = [sys.executable, "-c", f"{script}; coride.cli.main()", "doctor", "--data", centre, *arguments]
        return subprocess.run(command, env=os.environ | homes, capture_output=True, text=True)

    return run


def test_a_sound_machine_passes_and_nothing_is_changed(doctor, tmp_path):
    def everything():
        return {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}

    before, done = everything(), doctor("--http=0", "--json")
    result = json.loads(done.stdout)
    assert (done.returncode, result["passed"], everything() == before) == (0, True, True)
    assert [each["check"] for each in result["checks"]] == [
        "display", "fonts", "compiler", "solver", "serial ports", "port http", "port jt905", "port jt808",
        "port osmand", "data folder", "database", "compile cache", "log",
    ]  # fmt: skip


def test_a_failure_exits_1_and_says_how_to_mend_it(doctor):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = doctor("--server", f"--http={taken.getsockname()[1]}")
    assert (done.returncode, "display" in done.stdout) == (1, False)
    assert f"(process {os.getpid()})" in done.stdout
    assert "To mend: Stop that program, or give another port with --http." in done.stdout


def test_a_check_that_breaks_leaves_the_others(monkeypatch, centre):
    monkeypatch.setattr(solvers, "check", lambda: 1 / 0)
    findings = examination.examine(centre, Address("127.0.0.1", 0), with_console=False)
    assert "ZeroDivisionError" in the_trouble(findings)
    assert "database" in [each.check for each in findings]


@pytest.mark.parametrize(
    ("name", "said"),
    [("", "failed: there is none"), (":4321", "failed: Qt cannot open it"), ("desk.invalid:0", "so it was not tried")],
)
def test_no_display(monkeypatch, name, said):
    monkeypatch.delenv("QT_QPA_PLATFORM")
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.setenv("DISPLAY", name)
    if "invalid" in name:
        monkeypatch.setattr(display, "_probe", lambda: pytest.fail("it would reach for another machine"))
    assert said in the_trouble(display.check())


def test_a_missing_library_of_qts(monkeypatch):
    monkeypatch.setattr(qt_libraries, "_loads", lambda library: "icccm" not in library)
    monkeypatch.setattr(shutil, "which", lambda name: name == "apt-get")
    assert the_trouble(display.check()).endswith("apt-get install -y --no-install-recommends libxcb-icccm4")


def test_a_system_with_no_fonts(monkeypatch, tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    assert "fonts-dejavu-core" in troubles(display.check())[-1]


def test_no_chinese_font_or_a_small_screen_is_a_warning():
    assert troubles(display.judge(SEEN)) == []
    assert the_trouble(display.judge(SEEN | {"chinese": False})).startswith("warning: none has Chinese")
    assert the_trouble(display.judge(SEEN | {"screen": [1024, 768]})).startswith("warning: 1024×768")


def test_a_compiler_that_is_switched_off(monkeypatch):
    monkeypatch.setattr(numba.config, "DISABLE_JIT", 1)
    assert "Unset NUMBA_DISABLE_JIT" in the_trouble([solvers.check_compiler()])


def test_solvers_that_do_not_load(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.setitem(sys.modules, "highspy", None)
    assert [each.verdict for each in solvers.check()] == ["failed", "failed"]


def test_a_solver_process_that_dies(monkeypatch):
    monkeypatch.setattr(solver_process, "own_command", lambda: [sys.executable, "-c", "pass"])
    assert "did not give the answer" in the_trouble([solvers.check_highs()])


@pytest.mark.parametrize(
    ("members", "said"), [([], "`sudo usermod -aG dialout ann`"), (["ann"], "only once you log in again")]
)
def test_a_serial_port_of_another_group(monkeypatch, tmp_path, members, said):
    (port := tmp_path / "ttyUSB0").touch()
    port.chmod(0o660)
    monkeypatch.setattr(real_ports, "serial_ports", lambda: [real_ports.Port(str(port))])
    assert troubles(serial_ports.check(())) == []
    forbid(monkeypatch, port)
    monkeypatch.setattr("grp.getgrgid", lambda _: SimpleNamespace(gr_gid=20, gr_name="dialout", gr_mem=members))
    monkeypatch.setattr("pwd.getpwuid", lambda _: SimpleNamespace(pw_name="ann"))
    assert said in the_trouble(serial_ports.check(()))
    port.chmod(0o600)
    assert "udev" in the_trouble(serial_ports.check(()))


def test_a_serial_port_that_the_gateway_would_miss(monkeypatch, tmp_path):
    monkeypatch.setattr(real_ports, "serial_ports", list)
    assert "is not there" in the_trouble(serial_ports.check([str(tmp_path / "ttyUSB9"), "socket://127.0.0.1:1"]))


def test_one_port_for_two_jobs():
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    gateway = Setup.model_validate({"jt905": port, "jt808": port, "osmand": "off"})
    assert "is also jt905's" in the_trouble(ports.check(Address("127.0.0.1", 0), gateway))


@pytest.mark.parametrize(("number", "said"), [(13, "above 1023"), (99, "not an address of this machine")])
def test_an_address_that_the_system_refuses(monkeypatch, number, said):
    def refuse(*_, **__):
        raise OSError(number, "refused")

    monkeypatch.setattr(socket, "create_server", refuse)
    assert said in the_trouble([ports.check_address("port", Address("127.0.0.1", 80), "with --http")])
    assert "was not tried" in the_trouble([ports.check_address("port", Address("desk.invalid", 80), "with --http")])


def test_the_port_of_a_running_coride_is_no_fault():
    command = [*own_command(), "box", "simulate", "--serial=socket", "--at=22.5,114"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as box:
        try:
            port = int(box.stderr.readline().rpartition(":")[2])
            found = ports.check_address("port", Address("127.0.0.1", port), "")
        finally:
            box.kill()
    assert (found.verdict, f"process {box.pid}" in found.detail) == ("ok", True)


@pytest.mark.parametrize("name", ["settings.toml", "gateway.toml", "operators.json", "centre.sqlite"])
def test_a_spoilt_file_is_named(centre, name):
    (centre / name).write_text("[[ not what it should be " * 100)
    assert the_trouble(data_folder.check(centre, is_named=True)).startswith(f"failed: {centre / name}")


def test_a_damaged_page_of_the_database(centre):
    with (centre / "centre.sqlite").open("r+b") as file:
        file.seek(-4096, os.SEEK_END)
        file.write(b"\xff" * 4096)
    assert "coride centre restore" in the_trouble(data_folder.check(centre, is_named=True))


def test_a_city_that_has_moved_while_its_centre_runs(centre, tmp_path):
    store = Store(centre)
    store.database.execute("REPLACE INTO facts VALUES ('city', ?)", [json.dumps(str(tmp_path / "gone"))])
    assert "with --city" in the_trouble(data_folder.check(centre, is_named=True))
    store.close()


def test_a_data_folder_that_cannot_be_written(monkeypatch, centre, tmp_path):
    assert "is a file" in the_trouble(data_folder.check(centre / "settings.toml", is_named=True))
    assert "is not there" in the_trouble(data_folder.check(tmp_path / "typo", is_named=True))
    assert troubles(data_folder.check(tmp_path / "first", is_named=False)) == []
    forbid(monkeypatch, centre / "centre.sqlite")
    assert "the file's owner" in the_trouble(data_folder.check(centre, is_named=True))
    forbid(monkeypatch, tmp_path)
    assert f"may not write to {tmp_path} " in the_trouble(data_folder.check(tmp_path / "a" / "b", is_named=False))


@pytest.mark.parametrize(("free", "verdict"), [(10**9, "warning"), (10**6, "failed")])
def test_a_disk_that_is_filling_up(monkeypatch, centre, free, verdict):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=free))
    assert the_trouble(data_folder.check(centre, is_named=True)).startswith(verdict)


def test_nowhere_for_the_cache_or_the_log(monkeypatch, tmp_path):
    (file := tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(file))
    monkeypatch.setenv("XDG_STATE_HOME", str(file))
    assert "every start" in the_trouble(own_folders.check_cache())
    assert "not kept" in the_trouble(own_folders.check_log())


def test_kernels_work_without_a_cache(monkeypatch, tmp_path):
    (file := tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(file))
    doubled = kernels.kernel(lambda number: 2 * number)
    assert (doubled(4), doubled.stats.cache_path) == (8, None)
