"""A command, flag or route that was released stays. Adding one fails nothing."""

import subprocess
import sys

import pytest

from tests.stability.surface import breaks, commands, each_command, released, routes


@pytest.mark.parametrize("kind", [commands, routes])
def test_nothing_that_was_released_has_gone(kind):
    assert len(released(kind)) > 40
    assert list(breaks(released(kind), kind())) == []


def test_what_counts_as_a_break():
    before = {"plan": {"--seed", "--out!"}}
    assert list(breaks(before, {"plan": {"--seed", "--out", "--new"}, "more": {"--needed!"}})) == []
    assert list(breaks(before, {})) == ["plan has gone"]
    assert list(breaks(before, {"plan": {"--out!"}})) == ["plan has lost --seed"]
    assert list(breaks(before, {"plan": {"--seed!", "--out!"}})) == ["plan now needs --seed!"]


def test_help_says_what_each_command_and_option_is_for():
    for name, command in each_command():
        assert not command.get_short_help_str(62).endswith("..."), name
        assert all(each.help or getattr(each, "hidden", False) for each in command.params), name


def test_help_loads_no_heavy_library():
    script = "import sys, coride.cli.app; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {"numpy", "numba", "pydantic", "PySide6", "fastapi", "rich.console"}.isdisjoint(loaded)
