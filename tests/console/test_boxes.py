"""The TaxiBoxes, Bench and Simulator workspaces, with virtual boxes on loopback."""

from contextlib import closing
from http.client import HTTPConnection

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from coride.centre.questions import HistoryOf
from coride.console.boxes.enrol import EnrolDialog
from coride.model.geo import LatLon
from coride.model.money import format_money
from coride.model.request import RequestState
from coride.taxibox.bridge.view import LinkState
from coride.taxibox.ports import Line
from coride.taxibox.virtual import Box, Garage
from tests.console.at_the_desk import Operator
from tests.towns import street

DEVICE = "900000000001"


@pytest.fixture
def ann(open_with_gateway, demo):
    """In a practice centre, with one virtual box that has signed in."""
    ann = open_with_gateway(demo)
    ann.press("F11")
    ann.until(lambda: "online" in ann.window.workspaces.simulator.screen_of_box.status.text() and box(ann).fix)
    return ann


@pytest.fixture
def technician(window, qtbot):
    """At the bench of the demo, with its virtual box connected."""
    technician, bench = Operator(qtbot, window, None), window.workspaces.bench
    technician.press("F9")
    technician.until(lambda: bench.ports.findText("Virtual box V1") >= 0)
    bench.ports.setCurrentText("Virtual box V1")
    technician.press("Return")
    technician.until(lambda: bench.settings.form.values and not bench.cable.jobs)
    return technician


def box(ann):
    return ann.window.line.boxes.boxes[DEVICE]


def push(ann, button):
    ann.until(button.isEnabled)
    button.click()


def answer(ann, text):
    next(button for button in ann.dialog(QMessageBox).buttons() if button.text() == text).click()


def book(ann):
    ann.press("Ctrl+B", "Return")
    for place in ("old town", "university"):
        ann.type(place)
        ann.press("Return")
    ann.until(lambda: ann.booking.cards.offers)


def test_a_booking_reaches_the_drivers_display_and_ends_in_a_printed_receipt(ann):
    simulator = ann.window.workspaces.simulator
    book(ann)
    ann.press("Return")
    ann.until(lambda: ann.card.cautions.text() == "It is on the display of taxi V1.")
    ann.press("F11")
    ann.until(lambda: "Pick up B1001 at Old Town  (offer)" in simulator.screen_of_box.schedule.text())
    push(ann, simulator.controls.accept)
    push(ann, simulator.controls.board)
    ann.until(lambda: simulator.screen_of_box.meters.text().startswith("B1001 · "))
    ann.until(lambda: "drop off 1 at University" in simulator.screen_of_box.spoken.text())
    push(ann, simulator.controls.drop_off)
    ann.until(lambda: ann.jobs["B1001"].state is RequestState.COMPLETED and simulator.printer.toPlainText())
    assert f"Total: {format_money(ann.jobs['B1001'].fare, '$')}" in simulator.printer.toPlainText()


def test_a_declined_offer_leaves_that_taxi(ann):
    book(ann)
    ann.press("Return")
    ann.until(lambda: ann.page is None)
    ann.press("F11")
    push(ann, ann.window.workspaces.simulator.controls.decline)
    ann.until(lambda: ann.jobs["B1001"].barred == {0})


def test_an_emergency_sounds_in_any_workspace_stops_new_work_and_stays_until_it_is_acknowledged(ann, monkeypatch):
    window, sounded = ann.window, []
    monkeypatch.setattr(window.alarm_bar.siren, "sound", lambda: sounded.append(True))
    window.workspaces.simulator.controls.emergency.click()
    ann.press("F4")
    ann.until(lambda: window.alarm_bar.isVisible() and sounded)
    assert window.alarm_bar.text.text().startswith("EMERGENCY · taxi V1 · ")
    ann.press("Shift+F12")
    ann.until(lambda: ann.card.cautions.text() == "It gets no new work: in alarm." and len(window.map.overlay.alarms))
    book(ann)
    assert ann.booking.cards.offer is None
    ann.command("F12", "acknowledge")
    ann.until(lambda: not window.alarm_bar.isVisible())
    trail = []
    window.line.ask(HistoryOf(None), lambda history: trail.extend((each.who, str(each)) for each in history.entries))
    ann.until(lambda: trail)
    assert any(who == "Ann" and "acknowledged" in deed for who, deed in trail)


