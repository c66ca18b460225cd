import pytest

from coride.centre.commands import Amend, BookOffer
from coride.centre.desk.wishes import Offer, Offers, Wish
from coride.centre.jobs import Booking
from coride.centre.refused import Refused
from coride.model.request import Need, Reason, Request
from coride.model.taxi import Taxi
from tests.towns import NOON, Desk, street


def terms(offer):
    (part,) = offer.parts
    return part.taxi, part.pickup, part.arrival, part.ceiling, part.partners


def test_a_quote_has_both_options_changes_nothing_and_comes_true():
    desk = Desk(street(), {Taxi("shared"): 0, Taxi("vacant"): 3})
    desk.book(Request("a", 0, 12, NOON, NOON + 600))
    desk.dispatch()
    desk.wait(30)
    desk.dispatch()
    rho = desk.centre.carpools[1].rho
    regular, carpool, _ = desk.centre.offering.offers(Wish(1, 8))
    assert terms(regular) == (1, NOON + 230, NOON + 930, 2200, 0)
    assert terms(carpool) == (0, NOON + 100, NOON + 800, 2200 - round(rho * 2200 * 22 / 56), 1)
    assert (desk.route(0), list(desk.jobs)) == (["-a"], ["a"])
    (name,) = desk.centre.apply(BookOffer(carpool))
    desk.finish()
    assert (desk.jobs[name].pickup, desk.jobs[name].dropoff, desk.jobs[name].fare) == terms(carpool)[1:4]


def test_with_no_partner_the_carpools_ceiling_is_the_regular_fare():
    regular, carpool, _ = Desk(street(), {Taxi("T"): 0}).centre.offering.offers(Wish(1, 8))
    assert terms(carpool) == terms(regular) == (0, NOON + 100, NOON + 800, 2200, 0)


def test_too_few_taxis_and_a_wheelchair_are_different_reasons():
    offering = Desk(street(), {Taxi("T"): 0}).centre.offering
    assert offering.offers(Wish(1, 8, party=6)) == Offers(None, None, Reason.NO_TAXI)
    assert offering.offers(Wish(1, 8, needs=Need.WHEELCHAIR)) == Offers(None, None, Reason.NEEDS)


@pytest.mark.parametrize("command", [BookOffer(Offer(())), Amend("a", Booking(), Offer(()))])
def test_an_offer_with_no_ride_is_refused(command):
    (desk := Desk(street(), {Taxi("T"): 0})).book(Request("a", 0, 12, NOON, NOON + 600))
    with pytest.raises(Refused, match="no ride"):
        desk.centre.apply(command)
