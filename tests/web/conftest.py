from types import SimpleNamespace

import pytest

from coride.centre.commands import Enlist
from coride.model.taxi import Listing, Taxi
from tests.towns import NOON, street
from tests.web.serving import Served


@pytest.fixture(autouse=True)
def own_folders(monkeypatch, tmp_path):
    monkeypatch.setattr("coride.web.remote.city_cache.cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setattr("platformdirs.user_data_path", lambda name: tmp_path / "home")


@pytest.fixture
def clock():
    return SimpleNamespace(now=NOON)


@pytest.fixture
def serve(tmp_path, clock):
    """By default on one street at noon, with T1 at junction 0 and T2 at 4."""
    running = []

    def serve(city=None, starts=(0, 4), **options):
        options.setdefault("wall_clock", lambda: clock.now)
        running.append(served := Served(city or street(), tmp_path / f"centre{len(running)}", **options))
        places = {f"T{number}": place for number, place in enumerate(starts, 1)}
        served.do(Enlist(tuple(Listing(Taxi(name)) for name in places), places))
        return served

    yield serve
    for served in running:
        served.close()


@pytest.fixture
def served(serve):
    return serve()