def test_an_alarm_whose_cause_remains_goes_quiet_but_stays_and_the_gravest_comes_first(ann):
    bar, controls = ann.window.alarm_bar, ann.window.workspaces.simulator.controls
    controls.power.click()
    controls.smoke.setValue(20)
    ann.until(lambda: bar.text.text().startswith("SMOKE") and bar.others.text() == "and 1 more")
    ann.command("F12", "acknowledge")
    ann.until(lambda: bar.text.text().startswith("POWER LOST"))
    ann.command("F12", "acknowledge")
    ann.until(lambda: bar.objectName() == "known_alarm")
    assert bar.isVisible() and "acknowledged, but not over" in bar.text.text()
    controls.power.click()
    controls.smoke.setValue(0)
    ann.until(lambda: not bar.isVisible())


def test_sensors_link_and_a_street_hail_are_shown_for_the_taxi(ann):
    boxes, controls = ann.window.workspaces.boxes, ann.window.workspaces.simulator.controls
    controls.alcohol.setValue(0.05)
    push(ann, controls.hail)
    ann.press("F8")
    ann.until(lambda: boxes.facts.values["Meters"].text().startswith("Street hail") and boxes.end_hail.isVisible())
    assert (boxes.facts.values["Alcohol"].text(), boxes.grid.cells(0)[:4]) == (
        "0.050 mg/L", ["V1", DEVICE, "connected", "TaxiBox"],
    )  # fmt: skip
    ann.press("F11")
    push(ann, controls.end_hail)
    ann.until(lambda: [job.fare for job in ann.jobs.values()] == [1000])
    controls.link.click()
    ann.press("F8")
    ann.until(lambda: boxes.no_work.text() == "It gets no new work: silent.")
    ann.until(lambda: boxes.gateway.text().startswith("0 of 1 connected."))


def test_a_question_is_answered_and_a_photo_comes(ann):
    talk, simulator, recordings = (
        ann.window.workspaces.boxes.talk,
        ann.window.workspaces.simulator,
        ann.window.workspaces.boxes.recordings,
    )
    ann.press("F8")
    talk.setFocus()
    ann.type("Bridge <b>closed</b>")
    talk.speak.click()
    ann.type("Free at nine?")
    talk.ask.click()
    ann.press("F11")
    ann.until(lambda: simulator.controls.question.text() == "Free at nine?")
    assert "Bridge <b>closed</b>" in simulator.screen_of_box.spoken.text()
    simulator.controls.answer.setCurrentText("No")
    simulator.controls.reply.click()
    ann.press("F8")
    ann.until(lambda: talk.lines.count() == 3)
    assert talk.lines.item(0).text().endswith("Bridge <b>closed</b>  (delivered)")
    assert talk.lines.item(2).text().endswith("Driver: No")
    recordings.take_photo.click()
    ann.until(lambda: not recordings.photo.pixmap().isNull())


def test_an_unknown_device_is_listed_and_let_in_once_it_is_enrolled(open_with_gateway):
    ann = open_with_gateway(city := street())
    boxes, address = ann.window.workspaces.boxes, ann.window.line.boxes.addresses["jt808"]
    settings = {"protocol": "jt808-2013", "plate": "B7K21", **address._asdict()}
    with Garage() as garage:
        garage.add(Box(LatLon(*city.network.positions[3].tolist()), settings))
        ann.press("F8")
        ann.until(boxes.strangers.isVisible)
        boxes.approve.click()
        assert ann.dialog(EnrolDialog).taxi.text() == "B7K21"
        ann.press("Return")
        ann.until(lambda: [each.link for each in ann.window.line.boxes.boxes.values()] == [LinkState.CONNECTED])
        ann.until(lambda: not boxes.strangers.isVisible())


def test_a_phones_sos_off_the_map_gives_its_degrees_and_is_not_called_over(open_with_gateway):
    ann = open_with_gateway(street())
    line, boxes = ann.window.line, ann.window.workspaces.boxes
    line.bridge.approve("phone", "A")
    ann.until(lambda: line.boxes.boxes)
    with closing(HTTPConnection(*line.boxes.addresses["osmand"])) as phone:
        phone.request("POST", "/?id=phone&lat=48.5&lon=2.25&alarm=sos")
        phone.getresponse()
    ann.press("F8")
    ann.until(lambda: ann.window.alarm_bar.alarm and ann.window.alarm_bar.alarm.cleared)
    assert ann.window.alarm_bar.text.text().endswith("off the map, at 48.50000, 2.25000")
    ann.until(lambda: boxes.grid.cells(0)[3] == "Phone" and not boxes.talk.isEnabled())


def test_a_virtual_box_never_joins_a_real_citys_fleet(open_with_gateway):
    ann = open_with_gateway(street())
    bench = ann.window.workspaces.bench
    ann.press("F9")
    ann.until(lambda: bench.ports.findText("Virtual box V1") >= 0)
    bench.ports.setCurrentText("Virtual box V1")
    ann.press("Return")
    ann.until(lambda: bench.settings.form.values)
    push(ann, bench.enrol)
    assert "only a practice centre" in bench.remark.text() and not ann.window.snapshot.fleet.taxis


