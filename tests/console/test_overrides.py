"""Overruling the dispatcher, on one street: a junction is 1 km and 100 s from the next."""

import pytest
from PySide6.QtCore import QPoint

from coride.centre.commands import Configure
from coride.centre.settings import Mode
from coride.centre.snapshot import Selection
from coride.model.taxi import Taxi
from tests.towns import street

CITY = street()
TAXIS = {Taxi("T1"): 0, Taxi("T2"): 4, Taxi("Mini", seats=1): 7, Taxi("Far"): 15}


@pytest.fixture
def ann(open_desk):
    """B1001 is for two, from 1 to 8, and B1002 from 2 to 9. They share T1."""
    return open_desk(CITY, TAXIS, lambda office: (office.call(1, 8, party=2), office.call(2, 9)))


def previewed(ann, title):
    ann.until(lambda: ann.override.preview and ann.override.preview.title == title)
    return [[(cell.value, cell.change) for cell in row] for row in ann.override.riders.rows]


def apply(ann):
    ann.press("Return")
    ann.until(lambda: ann.page is None)


def taxis(ann):
    return [(job.taxi, job.pinned) for job in ann.jobs.values()]


def test_a_request_is_dragged_onto_a_taxi_previewed_pinned_undone_and_redone(ann):
    ann.drag(ann.on_row("B1002"), ann.on_taxi(1))
    moved, left = previewed(ann, "B1002 to taxi T2")
    assert "Mileage +8.0 km" in ann.override.summary.text()
    assert moved[:3] == [("B1002", "T1 → T2"), ("12:03", ""), ("12:15", "")]
    assert left[0] == ("B1001", "T1") and left[3][0] == "¥22.00" and left[3][1].startswith("+")
    assert taxis(ann) == [(0, False), (0, False)]
    apply(ann)
    assert taxis(ann) == [(0, False), (1, True)]
    ann.command("Ctrl+Z", "undo")
    ann.until(lambda: ann.message == "Undone: B1002 to taxi T2.")
    assert taxis(ann) == [(0, False), (0, False)]
    ann.command("Ctrl+Y", "redo")
    ann.until(lambda: taxis(ann) == [(0, False), (1, True)])
    ann.command("P", "pin")
    ann.until(lambda: taxis(ann) == [(0, False), (1, False)])


def test_a_request_is_dragged_onto_the_carpool_on_show_and_out_of_it_again(open_desk):
    def prepare(office):
        office.call(1, 8)
        office.do(Configure({"mode": "manual"}))
        office.call(2, 9)

    ann = open_desk(CITY, TAXIS, prepare)
    ann.click(ann.on_row("B1001"))
    ann.until(lambda: ann.window.carpool.title.text().endswith("taxi T1"))
    panel = ann.window.carpool
    ann.drag(ann.on_row("B1002"), panel.mapTo(ann.window, panel.rect().center()))
    previewed(ann, "B1002 to taxi T1, with B1001")
    apply(ann)
    assert taxis(ann) == [(0, True), (0, True)]
    ann.until(lambda: len(panel.timeline.rows.parties) == 2)
    ann.qtbot.wait(50)
    ann.drag(panel.timeline.mapTo(ann.window, QPoint(60, round(2.5 * panel.timeline.row_height))), ann.on_taxi(1))
    previewed(ann, "B1002 to taxi T2")


def test_a_drag_that_is_given_up_or_ends_on_nothing_does_nothing(ann):
    ann.drag(ann.on_row("B1002"), ann.on_taxi(1), before_release=lambda: ann.press("Esc"))
    ann.drag(ann.on_row("B1002"), ann.on_map(CITY.network.points[11]))
    assert (ann.page, ann.window.selection) == (None, Selection())
    assert ann.window.dispatch.overrides.dragging.tag.isHidden()


def test_an_impossible_edit_is_refused_with_its_reason(ann):
    ann.drag(ann.on_row("B1001"), ann.on_taxi(2))
    previewed(ann, "B1001 to taxi Mini")
    assert ann.override.verdict.text() == "Impossible: B1001 has no seat for 1 of its party."
    ann.press("Return")
    assert (ann.override.confirm.isEnabled(), ann.override.reason.isVisible(), ann.page) == (False, False, ann.override)


