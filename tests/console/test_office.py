"""Settling, papers, the fleet's table, settings and ρ, in the window of a real centre."""

import csv
import io
import sqlite3
from contextlib import closing
from decimal import Decimal

import pypdf
import pytest
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QMessageBox

from coride.centre.jobs import Booking
from coride.centre.settings import declarations
from coride.console.fleet.new_taxi import NewTaxiDialog
from coride.console.forms import FormDialog
from coride.console.papers import printing
from coride.console.papers.takings import TakingsDialog
from coride.console.papers.viewer import PaperDialog
from coride.console.settings_dialog import SettingsDialog
from coride.exports.document import Amount, Document
from coride.fares.split import Sharing
from coride.model.errors import InputError
from coride.model.taxi import Duty, Listing, Taxi
from tests.towns import street

CITY = street()
NAME = "<b>Mei</b> & Co"
TAXIS = {Listing(Taxi("T1"), "=Li"): 0, Listing(Taxi("T2"), "Wu"): 15}


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


@pytest.fixture
def ann(open_desk):
    """Two parties have shared T1, and one has ridden alone in T2."""

    def prepare(office):
        for origin, destination in (1, 8), (2, 9), (15, 18):
            office.call(origin, destination, booking=Booking("555 0100", NAME))
        office.serve(1, 2)
        for _ in range(4):
            office.wait(60)
            office.serve(0)

    return open_desk(CITY, TAXIS, prepare)


def test_a_ride_is_marked_by_keys_and_its_receipt_is_shown_printed_and_saved(open_desk, tmp_path):
    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8, booking=Booking("555 0100", NAME)))
    ann.window.set_theme("dark")
    ann.find("B1001")
    ann.command("Ctrl+K", "driver_accepts")
    ann.command("Ctrl+U", "picked_up")
    ann.dialog(QMessageBox)
    ann.press("Return")
    ann.command("D", "dropped_off")
    settling = ann.dialog(FormDialog)
    ann.type("250")
    ann.press("Return")
    assert (settling.total.text(), settling.fault.text()[:32]) == ("About ¥275.00", "The tolls are more than the fare")
    settling.tolls.selectAll()
    ann.type("2.50")
    ann.press("Return")
    receipt = ann.dialog(PaperDialog)
    ann.until(lambda: receipt.paper)
    assert NAME in receipt.page.toPlainText() and receipt.paper.total[-1] == Amount(2200 + 300 + 250)
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    receipt.print_on(receipt.paper, printer)
    receipt.save_pdf(receipt.paper, tmp_path / "saved.pdf")
    ann.until(lambda: receipt.remark.text().endswith("saved.pdf."))
    for name in ("printed.pdf", "saved.pdf"):
        assert NAME in pdf_text(tmp_path / name) and "Total 27.50" in pdf_text(tmp_path / name)
    receipt.save_pdf(receipt.paper, tmp_path / "saved.pdf" / "inside.pdf")
    ann.until(lambda: "cannot be written" in receipt.remark.text())


def test_a_long_paper_is_printed_whole_with_one_total(qapp, tmp_path):
    rows = [(f"row{number}x", Amount(100)) for number in range(300)]
    printing.write_pdf(Document("Long", ("Item", "¥"), rows, ("Total", Amount(30_000))), tmp_path / "long.pdf")
    words = pdf_text(tmp_path / "long.pdf").split()
    assert [word for word in words if word.startswith("row")] == [name for name, _ in rows]
    assert words[-5:-1] == ["Total", "300.00", "Long,", "page"] and words.count("Total") == 1


def test_takings_lead_to_each_statement_and_both_add_up_in_their_files(ann, tmp_path):
    def exported(name):
        dialog.save_csv(dialog.paper, tmp_path / name)
        ann.until(lambda: dialog.remark.text().endswith(f"{name}.") and "Collected" in dialog.sums.text())
        return list(csv.DictReader(io.StringIO((tmp_path / name).read_text(encoding="utf-8-sig"))))

    ann.press("Ctrl+T")
    dialog = ann.dialog(TakingsDialog)
    ann.until(lambda: dialog.shift.count() == 3)
    day = exported("day.csv")
    assert [row["Driver"] for row in day] == ["'=Li", "Wu"]
    ann.press("Tab", "Down")
    ann.until(lambda: dialog.paper and dialog.paper.title == "Statement of shift 1")
    rides = exported("shift.csv")
    assert [row["Request"] for row in rides] == ["B1001", "B1002"]
    assert sum(Decimal(row["Collected"]) for row in rides) == Decimal(day[0]["Collected"])


def test_a_request_that_has_long_ended_is_found_in_the_store(ann):
    ann.wait(7200)
    ann.until(lambda: not ann.jobs)
    ann.find("B1003")
    assert "taxi T2 · paid ¥15.40" in ann.card.facts.text()
    assert ann.card.trail.entries.text().count("\n") >= 3
    ann.command("Ctrl+P", "receipt")
    ann.until(lambda: ann.dialog(PaperDialog).windowTitle() == "Receipt B1003")


def test_the_manifest_lists_the_open_jobs_and_a_backup_opens(open_desk, tmp_path):
    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8, booking=Booking("555 0100", NAME, "Blue door")))
    ann.press("Ctrl+M")
    dialog = ann.dialog(PaperDialog)
    ann.until(lambda: "Blue door" in dialog.page.toPlainText())
    ann.press("Esc")
    ann.window.office.back_up(tmp_path / "copy.sqlite")
    assert "is backed up in" in ann.dialog(QMessageBox).text()
    with closing(sqlite3.connect(tmp_path / "copy.sqlite")) as copy:
        assert copy.execute("SELECT id FROM requests").fetchall() == [("B1001",)]


