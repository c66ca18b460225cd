"""The window on a remote link."""

import pytest

from coride.centre.commands import Amend, Enlist, Override
from coride.centre.overrides.edits import Move
from coride.centre.questions import PreviewOf
from coride.console.login import LoginDialog
from coride.console.page_address import PageAddressDialog
from coride.model.geo import LatLon
from coride.model.taxi import Listing, Taxi
from coride.taxibox.virtual import Box, Garage
from coride.web.remote.client import Client
from tests.console.at_the_desk import Operator
from tests.console.test_booking import book, type_trip
from tests.console.test_overrides import apply, previewed
from tests.towns import NOON, street
from tests.web.serving import PASSWORD, Served


@pytest.fixture
def served(tmp_path, monkeypatch):
    monkeypatch.setattr("coride.web.remote.city_cache.cache_folder", lambda: tmp_path / "cache")
    served = Served(street(), tmp_path / "centre", wall_clock=lambda: NOON)
    served.do(Enlist(tuple(Listing(Taxi(name)) for name in ("T1", "T2", "T3")), {"T1": 0, "T2": 4, "T3": 5}))
    yield served
    served.close()


@pytest.fixture
def ann(served, show_link, qtbot):
    return Operator(qtbot, show_link(served.console("Ann")), None)


def test_booking_overriding_and_undoing_work_and_another_operators_change_is_told_first(ann, served):
    ann.press("B")
    type_trip(ann, 2, 9)
    book(ann)
    assert ann.message.endswith("comes at 12:03.")
    ann.drag(ann.on_row("B1001"), ann.on_taxi(2))
    previewed(ann, "B1001 to taxi T3")
    other = 1 - served.jobs["B1001"].taxi
    served.do(Override(served.link.ask(PreviewOf(Move(("B1001",), other))).result(), "because"))
    ann.press("Return")
    ann.until(lambda: "Owner, B1001: Override: B1001 to taxi" in ann.override.remark.text())
    assert served.jobs["B1001"].taxi == other
    previewed(ann, "B1001 to taxi T3")
    apply(ann)
    ann.until(lambda: "Ann: Override: B1001 to taxi T3" in ann.card.trail.entries.text())
    ann.command("Ctrl+Z", "undo")
    ann.until(lambda: ann.jobs["B1001"].taxi == other)


def test_an_edit_that_crosses_another_operators_keeps_what_both_typed(ann, served):
    served.book(1, 8)
    ann.until(lambda: ann.jobs)
    ann.find("B1001")
    ann.command("C", "edit")
    ann.booking.form.name.setText("May")
    served.do(Amend("B1001", served.jobs["B1001"].booking._replace(note="Gate 5")))
    ann.press("Return")
    ann.until(lambda: "Owner, B1001: Changed: note" in ann.booking.remark.text())
    assert ann.booking.form.note.text() == "Gate 5"
    book(ann)
    assert served.jobs["B1001"].booking[1:3] == ("May", "Gate 5")


def test_a_banner_says_when_it_is_cut_off_and_goes_once_it_has_caught_up(ann, served):
    served.stop()
    ann.until(lambda: ann.window.fault.text().startswith("Cut off from the centre") and ann.window.fault.isVisible())
    ann.until(lambda: ann.window.fault.width() > 1000 and 20 < ann.window.fault.height() < 60)
    assert ann.window.height() == 768 and ann.window.map.height() > 500
    served.start()
    served.book(1, 8)
    ann.until(lambda: not ann.window.fault.isVisible() and ann.window.queue.model.row_of("B1001") == 0)


def test_an_alarm_is_shown_and_acknowledged_and_a_photo_comes(ann, served):
    served.do(Enlist((Listing(Taxi("T1"), device="100000000001"),)))
    with Garage() as garage:
        garage.add(box := Box(LatLon(22.5, 60), served.link.bridge.view.addresses["jt905"]._asdict()))
        garage.do(box.press_emergency)
        ann.until(lambda: ann.window.alarm_bar.text.text().startswith("EMERGENCY · taxi T1"))
        ann.command("F12", "acknowledge")
        ann.until(lambda: not served.link.bridge.view.alarms)
        ann.press("F8")
        ann.window.workspaces.boxes.recordings.take_photo.click()
        ann.until(lambda: not ann.window.workspaces.boxes.recordings.photo.pixmap().isNull())


def test_the_pages_address_is_shown_with_its_code(ann, served):
    ann.press("Ctrl+Shift+P")
    dialog = ann.dialog(PageAddressDialog)
    assert dialog.address.text() == served.url and not dialog.code.pixmap().isNull()
    assert "Only this machine can open it" in dialog.remark.text()


def test_a_wrong_password_is_said_in_the_login_and_can_be_mended(served, qtbot):
    def log_in(login):
        (client := Client(served.url, login)).log_in()
        return client

    qtbot.addWidget(dialog := LoginDialog(served.url, "Ann", log_in))
    dialog.show()
    dialog.confirm.click()
    qtbot.waitUntil(lambda: dialog.remark.text() == "That name or password is wrong.", timeout=20_000)
    dialog.password.setText(PASSWORD)
    dialog.confirm.click()
    qtbot.waitUntil(lambda: dialog.client is not None, timeout=20_000)
    assert dialog.client.role == "dispatcher"
    dialog.client.close()
