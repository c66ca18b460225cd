import pytest

from coride.centre.commands import Amend, Hold
from coride.centre.jobs import Booking
from coride.centre.refused import Refused
from coride.model.request import Request
from coride.model.taxi import Taxi
from tests.towns import NOON, Desk, street


def test_a_change_that_is_too_old_to_tell_of_still_stops_an_edit_from_before_it():
    centre = (desk := Desk(street(), {Taxi("T"): 0})).centre
    for name in "ab":
        desk.book(Request(name, 0, 12, NOON, NOON + 600))
    centre.apply(Hold("b"), "Ann")
    before = centre.revisions.latest
    centre.apply(Hold("a"), "Wu")
    after = centre.revisions.latest
    centre.clock.now += 3 * 3600
    centre.apply(Amend("b", Booking(name="Li")), "Wu")
    with pytest.raises(Refused, match="too long ago to tell"):
        centre.apply(Amend("a", Booking(name="Bo"), since=before), "Ann")
    centre.apply(Amend("a", Booking(name="Bo"), since=after), "Ann")
    assert desk.jobs["a"].booking.name == "Bo"
