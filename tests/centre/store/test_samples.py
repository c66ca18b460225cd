"""What an earlier release stored opens whole. A sample is never made anew: a new schema adds one beside it."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from coride.centre.jobs import Booking
from coride.centre.questions import HistoryOf, PastOf, ReceiptOf, TakingsOf, TripsOfCaller
from coride.centre.store.database import migrations
from coride.model.datum import Datum
from coride.model.request import Need
from coride.model.taxi import Duty, Listing, Taxi, TaxiState
from tests.centre.test_prebookings import carpools
from tests.towns import NOON

SAMPLES = Path(__file__).parent / "samples"
MEI = Booking("+86 138 0013 8000", "陈美", "Gate 2\nring twice", "12 Mill Lane", "The clinic")


@pytest.fixture
def office(open_office, tmp_path):
    shutil.copytree(SAMPLES / "version-1", tmp_path / "data")
    return open_office({}, now=NOON + 800)


def test_each_schema_has_its_sample():
    assert {path.name for path in SAMPLES.iterdir()} == {f"version-{n + 1}" for n in range(len(migrations()))}


def test_version_1_has_its_fleet_settings_and_open_work(office):
    centre, jobs = office.centre, office.jobs
    assert centre.fleet.listings == (
        Listing(Taxi("粤B·7K21", 7, 3, Need.WHEELCHAIR), "Li Wei", "013800138000", Datum.GCJ02),
        Listing(Taxi("T1")),
        Listing(Taxi("T2"), duty=Duty.RETIRED),
    )
    assert (centre.settings.company, centre.settings.sharing, float(centre.occupancy.rho(18))) == (
        "Mill Cabs",
        "order",
        0.9,
    )
    assert [office.route(taxi) for taxi in range(3)] == [["-B1001"], ["+B1003", "-B1003"], []]
    assert (jobs["B1001"].booking, jobs["B1003"].pinned, jobs["B1004"].held) == (MEI, True, True)
    assert (carpools(office), list(centre.prebookings.agenda.unplanned)) == (["+a +b -b -a"], ["W1-131022"])
    standing = centre.standings.all[1]
    assert (standing.wish[:5], standing.booking) == ((2, 9, "at", 18 * 3600, 2), MEI)
    assert (standing.days, standing.skipped) == (set(range(5)), {date(2013, 10, 24)})
    assert office.call(8, 4) == "B1006"


def test_version_1_has_its_past_and_its_carpool_goes_on(office):
    assert [amount.money for _, amount in office.read(ReceiptOf("B1002")).rows] == [2200, -367, 300, 50, 250]
    assert [trip.id for trip in office.read(TripsOfCaller("13800138000"))] == ["W1-131022", "B1001"]
    assert [office.read(HistoryOf(name)).trip.state for name in ("B1005", "large")] == ["cancelled", "unserved"]
    trail = [(entry.who, entry.deed.name) for entry in office.read(HistoryOf("B1003")).entries]
    assert trail == [("Ann", "BOOKED"), ("dispatcher", "OFFERED"), ("Ann", "ASSIGNED"), ("Ann", "PINNED")]
    track = office.read(PastOf(0, NOON, NOON + 801)).track
    assert track.positions == pytest.approx(office.city.network.positions[[1, 8]], abs=1e-6)
    assert track.states[-1] == TaxiState.ONE_PARTY
    office.serve(0)
    assert office.read(TakingsOf(date(2013, 10, 22))).total[-1].money == 2433 + 2667 + 300
