"""On one street with 1 km and 100 s a block, where a fare is 10 for 2 km and then 2.40 a km, plus 3 for fuel."""

import csv
import io
import random
from dataclasses import replace
from datetime import date
from decimal import Decimal
from html.parser import HTMLParser
from zoneinfo import ZoneInfo

import pytest

from coride.centre.commands import Cancel, Configure, Enlist, Hold, Refused
from coride.centre.desk.wishes import When
from coride.centre.jobs import Booking
from coride.centre.overrides.edits import Move
from coride.centre.papers import Papers
from coride.centre.questions import Manifest, ReceiptOf, StatementOf, TakingsOf
from coride.centre.store.records import reading
from coride.model.clock import DAY, moment
from coride.model.taxi import Listing, Taxi
from tests.towns import NOON, street, uneven_grid

TUESDAY = date(2013, 10, 22)
SHARINGS = pytest.mark.parametrize("sharing", ["fare", "order", "fixed"])


def table(paper):
    return list(csv.DictReader(io.StringIO(paper.csv().decode("utf-8-sig"), newline="")))


def cents(rows, column):
    return sum(100 * Decimal(row[column]) for row in rows)


@pytest.mark.parametrize(
    ("sharing", "fares", "arithmetic"),
    [
        ("fare", (2732, 1768), "Your part: ¥22.00 × 0.50 × ¥22.00 ÷ ¥56.00 = ¥4.32."),
        ("order", (2667, 1833), "by your place in the drop-off order: ¥3.67."),
        ("fixed", (2607, 1320), "¥22.00 × 100.0% × 40% = ¥8.80 off."),
    ],
)
def test_each_party_gets_a_receipt_of_its_own_with_the_arithmetic(open_office, sharing, fares, arithmetic):
    """τᵢ are 34 and 22, and τ is 34. The first shares 7 km of its 12."""
    office = open_office({Listing(Taxi("T"), "Li Wei"): 0})
    office.do(Configure({"sharing": sharing, "rho": 0.5}))
    far, near = office.call(0, 12, booking=Booking(name="Omar")), office.call(1, 8, booking=Booking(name="Mei"))
    office.serve(0, 2)
    with pytest.raises(Refused, match="no receipt: it is on board"):
        office.read(ReceiptOf(near))
    office.serve(0, tolls=250)
    office.serve(0)
    receipt = office.read(ReceiptOf(near))
    assert [(item, amount.money) for item, amount in (*receipt.rows, receipt.total)] == [
        ("Regular fare, for the direct trip", 2200),
        ("Carpool discount", fares[1] - 2200),
        ("Fuel", 300),
        ("Tolls", 250),
        ("Total", fares[1] + 550),
    ]
    assert receipt.remarks[-1].endswith(arithmetic)
    assert {"Passenger": "Mei", "Driver": "Li Wei", "Ridden": "7.0 km in 12 min"}.items() <= dict(receipt.facts).items()
    assert "Omar" not in receipt.html() and office.read(ReceiptOf(far)).total[1].money == fares[0] + 300


@SHARINGS
def test_receipts_statements_and_takings_add_up_to_the_cent(open_office, sharing):
    chance, office = random.Random(1), open_office({Taxi(f"T{n}"): 12 * n for n in range(3)}, uneven_grid(2))
    office.do(Configure({"sharing": sharing, "rho": 0.83, "shared_percent": 55}))
    quotes = {}
    for turn in range(10):
        office.do(Enlist((Listing(Taxi("T0"), f"Driver {turn // 4}"),)))
        names = [office.call(*chance.sample(range(36), 2), luggage=chance.randrange(2)) for _ in range(6)]
        office.do(Cancel(names[0]))
        quotes |= {name: office.jobs[name].ceiling for name in names[1:]}
        for taxi, cab in enumerate(office.centre.fleet.cabs):
            office.serve(taxi, len(cab.planned), tolls=chance.choice([0, 133]), waiting=chance.choice([0, 70]))
    receipts, takings = {name: office.read(ReceiptOf(name)) for name in quotes}, office.read(TakingsOf(TUESDAY))
    assert all(cents(table(paper), "Amount") == paper.total[1].money for paper in receipts.values())
    shifts = table(takings)
    assert len(shifts) == 5 and cents(shifts, "Rides") == 100 * len(quotes)
    for shift in shifts:
        rides = table(statement := office.read(StatementOf(int(shift["Shift"]))))
        for column, total in zip(statement.columns[3:], statement.total[3:], strict=True):
            assert cents(rides, column) == total.money == cents([shift], column)
        for ride in rides:
            assert cents([ride], "Collected") == receipts[ride["Request"]].total[1].money
            assert cents([ride], "Fares") <= quotes[ride["Request"]]
    totals = {column: total.money for column, total in zip(takings.columns[4:], takings.total[4:], strict=True)}
    assert totals == {column: cents(shifts, column) for column in totals}
    assert totals["Collected"] == sum(paper.total[1].money for paper in receipts.values())
    assert totals["Driver's total"] == totals["Fares"] + totals["Extras"] + totals["Owed to driver"]
    assert totals["Fares"] < totals["Regular"] and totals["Owed to driver"] > 0


