"""The console as a process of its own, on a real X server where there is one."""

import os
import shutil
import socket
import subprocess
import sys
import time

import pytest
from PySide6.QtGui import QImage

from coride.console import theme

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="displays work differently here")
CORIDE = [sys.executable, "-m", "coride"]


@pytest.fixture
def no_display(monkeypatch, tmp_path):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))


@pytest.fixture
def display(no_display, monkeypatch):
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Xvfb and xdotool are not installed")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        monkeypatch.setenv("DISPLAY", f":{server.stdout.readline().strip()}")
        yield
        server.terminate()


def run(*arguments):
    return subprocess.run([*CORIDE, *map(str, arguments)], capture_output=True, text=True, timeout=300)


@pytest.mark.parametrize("name", ["", ":4321"])
def test_with_no_working_display_the_other_commands_are_named(no_display, monkeypatch, name):
    monkeypatch.setenv("DISPLAY", name)
    done = run()
    assert done.returncode == 2
    assert "coride replay" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_screenshot_of_the_demo(display, tmp_path):
    done = run("console", "--screenshot", tmp_path / "shot.png", "--after", 1, "--size", "1366x768", "--theme", "dark")
    image = QImage(str(tmp_path / "shot.png"))
    colours = {image.pixelColor(x, y).name() for x in range(320, 980, 2) for y in range(70, 680, 2)}
    assert (done.returncode, image.size().toTuple()) == (0, (1366, 768))
    assert colours >= set(theme.DARK.grounds.values()) - {theme.DARK.grounds[theme.Ground.RAILWAY]}


def test_the_demo_starts_without_what_it_has_no_use_for_yet(display, monkeypatch, tmp_path, demo):
    monkeypatch.setenv("PYTHONPROFILEIMPORTTIME", "1")
    done = run("console", "--screenshot", tmp_path / "shot.png", "--after", 0)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    unwanted = {"coride.console.ahead.workspace", "coride.taxibox.gateway", "duckdb", "fastapi", "jinja2", "pulp"}
    assert imported & {"coride.console.window", *unwanted} == {"coride.console.window"}


def test_a_bad_file_closes_the_window_and_exits_2(display):
    done = run("console", "--trips", "missing.csv")
    assert (done.returncode, done.stderr.splitlines()[-1]) == (
        2,
        "coride: missing.csv: cannot be read: No such file or directory",
    )


def test_the_quit_key_ends_the_process(display):
    with subprocess.Popen([*CORIDE, "console", "--speed", "1000"], stderr=subprocess.PIPE, text=True) as console:
        try:
            search = ["xdotool", "search", "--sync", "--onlyvisible", "--name", "Larkhaven", "windowfocus", "--sync"]
            subprocess.run(search, check=True, timeout=300)
            for _ in range(60):  # with no window manager, Qt hears of its focus a little later
                subprocess.run(["xdotool", "key", "ctrl+q"], check=True)
                time.sleep(0.5)
                if console.poll() is not None:
                    break
            assert console.poll() == 0
            assert "Traceback" not in console.stderr.read()
        finally:
            console.kill()


def test_a_real_console_opens_the_gateway(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    with socket.create_server(("127.0.0.1", 0)) as holder:
        port = holder.getsockname()[1]
        (tmp_path / "gateway.toml").write_text(f"jt905 = 0\njt808 = 0\nosmand = {port}")
        done = run("console", "--real", "--data", tmp_path, "--screenshot", tmp_path / "shot.png", "--after", 0)
    assert (done.returncode, f"cannot listen on 127.0.0.1:{port}" in done.stderr) == (0, True)
