import json
import sys

import pytest

from coride.cli import main


@pytest.fixture
def coride(monkeypatch, capsys):
    """Runs the command, and gives its exit status, its output (parsed, if it is JSON) and its errors."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["coride", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        out, err = capsys.readouterr()
        return ended.value.code, json.loads(out) if out and "--json" in arguments else out, err

    return run


@pytest.fixture(autouse=True)
def own_log(monkeypatch, tmp_path_factory):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path_factory.getbasetemp() / "state"))
