import pytest

from coride.centre.commands import Adopt, Cancel, Override, Pin, Redo, Refused, Undo
from coride.centre.overrides.edits import Move, Reorder, Swap, TakeOut
from coride.centre.questions import PreviewOf
from coride.model.request import Request, RequestState
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Taxi
from coride.planning.rules import Rule
from tests.towns import NOON, Desk, street


def request(name, origin, destination, wait=600, **more):
    return Request(name, origin, destination, NOON, NOON + wait, **more)


def keys(*stops):
    return tuple(StopKey(stop[1:], PICKUP if stop[0] == "+" else DROPOFF) for stop in stops)


@pytest.fixture
def desk():
    """T0 is to pool a and b. T1 is idle, and so is T2, which is far off and small."""
    desk = Desk(street(), {Taxi("T0"): 0, Taxi("T1"): 4, Taxi("T2", seats=1, trunk=0): 12})
    desk.book(request("a", 1, 12), request("b", 2, 8, party=2))
    desk.dispatch()
    assert desk.route(0) == ["+a", "+b", "-b", "-a"]
    return desk


def routes(desk):
    return [desk.route(taxi) for taxi in range(3)]


def test_a_preview_gives_the_mileage_and_each_riders_times_and_fare_and_changes_nothing(desk):
    before = routes(desk)
    preview = desk.centre.previews.of(Move(("b",), 1))
    assert (preview.metres, preview.impossible, preview.broken, routes(desk)) == (8000, (), (), before)
    assert [(name, old[1:4], new[1:4]) for name, old, new in preview.riders] == [
        ("b", (NOON + 200, NOON + 800, 1585), (NOON + 200, NOON + 800, 1960)),
        ("a", (NOON + 100, NOON + 1200, 2555), (NOON + 100, NOON + 1200, 3160)),
    ]
    desk.do(Override(preview))
    desk.do(Pin("a"))
    desk.finish()
    assert [(desk.jobs[name].taxi, desk.jobs[name].fare) for name in "ab"] == [(0, 3160), (1, 1960)]


def test_an_override_is_pinned_until_it_is_released(desk):
    desk.override(Move(("b",), 1))
    desk.do(Pin("a"))
    desk.dispatch()
    assert desk.jobs["b"].taxi == 1
    desk.do(Pin("b", False))
    desk.dispatch()
    assert desk.jobs["b"].taxi == 0


@pytest.mark.parametrize(
    ("edit", "why"),
    [
        (Move(("b",), 2), "request b has no seat for 1 of its party"),
        (Move(("bags",), 2), "has no room for 2 of its bags"),
        (Reorder(0, keys("+a", "-b", "+b", "-a")), "request b is dropped off before it is picked up"),
        (Move(("alone",), 0, joining="a"), "did not agree to share"),
    ],
)
def test_an_impossible_edit_is_refused_with_the_reason_even_if_forced(desk, edit, why):
    desk.book(request("bags", 11, 13, luggage=2), request("alone", 3, 5, share=False))
    before = routes(desk)
    with pytest.raises(Refused, match=why):
        desk.override(edit, reason="I insist")
    assert routes(desk) == before


def test_an_edit_that_only_breaks_a_promise_needs_a_reason(desk):
    with pytest.raises(Refused, match="request a is picked up 500 s late"):
        desk.override(Move(("a",), 2), reason="  ")
    preview = desk.override(Move(("a",), 2), reason="She asked for this driver")
    assert [each.rule for each in preview.broken] == [Rule.LATE_PICKUP]
    desk.finish()
    assert (desk.jobs["a"].taxi, desk.jobs["a"].pickup, desk.jobs["a"].state) == (
        2,
        NOON + 1100,
        RequestState.COMPLETED,
    )


def test_an_automatic_plan_can_be_entered_again_by_hand(desk):
    preview = desk.override(Reorder(0, keys(*desk.route(0))))
    assert (preview.metres, preview.broken, desk.jobs["a"].pinned) == (0, (), True)


def test_a_new_order_holds_and_the_operator_owes_what_it_costs_the_driver(desk):
    preview = desk.override(Reorder(0, keys("+b", "+a", "-a", "-b")))
    desk.dispatch()
    assert (desk.route(0), preview.metres, preview.owed) == (["+b", "+a", "-a", "-b"], 6000, 0)
    assert desk.centre.previews.of(Reorder(0, keys("+a", "-a", "+b", "-b"))).broken


