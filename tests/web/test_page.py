"""The passengers' page in a real Chromium, at a phone's size. PAGE_SHOTS names a folder for a picture of each step."""

import os
import re
import shutil
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from coride.centre.commands import Answer, Configure, Enlist, Override, StopDone
from coride.centre.overrides.edits import Move
from coride.centre.questions import PreviewOf
from coride.model.geo import LatLon
from coride.model.money import format_money
from coride.model.stop import DROPOFF, PICKUP, StopKey
from coride.model.taxi import Listing, Taxi
from coride.roads.gazetteer import Gazetteer
from coride.taxibox.virtual import Box, Garage
from tests.towns import NOON
from tests.web.serving import until

MARKUP = '<img src=x onerror="document.title=1"><b>Mei</b>'
QUIETLY = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
expect.set_options(timeout=30_000)


@pytest.fixture
def open_page():
    """In a zone far from the city's, so that a time shown on the phone's own clock would be wrong."""
    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")) and "CI" not in os.environ:
        pytest.skip("there is no Chromium on the PATH")
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIETLY)

        def open_page(served, **options):
            phone = {"viewport": {"width": 390, "height": 780}, "has_touch": True, "is_mobile": True}
            page = browser.new_context(**phone, device_scale_factor=2, timezone_id="Asia/Tokyo", **options).new_page()
            page.on("pageerror", faults.append)
            page.on("request", lambda sent: sent.url.startswith(served.url) or faults.append(sent.url))
            page.goto(served.url)
            return page

        yield open_page
        browser.close()
    assert not faults


def look(page, step):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    if folder := os.environ.get("PAGE_SHOTS"):
        page.wait_for_timeout(500)
        page.screenshot(path=Path(folder) / f"{step}.png")


def to_prices(page, served):
    for field, junction in (("#origin", 1), ("#destination", 8)):
        page.fill(field, "{lat:.6f}, {lon:.6f}".format(**served.spot(junction)))
        page.get_by_role("button", name=f"Junction {junction}").tap()
    page.locator("#trip .primary").tap()


def test_a_carpool_is_booked_overridden_from_a_remote_console_and_followed_to_its_receipt(serve, demo, open_page):
    station, stadium = (Gazetteer(demo).search(name)[0].place for name in ("central station", "city stadium"))
    served = serve(demo, (station, station, *demo.snapper.stopping_places[::150].tolist()), wall_clock=time.time)
    served.do(Configure({"phone": "+1 555 0199", "company": "Larkhaven Cabs"}))
    served.book(station, stadium, "555 0200", name="Somebody Else")
    boxed = 1 - served.jobs["B1001"].taxi
    served.do(Enlist((Listing(Taxi(f"T{boxed + 1}"), "Li Wei", "100000000001"),)))
    console, page = served.console("Ann"), open_page(served)
    expect(page.locator("#count-vacant")).to_contain_text("vacant")
    expect(page.locator("#call")).to_have_attribute("href", "tel:+15550199")
    look(page, "1-start")
    page.fill("#origin", "central statoin")
    expect(page.locator("#origin-matches button").first).to_have_text("Central Station")
    look(page, "2-search")
    page.locator("#origin-matches button").first.tap()
    page.fill("#destination", "stadium")
    page.press("#destination", "Enter")
    expect(page.locator("#destination")).to_have_value("City Stadium")
    page.get_by_role("button", name="See prices").tap()
    expect(page.locator("#approve")).to_be_enabled()
    regular, carpool = (float(each[1:]) for each in page.locator(".card strong").all_text_contents())
    assert carpool < regular
    page.fill("#phone", "555 0100")
    page.fill("#name", MARKUP)
    look(page, "3-options")
    page.locator("#approve").tap()
    expect(page.locator("#rides")).to_contain_text("Finding your taxi")
    look(page, "4-booked")

    job = until(lambda: console.status().jobs.get("B1002"))
    assert (job.booking.name, job.request.share, job.taxi) == (MARKUP, True, 1 - boxed)
    with Garage() as garage:
        dialling = served.link.bridge.view.addresses["jt905"]._asdict()
        garage.add(box := Box(LatLon(*demo.network.positions[station].tolist()), dialling))
        console.send(
            Override(console.ask(PreviewOf(Move(("B1002", "B1001"), boxed))).result(), "the newer car")
        ).result()
        for request in until(lambda: len(offers := garage.do(lambda: box.work.offers).result()) == 2 and offers):
            garage.do(box.work.answer, request, True)
        page.reload()
        expect(page.locator(".plate")).to_have_text(f"T{boxed + 1}")
        look(page, "5-coming")
        for shown, step in (("On your way", "6-on-board"), ("You have arrived", "7-arrived")):
            for _ in range(2):
                garage.do(box.work.serve).result()
            expect(page.locator("#rides")).to_contain_text(shown)
            look(page, step)
    page.get_by_role("button", name="Receipt").tap()
    paid = served.jobs["B1002"].fare
    expect(page.locator(".total")).to_have_text(f"Total{format_money(paid, '$')}")
    expect(page.locator("#receipts")).to_contain_text(MARKUP)
    assert paid <= round(100 * carpool) and page.locator("main img").count() == 0
    assert "Somebody" not in page.content()
    look(page, "8-receipt")
    page.get_by_role("button", name="中文").tap()
    page.get_by_role("button", name="收据").tap()
    expect(page.locator("#receipts .muted")).to_have_text([re.compile("^[^a-z]+$")] * 3)