def test_a_box_on_the_cable_works_as_a_live_taxi(ann):
    bench = ann.window.workspaces.bench
    ann.window.workspaces.simulator.controls.link.click()
    ann.until(lambda: box(ann).link is LinkState.GONE)
    ann.press("F9")
    bench.ports.setCurrentText("Virtual box V1")
    ann.press("Return")
    ann.until(lambda: bench.settings.form.values)
    push(ann, bench.go_live)
    ann.until(lambda: box(ann).link is LinkState.CONNECTED and "socket://" in box(ann).detail)


def test_settings_are_checked_compared_written_and_read_back(technician):
    page = technician.window.workspaces.bench.settings
    heartbeat = page.form.rows["heartbeat"]
    heartbeat.wanted.setText("0")
    assert (heartbeat.note.text(), page.write.isEnabled()) == ("It must be a whole number from 1 to 3600 (s).", False)
    heartbeat.wanted.setText("15")
    page.form.rows["apn_password"].wanted.setText("hunter2")
    assert page.difference.text() == "apn_password: empty → ••••; heartbeat: 30 → 15"
    page.write.click()
    technician.until(lambda: page.remark.text() == "Written, and read back: apn_password, heartbeat.")
    assert (heartbeat.present.text(), technician.window.workspaces.workshop.boxes[0].box.settings["heartbeat"]) == (
        "15",
        15,
    )
    bench = technician.window.workspaces.bench
    bench.tabs.setCurrentWidget(bench.traffic)
    technician.until(lambda: "heartbeat=15" in bench.traffic.frames.toPlainText())
    assert "hunter2" not in bench.traffic.frames.toPlainText()


def test_a_profile_is_saved_and_laid_over_the_next_box(technician, tmp_path):
    bench, path = technician.window.workspaces.bench, tmp_path / "fleet.toml"
    page = bench.settings
    page.form.rows["volume"].wanted.setText("2")
    page.save_as(path)
    page.use_profile(path)
    technician.window.workspaces.simulator.new.menu().actions()[0].trigger()
    technician.until(lambda: page.in_hand.text() and bench.ports.findText("Virtual box V2") >= 0)
    bench.ports.setCurrentText("Virtual box V2")
    technician.press("Return")
    technician.until(lambda: page.form.values.get("plate") == "V2")
    assert page.difference.text() == "volume: 6 → 2"


def test_the_self_test_follows_the_sensors_and_a_reset_is_confirmed_first(technician):
    bench, window = technician.window.workspaces.bench, technician.window
    bench.tabs.setCurrentWidget(bench.traffic)
    technician.until(lambda: "purpose=2" in bench.traffic.frames.toPlainText())
    bench.tabs.setCurrentWidget(bench.self_test)
    technician.until(lambda: bench.self_test.verdict.text())
    window.workspaces.simulator.controls.smoke.setValue(20)
    technician.until(lambda: "smoke sensor" in bench.self_test.verdict.text())
    assert not any("test" in each.in_words()[0] for each in list(bench.cable.traffic))
    assert bench.self_test.readings.values["Smoke"].text() == "20.0 %/m"
    bench.reset.click()
    answer(technician, "Cancel")
    assert window.workspaces.workshop.boxes[0].box.settings["plate"] == "V1"
    bench.reset.click()
    answer(technician, "Erase them")
    technician.until(lambda: bench.settings.form.values["plate"] == "")
    assert bench.identity.values["Device"].text() == "100000000001"


def test_an_unplugged_box_shows_no_old_verdict_and_is_said_to_be_back(technician):
    bench, seen = technician.window.workspaces.bench, []
    bench.tabs.setCurrentWidget(bench.self_test)
    technician.until(lambda: bench.self_test.verdict.text())
    bench.cable.unplugged.connect(lambda: seen.append(bench.self_test.verdict.text()), Qt.QueuedConnection)
    Line(bench.cable.bench.port).close()  # a virtual box's port goes to whoever opens it last
    technician.until(lambda: bench.remark.text() == "It was unplugged, and is back." and bench.self_test.verdict.text())
    assert seen == [""]


def test_a_port_that_is_not_there_is_named(technician, tmp_path):
    bench = technician.window.workspaces.bench
    bench.ports.setCurrentText(str(tmp_path / "ttyUSB9"))
    technician.press("Return")
    technician.until(lambda: "ttyUSB9: there is no such port" in bench.remark.text())
    assert not bench.settings.form.values
