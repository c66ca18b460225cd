from coride.centre.quotes import Option, Quote, Quoter
from coride.model.request import Need, Reason, Request
from coride.model.taxi import Taxi
from tests.towns import NOON, Desk, street


def request(name, origin, destination, **more):
    return Request(name, origin, destination, NOON, NOON + 600, **more)


def test_a_quote_has_both_options_changes_nothing_and_comes_true():
    desk = Desk(street(), {Taxi("shared"): 0, Taxi("vacant"): 4})
    desk.book(request("a", 0, 12))
    desk.dispatch()
    desk.wait(30)
    desk.dispatch()
    rho = desk.centre.carpools[1].rho
    quote = Quoter(desk.centre).quote(asked := request("b", 1, 8))
    assert quote.regular == Option(1, NOON + 330, NOON + 1030, 2200, 0)
    assert quote.carpool == Option(0, NOON + 100, NOON + 800, 2200 - round(rho * 2200 * 22 / 56), 1)
    assert (desk.route(0), list(desk.jobs)) == (["-a"], ["a"])
    desk.book(asked)
    desk.finish()
    assert (desk.jobs["b"].pickup, desk.jobs["b"].dropoff, desk.jobs["b"].fare) == quote.carpool[1:4]


def test_with_no_partner_the_carpools_ceiling_is_the_regular_fare():
    quote = Quoter(Desk(street(), {Taxi("T"): 0}).centre).quote(request("a", 1, 8))
    assert quote.carpool == quote.regular == Option(0, NOON + 100, NOON + 800, 2200, 0)


def test_too_far_too_many_and_a_wheelchair_are_different_reasons():
    quoter = Quoter(Desk(street(), {Taxi("T"): 0}).centre)
    asked = request("far", 15, 8), request("many", 1, 8, party=6), request("chair", 1, 8, needs=Need.WHEELCHAIR)
    assert list(map(quoter.quote, asked)) == [
        Quote(None, None, why) for why in (Reason.NO_TAXI, Reason.PARTY, Reason.NEEDS)
    ]