def test_in_chinese_by_own_position_and_a_tap_for_later_and_then_cancelled(served, open_page):
    here = served.spot(3)
    position = {"geolocation": {"latitude": here["lat"], "longitude": here["lon"]}, "permissions": ["geolocation"]}
    page = open_page(served, locale="zh-CN", color_scheme="dark", **position)
    page.get_by_role("button", name="我的位置").tap()
    expect(page.locator("#origin")).to_have_value("Junction 3")
    frame = page.locator("#map").bounding_box()
    page.locator("#map").tap(position={"x": frame["width"] / 2 + 3 * frame["width"] / 9, "y": frame["height"] / 2})
    expect(page.locator("#destination")).to_have_value("Junction 6")
    page.select_option("#party", "2")
    page.select_option("#when", "later")
    page.fill("#pickup", "2013-10-22T15:00")
    page.check("#has-deadline")
    page.fill("#deadline", "2013-10-22T15:10")
    page.reload()
    expect(page.locator("#deadline")).to_have_value("2013-10-22T15:10")
    look(page, "zh-1-trip")
    page.get_by_role("button", name="查看价格").tap()
    page.locator(".card").first.get_by_text("15:10").tap()
    page.locator("#approve").tap()
    expect(page.locator("#options .fault")).to_contain_text("手机号")
    page.fill("#phone", "13800138000")
    look(page, "zh-2-options")
    page.locator("#approve").tap()
    expect(page.locator("#rides")).to_contain_text("已预约 15:00")
    request = served.jobs["B1001"].request
    assert (request.ready, request.due, request.party, request.share) == (NOON + 10_800, NOON + 11_400, 2, False)
    page.on("dialog", lambda question: question.accept())
    page.get_by_role("button", name="取消订单").tap()
    expect(page.locator("#rides")).to_contain_text("已取消")
    page.get_by_role("button", name="English").tap()
    expect(page.locator("#rides")).to_contain_text("Cancelled")


def test_a_lost_answer_a_reload_and_no_signal_lose_nothing_and_book_once(served, open_page):
    page = open_page(served)
    to_prices(page, served)
    page.fill("#phone", "555 0100")
    page.route("**/bookings", lambda route: (route.fetch(), route.abort()))
    page.locator("#approve").tap()
    expect(page.locator("#offline")).to_be_visible()
    look(page, "offline")
    expect(page.locator("#offline")).to_be_visible()
    page.unroute_all(behavior="wait")
    page.reload()
    expect(page.locator("#rides")).to_contain_text("B1001")
    page.context.set_offline(True)
    expect(page.locator("#offline")).to_be_visible()
    served.do(Answer("B1001", True))
    page.context.set_offline(False)
    expect(page.locator("#rides")).to_contain_text("Your taxi comes in 2 min")
    assert list(served.jobs) == ["B1001"]
    for action in (PICKUP, DROPOFF):
        served.do(StopDone(StopKey("B1001", action)))
    page.get_by_role("button", name="New booking").tap()
    page.get_by_role("button", name=": Junction 1 → Junction 8").tap()
    expect(page.locator("#rides")).to_contain_text("You have arrived")


def test_two_tabs_keep_both_their_bookings(served, open_page):
    first = open_page(served)
    (second := first.context.new_page()).goto(served.url)
    for page in (first, second):
        to_prices(page, served)
        page.fill("#phone", "555 0100")
        page.locator("#approve").tap()
        expect(page.locator("#rides")).to_contain_text("Finding your taxi")
    first.reload()
    first.get_by_role("button", name="New booking").tap()
    expect(first.locator("#earlier li")).to_have_count(2)


def test_a_price_that_has_run_out_is_shown_anew_and_not_booked(served, open_page):
    page = open_page(served)
    to_prices(page, served)
    expect(page.locator("#approve")).to_be_enabled()
    served.stop()
    served.start()
    page.fill("#phone", "555 0100")
    page.locator("#approve").tap()
    expect(page.locator("#options .fault")).to_contain_text("nothing was booked")
    expect(page.locator("#approve")).to_have_text("Book for ¥25.00")
    assert not served.jobs
