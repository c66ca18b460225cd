import io
import json
import os
import signal
import subprocess
import sys
from contextlib import ExitStack, closing

import httpx
import pytest

from coride.web.access.accounts import read_accounts
from coride.web.remote.client import Client
from coride.web.wire.catalogue import Login
from tests.web.serving import PASSWORD, until


@pytest.fixture
def operator(coride, monkeypatch, tmp_path):
    def run(*arguments, password=PASSWORD):
        monkeypatch.setattr("sys.stdin", io.StringIO(f"{password}\n"))
        status, out, err = coride("operator", *arguments, "--data", tmp_path / "data")
        return err if status else out

    return run


@pytest.fixture
def serve(tmp_path):
    """Gives the process, its address, and its log so far."""
    log = tmp_path / "log"

    def lines():
        return [json.loads(line) for line in log.read_text().split("\n")[:-1]]

    def serve(*options):
        (folder := tmp_path / "data").mkdir(exist_ok=True)
        (folder / "gateway.toml").write_text('osmand = "off"\n')
        command = [sys.executable, "-m", "coride", "serve", "--data", folder, "--http=0", "--jt808=0", "--jt905=0"]
        process = held.enter_context(subprocess.Popen([*command, *options], stderr=held.enter_context(log.open("w"))))
        held.callback(process.kill)
        until(lambda: "dispatching" in [line["message"] for line in lines()], seconds=240)
        return process, lines()[0]["url"], lines

    with ExitStack() as held:
        yield serve


def test_operators_are_added_changed_listed_and_removed(operator, tmp_path):
    assert operator("add", "Ann") == "Ann can log in, with the role dispatcher.\n"
    assert "already an operator 'ann'" in operator("add", "ann")
    assert "from 10 to 200 characters" in operator("add", "Bo", password="short")
    assert "a meaning of its own" in operator("add", "Driver")
    operator("role", "Ann", "viewer")
    operator("password", "Ann", password="another one!")
    assert operator("list", "--json") == {"operators": {"Ann": "viewer"}}
    assert read_accounts(tmp_path / "data")["Ann"].admits("another one!")
    operator("remove", "Ann")
    assert "has no operator 'Ann'" in operator("remove", "Ann")


def test_a_real_centre_serves_logs_in_json_and_stops_cleanly_on_sigterm(serve, operator, tmp_path):
    process, url, log = serve()
    assert httpx.get(f"{url}/health", trust_env=False, timeout=60).json()["is_real"] is True
    operator("add", "Ann")
    with closing(Client(url, Login("Ann", PASSWORD))) as ann:
        ann.log_in()
        ann.call("POST", "/api/commands/Enlist", json={"listings": [{"taxi": {"id": "T1"}}]})
        ports = ann.call("POST", "/api/watch", json={}).json()["parts"]["addresses"]
    assert ports.keys() == {"jt905", "jt808"} and not {6905, 6808} & {port for _, port in ports.values()}
    process.send_signal(signal.SIGTERM)
    assert process.wait(60) == 0 and log()[-1]["message"] == "stopped"
    assert [(line["status"], line["operator"]) for line in log() if line.get("path") == "/api/commands/Enlist"] == [
        (200, "Ann")
    ]
    assert PASSWORD not in json.dumps(log())


def test_a_simulated_fleet_is_shown_to_passengers_and_to_a_remote_console(serve, operator, tmp_path):
    operator("add", "Ann")
    _, url, _ = serve("--simulate", "40")
    taxis = httpx.get(f"{url}/api/public/taxis", trust_env=False, timeout=60).json()
    assert taxis["all_vacant"] + taxis["all_seats_left"] + taxis["all_full"] == 40
    environment = {
        **os.environ,
        "CORIDE_PASSWORD": PASSWORD,
        "XDG_CONFIG_HOME": str(tmp_path),
        "QT_QPA_PLATFORM": "offscreen",
    }
    console = "console", "--connect", url, "--operator", "Ann", "--screenshot", tmp_path / "remote.png", "--after", "1"
    program = f"import pathlib, coride.web.remote.city_cache as c; c.cache_folder = lambda: pathlib.Path(r'{tmp_path}')"
    subprocess.run(
        [sys.executable, "-c", f"{program}; import coride.__main__", *console], env=environment, check=True, timeout=240
    )
    assert (tmp_path / "remote.png").stat().st_size > 50_000


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["serve", "--http", "nowhere"], "--http: 'nowhere' is not an address"),
        (["serve", "--tls-key", "key.pem"], "--tls-key needs --tls-cert"),
        (["serve", "--rate", "100"], "it needs --simulate"),
        (["console", "--connect", "ftp://centre"], "--connect: 'ftp://centre' is not a centre's address"),
        (["console", "--connect", "localhost:1", "--taxis", "3"], "--taxis is for the centre itself"),
    ],
)
def test_bad_options_are_named(coride, arguments, words):
    status, _, err = coride(*arguments)
    assert status == 2 and words in err
