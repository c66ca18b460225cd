"""The catalogue, the choice of language, and what is done with English from below."""

# ruff: noqa: RUF001
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from coride.centre.audit import Deed, Entry
from coride.centre.commands import Amend
from coride.centre.jobs import Booking
from coride.centre.questions import Manifest
from coride.centre.revisions import CHANGED
from coride.console import words
from coride.console.language import choice
from coride.console.language.catalogue import OWN, Key, file_of, read_catalogue
from coride.console.language.refresh import write_catalogue
from coride.console.language.relay import MARKS, TR, holes
from coride.console.line import is_about_a_change
from coride.console.papers import printing
from coride.console.papers.wording import worded
from coride.exports.document import Document
from coride.model.taxi import Listing, Taxi
from coride.roads.city import City
from coride.roads.scenery import Site
from tests.console.test_office import pdf_text
from tests.towns import street

CHINESE = read_catalogue(file_of("zh"))


@pytest.fixture
def chinese(speaking):
    speaking("zh")


def test_a_translation_has_the_placeholders_of_its_text():
    def differ(context, english, chinese):
        if context != OWN:
            return {hole for hole, mark in holes(chinese) if mark in ("", *MARKS)} != set(range(english.count("{}")))
        return sorted(holes(english)) != sorted((hole, spec.replace(TR, "")) for hole, spec in holes(chinese))

    pairs = [(name, key.text, text) for name, texts in CHINESE.items() for key, text in texts.items()]
    assert not [pair for pair in pairs if differ(*pair)]
    assert differ(OWN, "{:,} of {}", "{} / {}") and differ("relayed", "{} of {}", "{0} / {0}")


def test_a_translation_keeps_its_file_patterns_and_menu_key():
    def kept(text):
        return re.findall(r"\(\*[^)]*\)$", text), re.findall(r"&(\w)", text.upper())

    assert not [key for key, text in CHINESE[OWN].items() if kept(key.text) != kept(text)]


def test_refreshing_adds_what_is_new_drops_what_is_gone_and_keeps_the_rest(tmp_path):
    stale = {name: dict(texts) for name, texts in CHINESE.items()}
    stale[OWN][Key("No longer said")] = stale[OWN].pop(Key("Undo"))
    missing = write_catalogue(path := tmp_path / "zh_CN.ts", stale)
    assert Key("Undo") in [each.key for each in missing]
    fresh = read_catalogue(path)
    assert not fresh[OWN].keys() & {Key("Undo"), Key("No longer said")}
    assert (fresh[OWN][Key("Name", "of a city")], fresh["other"]) == ("名称", CHINESE["other"])


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        ("Request B1 cannot be cancelled: it is on board.", "订单 B1 不能取消：当前状态为已上车。"),
        ("B1, B2 to taxi Night, with B3", "将 B1, B2 派给车辆 Night，与 B3 合乘"),
        ("Too late to undo “pin B1”: taxi T 1 is hailed and in alarm.",
         "已来不及撤销“锁定 B1”：车辆 T 1 当前扬招载客、报警中。"),
        ("Forced, although request a b arrives 5 s late. Reason: no taxi. Put on hold, added",
         "已强制执行，尽管订单 a b 到达晚 5 秒。理由：no taxi. Put on hold, added"),
        ("Taxi Total: seats 4 → 6, driver added → Driver", "车辆 Total：座位数 4 → 6，司机 added → Driver"),
        ("Setting company: Fuel → On hold, ended", "设置“公司名称”：Fuel → On hold, ended"),
        ("Night, B1: Changed: pickup by, note", "Night，B1：已修改：最晚上车时间，备注"),
        ("/my trips/a.csv, row 2: time '1 2' has no date: give --date YYYY-MM-DD",
         "/my trips/a.csv，第 2 行：时间 '1 2' 没有日期：请指定 --date YYYY-MM-DD"),
        ("Taxi T1 answers: {0} off duty", "车辆 T1 答复：{0} off duty"),
        ("Planned: 6 of 16.", "共 16 个，已规划 6 个。"),
        ("Planned: 6 of 16, weighted to stand for all.", "共 16 个，已规划 6 个，并经加权代表全部。"),
        ("2, 1 bags, wheelchair", "2，行李 1 件，轮椅"),
        ("Nobody knows how to say this, with care.", "Nobody knows how to say this, with care."),
    ],
)  # fmt: skip
def test_english_from_below_is_translated_but_not_the_names_in_it(chinese, english, expected):
    assert words.relay(english) == expected


def test_no_two_templates_are_mistaken_for_each_other(chinese):
    """Each is filled with numbers, and must come out as its own translation."""

    def filled(template):
        return re.sub(rf":({'|'.join(MARKS)})", "", template).format(*range(70, 80))

    def stands_alone(english):
        return english[0] not in ",;:" and "{}{}" not in english

    texts = {english: text for (english, _), text in CHINESE["relayed"].items() if stands_alone(english)}
    told = {english: words.relay(filled(english)) for english, text in texts.items() if text != english}
    assert not {english: text for english, text in told.items() if text != filled(texts[english])}