def test_a_broken_promise_is_forced_only_with_a_reason_which_is_recorded(ann):
    ann.find("B1002")
    ann.command("M", "move")
    previewed(ann, "B1002 to taxi T2")
    ann.click(ann.on_taxi(3))
    previewed(ann, "B1002 to taxi Far")
    assert ann.override.verdict.text().startswith("It breaks a promise: B1002 is picked up 16:40 late")
    ann.press("Return")
    ann.type("She asked for Far")
    assert taxis(ann)[1] == (0, False)
    apply(ann)
    assert taxis(ann)[1] == (3, True)
    ann.until(lambda: "Reason: She asked for Far" in ann.card.trail.entries.text())
    assert ann.card.cautions.text().count("16:40 later than promised") == 1


def test_stops_are_reordered_but_no_drop_off_comes_before_its_pickup(ann):
    ann.find("B1001")
    ann.command("O", "reorder")
    ann.press("Down", "Down", "Shift+Up", "Shift+Up")
    ann.until(lambda: "B1001 is dropped off before it is picked up" in ann.override.verdict.text())
    ann.press("Shift+Down", "Shift+Down", "Shift+Down")
    previewed(ann, "reorder taxi T1")
    assert "Mileage +1.0 km" in ann.override.summary.text()
    apply(ann)
    assert [visit.stop.place for visit in ann.window.snapshot.detail.route] == [1, 2, 9, 8]


def test_a_carpool_is_split_and_merged_again(ann):
    ann.find("B1002")
    ann.command("S", "split")
    previewed(ann, "B1002 to taxi T2")
    apply(ann)
    ann.until(lambda: ann.window.snapshot.detail.taxi == 1)
    ann.command("Shift+M", "merge")
    previewed(ann, "B1002 to taxi T1, with B1001")
    apply(ann)
    assert taxis(ann) == [(0, True), (0, True)]


def test_a_taxi_is_swapped_and_a_request_is_taken_out(ann):
    ann.find("B1001")
    ann.command("Shift+S", "swap")
    previewed(ann, "swap taxis T1 and T2")
    if ann.override.preview.broken:
        ann.press("Return")
        ann.type("T1 has a flat tyre")
    apply(ann)
    assert taxis(ann) == [(1, True), (1, True)]
    ann.command("T", "take_out")
    assert previewed(ann, "B1001 out of taxi T2")[0][0] == ("B1001", "T2 → no taxi")
    apply(ann)
    assert (ann.jobs["B1001"].taxi, ann.jobs["B1001"].barred) == (None, {1})


def test_undo_says_when_the_taxi_has_moved_on_too_far(ann):
    ann.drag(ann.on_row("B1002"), ann.on_taxi(1))
    previewed(ann, "B1002 to taxi T2")
    apply(ann)
    ann.command("Ctrl+U", "picked_up")
    ann.dialog()
    ann.press("Return")
    ann.until(lambda: ann.jobs["B1002"].carpool)
    ann.command("Ctrl+Z", "undo")
    ann.until(
        lambda: ann.message == "Too late to undo “B1002 to taxi T2”: taxi T2 has already picked up request B1002."
    )


def test_in_suggest_only_a_request_waits_until_its_suggestion_is_taken(open_desk):
    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8))
    ann.press("Alt+2")
    ann.until(lambda: ann.window.queue.mode.currentText() == "Suggest only")
    assert ann.window.snapshot.settings.mode is Mode.SUGGEST
    ann.find("B1001")
    ann.command("Shift+R", "return_trip")
    ann.booking.form.timing.kind.setCurrentIndex(0)
    ann.until(ann.booking.confirm.isEnabled)
    ann.press("Return")
    ann.until(lambda: ann.card.cautions.text() == "The dispatcher suggests taxi Mini.")
    assert ann.jobs["B1002"].taxi is None
    ann.command("Y", "take_suggestion")
    previewed(ann, "B1002 to taxi Mini")
    apply(ann)
    assert ann.jobs["B1002"].taxi == 2


def test_a_booking_that_is_being_typed_survives_an_override(ann):
    ann.press("B")
    ann.type("555 01")
    ann.drag(ann.on_row("B1002"), ann.on_taxi(1))
    previewed(ann, "B1002 to taxi T2")
    ann.press("Return")
    ann.until(lambda: ann.page is ann.booking)
    assert ann.booking.form.phone.text() == "555 01"
