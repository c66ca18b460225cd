import pytest

from tests.towns import Office, street


@pytest.fixture
def open_office(tmp_path):
    offices = []

    def open_office(starts, city=None, folder="data", **more):
        offices.append(Office(city or street(), tmp_path / folder, starts, **more))
        return offices[-1]

    yield open_office
    for office in offices:
        office.close()