def test_every_deed_of_the_audit_trail_is_known(chinese):
    told = [words.relay(Entry(0, "", None, deed, (1, 2, 3))) for deed in Deed]
    assert not [text for text in told if re.search("[a-z]", text)]


@pytest.mark.parametrize("piece", ["taxi to 1 with time, ", '"a": 1, ', "Override: ", "request ", "."])
def test_a_message_that_quotes_a_huge_row_is_still_translated(chinese, piece):
    header = f"{piece * 5000}z"
    translated = words.relay(f"a.csv: no column named lat; its header has {header}")
    assert translated.startswith("a.csv：没有“纬度”列；表头为 ") and translated.endswith(header[1000:])


def test_english_has_its_singulars(speaking):
    speaking("en")
    assert [words.counted(n, "{:,} carpool", "{:,} carpools") for n in (0, 1, 1000)] == [
        "0 carpools", "1 carpool", "1,000 carpools",
    ]  # fmt: skip
    accepted = "Plan 1 is accepted, with {} requests in {} carpools."
    assert words.relay(accepted.format(2, 1)) == "Plan 1 is accepted, with 2 requests in 1 carpool."
    assert words.relay(accepted.format(31, 21)) == accepted.format(31, 21)
    speaking("zh")
    assert words.counted(1, "{:,} carpool", "{:,} carpools") == "1 趟拼车"


def test_a_made_up_place_name_is_translated_and_one_on_the_map_is_not(chinese, monkeypatch):
    city = replace(street(), sites=(Site("Off Broadway", "place", (0, 0)),))
    monkeypatch.setattr(City, "place_name", lambda _, place: ("Off Broadway", "Off Baker Street")[place])
    assert [words.place(place, city) for place in (0, 1)] == ["Off Broadway", "Baker Street沿线"]


def test_a_paper_keeps_its_callers_words_and_is_printed_in_chinese(chinese, open_desk, tmp_path):
    booking = Booking("1", "On hold", "wheelchair", "Total, by the way", "Pick up at Fuel")
    ann = open_desk(street(), {Listing(Taxi("Taxi"), "None yet"): 0}, lambda office: office.call(1, 8, booking=booking))
    papers: list[Document] = []
    ann.window.line.ask(Manifest(), papers.append)
    ann.until(lambda: papers)
    pickup, drop_off = (paper := worded(papers[0])).rows
    assert pickup[:2] == ["Taxi None yet", "B1001（尚未接单）"]
    assert (pickup[3], drop_off[3]) == ("接客：Total, by the way", "送客：Pick up at Fuel")
    assert pickup[5:7] == ["On hold 1", "wheelchair"]
    printing.write_pdf(paper, tmp_path / "manifest.pdf")
    assert "未完成订单清单" in pdf_text(tmp_path / "manifest.pdf").replace(" ", "")


def test_a_refusal_for_another_operators_change_is_still_recognised(chinese, open_desk):
    ann = open_desk(street(), {Taxi("T1"): 0}, lambda office: office.call(1, 8))
    refusals = []
    ann.window.line.send(Amend("B1001", Booking(), None, 0), failed=refusals.append)
    ann.until(lambda: refusals)
    assert refusals[0].startswith("在您打开之后") and is_about_a_change(refusals[0])
    told = words.relay(f"{CHANGED} (Wu, B1: Pinned). Look again before you confirm.")
    assert is_about_a_change(told) and "Wu，B1：已锁定" in told


def test_qts_own_buttons_and_the_weekdays_follow(speaking):
    for code, expected in (("zh", ("确定", "周一三")), ("en", ("OK", "Mo We"))):
        speaking(code)
        box = QMessageBox(standardButtons=QMessageBox.StandardButton.Ok)
        assert (box.buttons()[0].text().lstrip("&"), words.weekdays({2, 0})) == expected


def test_the_option_comes_before_the_menu_and_the_menu_before_the_system(qtbot, settings, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("zh_CN"))
    qtbot.addWidget(window := QWidget())
    choice.offer_languages(menu := QMenu(window), window, settings)
    as_system, english, _ = menu.findChild(QMenu).actions()
    assert (as_system.isChecked(), choice.chosen(settings)) == (True, "zh")
    english.trigger()
    assert (choice.chosen(settings), choice.chosen(settings, "zh")) == ("en", "zh")
    as_system.trigger()
    assert "下次启动" in window.findChild(QMessageBox).text()
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("fr_FR"))
    assert choice.chosen(settings) == "en"


@pytest.mark.skipif(sys.platform != "linux", reason="it hides the fonts through fontconfig")
def test_with_no_chinese_font_it_stays_in_english_and_says_what_to_install(tmp_path):
    latin = subprocess.run(["fc-match", "-f", "%{file}", "DejaVu Sans"], capture_output=True, text=True, check=True)
    shutil.copy(latin.stdout, tmp_path)
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><dir>{tmp_path}</dir><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    program = (
        "from PySide6.QtWidgets import QApplication; from coride.console.language.choice import speak, tr;"
        "application = QApplication(); print(speak('zh'), tr('Undo'))"
    )
    environment = os.environ | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    said = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True).stdout
    assert "fonts-wqy-microhei" in said and said.endswith("Undo\n")
