import pytest

from tests.taxibox.rig import Rig


@pytest.fixture
def rig():
    return Rig()