def test_a_new_centre_gets_its_first_taxi_and_its_cells_are_edited_by_typing(open_desk):
    ann = open_desk(CITY, {})
    fleet = ann.window.workspaces.fleet
    assert "No taxi is on duty" in ann.message and not ann.window.commands["pause"].isVisible()
    ann.press("F4", "Ins")
    ann.dialog(NewTaxiDialog)
    ann.type("Van")
    ann.press("Return")
    ann.dialog_closed()
    ann.press("Right")
    ann.type("Bo Wu")
    ann.press("Return")
    ann.until(lambda: ann.window.snapshot.fleet.listings[0].driver == "Bo Wu")
    ann.press("Right", "Return", "Down", "Return")
    ann.until(lambda: ann.window.snapshot.fleet.listings[0].duty is Duty.OFF)
    ann.press("Right")
    ann.type("many")
    ann.press("Return")
    ann.until(lambda: fleet.remark.text() == "“many” is not a whole number from 1 to 99.")
    assert ann.window.snapshot.fleet.listings == (Listing(Taxi("Van"), "Bo Wu", duty=Duty.OFF),)


def test_an_edit_that_the_centre_refuses_is_taken_back(open_desk):
    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8, party=3))
    ann.press("F4")
    model = ann.window.workspaces.fleet.model
    model.setData(model.index(0, 3), "2")
    ann.until(lambda: "could then not make its stops" in ann.window.workspaces.fleet.remark.text())
    assert model.index(0, 3).data() == "4"


def test_the_fleet_is_imported_after_a_question_and_exported(ann, tmp_path):
    fleet, path = ann.window.workspaces.fleet, tmp_path / "fleet.csv"
    ann.press("F4")
    path.write_text("Plate;Driver;Seats\nT2;Wu;6\nT3;Zhao;4\n")
    fleet.read(path)
    assert ann.dialog(QMessageBox).text().startswith("Taxis in the file: 2. New: 1. Different: 1.")
    ann.press("Return")
    ann.until(lambda: fleet.model.rowCount() == 3)
    fleet.write(path)
    ann.until(lambda: fleet.remark.text().startswith("Saved as"))
    assert [line.split(",")[:2] for line in path.read_text().splitlines()[1:]] == [
        ["T1", "4"],
        ["T2", "6"],
        ["T3", "4"],
    ]
    fleet.read(tmp_path / "none.csv")
    ann.until(lambda: "none.csv" in fleet.remark.text() and fleet.remark.objectName() == "bad")


def test_a_taxis_track_and_jobs_are_shown_for_the_period_chosen(ann):
    past = ann.window.workspaces.fleet.past
    ann.press("F4")
    ann.window.workspaces.fleet.show_taxi(0)
    ann.until(lambda: past.past and [trip.id for trip in past.past.trips] == ["B1001", "B1002"])
    assert any(has_riders for _, has_riders in past.map.track.runs)
    past.jobs.setFocus()
    past.jobs.selectRow(1)
    assert past.map.track.ends == pytest.approx(CITY.network.points[[2, 9]], abs=1)
    past.period[0][1].setTime(past.period[0][1].time().addSecs(13 * 3600))
    ann.until(lambda: past.summary.text() == "No requests. It has no track then.")


def test_settings_are_changed_in_the_dialog_and_kept_in_the_file(ann):
    ann.press("Ctrl+,")
    dialog = ann.dialog(SettingsDialog)
    assert list(dialog.editors) == [each.key for each in declarations()]
    dialog.editors["sharing"].put(Sharing.FIXED)
    dialog.editors["rho"].put(0.35)
    dialog.editors["max_wait"].put(240)
    ann.press("Return")
    ann.dialog_closed()
    settings = ann.window.snapshot.settings
    assert (settings.sharing, settings.rho, settings.max_wait) == (Sharing.FIXED, 0.35, 240)
    assert "max_wait = 240" in (ann.office.folder / "settings.toml").read_text()


def test_rho_is_fixed_for_one_area_and_counted_again(ann):
    def fixed():
        return [float(area.rho) for area in ann.window.snapshot.areas if area.is_fixed]

    area = ann.window.map.areas.area_at(CITY.network.points[4])
    for value, expected in (0.9, [0.9]), (0.2, [0.2]), (None, []):
        ann.window.office.fix_rho(area)
        dialog = ann.dialog(FormDialog)
        if value is None:
            ann.press("Shift+Tab", "Space")
        else:
            ann.type(str(value))
        dialog.confirm.click()
        ann.dialog_closed()
        assert fixed() == expected
    assert ann.window.commands["areas"].isChecked()


def test_while_nothing_can_be_stored_a_banner_says_so_and_a_booking_is_kept_in_its_form(open_desk, monkeypatch):
    def fail():
        raise InputError("The disk is full")

    ann = open_desk(CITY, TAXIS, lambda office: office.call(1, 8))
    ann.find("B1001")
    with monkeypatch.context() as patch:
        patch.setattr(ann.office.service, "commit", fail)
        ann.until(lambda: ann.window.fault.isVisible() and "The disk is full" in ann.window.fault.text())
        ann.command("R", "rebook")
        ann.until(ann.booking.confirm.isEnabled)
        ann.press("Return")
        ann.until(lambda: "The disk is full" in ann.booking.remark.text())
    ann.until(lambda: not ann.window.fault.isVisible() and ann.booking.confirm.isEnabled())
    ann.press("Return")
    ann.until(lambda: "B1002" in ann.jobs)
