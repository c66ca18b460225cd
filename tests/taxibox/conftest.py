import pytest

from coride.taxibox.virtual import Garage
from tests.taxibox.depot import Depot
from tests.taxibox.rig import Rig
from tests.towns import street


@pytest.fixture
def rig():
    return Rig()


@pytest.fixture
def depots(tmp_path):
    opened = []

    def open_depot(setup="", city=None):
        opened.append(Depot(city or street(), tmp_path, setup))
        return opened[-1]

    yield open_depot
    for depot in opened:
        depot.close()


@pytest.fixture
def depot(depots):
    return depots()


@pytest.fixture
def garage():
    with Garage() as garage:
        yield garage