def test_a_request_that_is_taken_out_goes_to_another_taxi(desk):
    desk.override(TakeOut("b"))
    assert (desk.route(0), desk.jobs["b"].state) == (["+a", "-a"], RequestState.BOOKED)
    desk.finish()
    assert desk.jobs["b"].taxi == 1


def test_swapping_and_merging(desk):
    desk.override(Swap(0, 1))
    assert routes(desk) == [[], ["+a", "+b", "-b", "-a"], []]
    desk.override(Move(("a",), 0))
    (best, *_) = desk.centre.previews.for_requests(("b",), into_carpools=True)
    desk.do(Override(best))
    assert (best.metres, routes(desk)) == (-8000, [["+a", "+b", "-b", "-a"], [], []])


def test_a_swap_leaves_those_aboard_where_they_are(desk):
    desk.wait(100)
    desk.override(Swap(0, 1))
    assert routes(desk) == [["-a"], ["+b", "-b"], []]
    with pytest.raises(Refused, match="cannot be moved: it is on board"):
        desk.override(Move(("a",), 1))


def test_suggestions_are_ranked_and_leave_out_the_impossible(desk):
    desk.book(request("c", 3, 7))
    ranked = desk.centre.previews.for_requests(("c",))
    assert [(each.edit.taxi, each.metres, bool(each.broken)) for each in ranked] == [
        (0, 0, False),
        (1, 5000, False),
        (2, 13000, True),
    ]
    assert [each.edit.taxi for each in desk.centre.previews.for_requests(("b",))] == [1]


def test_an_edit_is_refused_if_it_no_longer_does_what_was_shown(desk):
    preview = desk.centre.previews.of(Move(("b",), 1))
    desk.do(Cancel("a"))
    with pytest.raises(Refused, match="moved on since the preview"):
        desk.do(Override(preview))


def test_the_dispatcher_leaves_a_previews_taxis_alone(desk):
    PreviewOf(Move(("b",), 1)).answer(desk.centre, "Ann")
    desk.book(request("c", 3, 7))
    desk.dispatch()
    assert desk.jobs["c"].taxi is None
    PreviewOf(None).answer(desk.centre, "Ann")
    desk.dispatch()
    assert desk.jobs["c"].taxi == 0


def test_an_override_made_during_a_solve_wins(desk):
    desk.book(request("c", 3, 7))
    stale = desk.propose()
    desk.override(Move(("c",), 1))
    desk.do(Adopt(stale))
    assert routes(desk) == [["+a", "+b", "-b", "-a"], ["+c", "-c"], []]


@pytest.mark.parametrize(
    "edit", [Move(("b",), 1), Move(("a",), 2), TakeOut("a"), Swap(0, 1), Reorder(0, keys("+b", "+a", "-a", "-b"))]
)
def test_undo_and_redo(desk, edit):
    def state():
        return routes(desk), dict(desk.jobs), desk.centre.totals.solo_metres, desk.centre.totals.carpool_metres

    before, title = state(), desk.override(edit, "forced").title
    after = state()
    assert (desk.do(Undo()), state()) == (title, before)
    assert (desk.do(Redo()), state()) == (title, after)
    with pytest.raises(Refused, match="nothing to undo"):
        desk.do(Undo(), who="Bo")


def test_undo_keeps_a_rider_who_has_joined_since(desk):
    desk.override(Move(("b",), 1))
    desk.do(Pin("a"), who="Bo")
    desk.book(request("c", 3, 13))
    desk.dispatch()
    desk.wait(100)
    desk.do(Undo())
    assert routes(desk) == [["+b", "+c", "-b", "-a", "-c"], [], []]


def test_undo_says_when_the_taxi_has_moved_on_too_far(desk):
    desk.override(Move(("b",), 1))
    desk.wait(200)
    with pytest.raises(Refused, match="Too late to undo “b to taxi T1”: taxi T1 has already picked up request b"):
        desk.do(Undo())


def test_undo_breaks_no_promise():
    desk = Desk(street(), {Taxi("T0"): 2, Taxi("T1"): 9})
    desk.book(request("aboard", 2, 0), request("b", 4, 8, wait=600))
    desk.override(Move(("aboard",), 0))
    desk.override(Move(("b",), 0))
    desk.override(Move(("b",), 1))
    desk.wait(400)
    with pytest.raises(Refused, match="moved on too far, so that request b is picked up 200 s late"):
        desk.do(Undo())
    assert desk.jobs["b"].taxi == 1