def test_a_day_is_the_citys_own_also_when_it_has_25_hours(open_office):
    zone, day = ZoneInfo("America/New_York"), date(2015, 11, 1)
    office = open_office({Taxi("T"): 0}, replace(street(), zone=zone), now=moment(day, -400, zone))
    for begins in (-400, -100, DAY + 3600 - 700, DAY + 3600 - 300):
        office.wait(max(moment(day, 0, zone) + begins - office.time, 0))
        here = int(office.centre.fleet.positions["place"][0])
        office.call(here, here + 3)
        office.serve(0, 2)
    days = [date(2015, 10, 31), day, date(2015, 11, 2), date.min, date.max]
    assert [dict(office.read(TakingsOf(each)).facts)["Rides"] for each in days] == ["1", "2", "1", "0", "0"]


def test_the_manifest_has_each_taxis_stops_in_order_and_then_what_has_no_taxi(open_office):
    office = open_office({Listing(Taxi("T"), "Li Wei"): 0})
    office.call(0, 12)
    office.call(1, 8, party=2, luggage=3, booking=Booking("555 0100", "Mei", "Gate 2", "The mill", "The clinic"))
    office.serve(0)
    office.call(5, 2, when=When.AT, time=NOON + 7200, share=False)
    office.do(Hold(office.call(2, 7)))
    rows = office.read(Manifest()).rows
    assert [row[:2] for row in rows] == [
        ("T Li Wei", "B1002 (not accepted yet)"), ("T Li Wei", "B1002"), ("T Li Wei", "B1001"),
        ("On hold", "B1004"), ("None yet", "B1003"),
    ]  # fmt: skip
    assert [row[7].money for row in rows[::2]] == [office.jobs["B1002"].ceiling, 3400, 1240]
    assert rows[0][2:7] == ("from 12:00", "Pick up at The mill", "2, 3 bags", "Mei 555 0100", "Gate 2")
    assert (rows[1][2:4], rows[4][2], rows[4][4]) == (
        ("by 12:21", "Drop off at The clinic"),
        "2013-10-22 14:00",
        "1, alone",
    )


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, attributes))

    def handle_data(self, data):
        self.text += data


def papers_with(text, office):
    """With the text as every name, note, address and reason."""
    office.do(Enlist((Listing(Taxi(text), text),), {text: 0}), who=text)
    paid = office.call(0, 3, booking=Booking(*[text] * 5))
    office.serve(0, 2)
    office.call(3, 20, booking=Booking(*[text] * 5), share=False)
    office.do(Hold(late := office.call(3, 1, when=When.AT, time=NOON + 700, share=False)))
    office.do(Hold(late, False))
    office.override(Move((late,), 0), text)
    with reading(office.folder) as records:
        papers = Papers(records, company=text)
        accounts = papers.receipt(paid), papers.statement(1), papers.takings()
        return *accounts, papers.manifest(), papers.audit(None), papers.audit(late)


def test_names_and_notes_stay_text_in_pages(open_office):
    text = '</td><img src="x"><b>{{ 7*7 }} {0} %s &amp;'
    plain = papers_with("Mei", open_office({}, folder="plain"))
    for paper, same in zip(papers_with(text, open_office({})), plain, strict=True):
        assert Page(paper.html()).tags == Page(same.html()).tags
        assert Page(paper.html()).text == Page(same.html()).text.replace("Mei", text)


@pytest.mark.parametrize("text", ["=1+1", "+8613800138000", "-2+3", "@SUM(A1)", "=12", " =1+1", "＝1+1", "a\r=1+1"])  # noqa: RUF001
def test_names_and_notes_stay_text_in_spreadsheets(open_office, text):
    papers = papers_with(text, open_office({}))
    for paper in papers[2:]:
        rows = table(paper)
        assert len(rows) == len(paper.rows)
        assert not [cell for row in rows for cell in row.values() if cell.lstrip().startswith(tuple("=+-@＝"))]  # noqa: RUF001
    assert table(papers[2])[0]["Driver"].removeprefix("'") == text.replace("\r", "\n")


def test_the_audit_trail_says_who_did_what(open_office):
    office = open_office({Taxi("T0"): 0, Taxi("T1"): 3})
    office.override(Move((name := office.call(0, 3),), 1))
    office.serve(1, 2)
    with reading(office.folder) as records:
        assert [row[1:] for row in Papers(records).audit(name).rows] == [
            ("Ann", "Booked"),
            ("dispatcher", "Offered to taxi T0"),
            ("Ann", "Override: B1001 to taxi T1"),
            ("Ann", "Offered to taxi T1"),
            ("Ann", "Pinned"),
            ("Ann", "Picked up by taxi T1"),
            ("Ann", "Dropped off, and paid ¥15.40"),
        ]
