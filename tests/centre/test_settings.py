import re
import tomllib
from pathlib import Path

import pytest

from coride.centre.commands import Configure, Refused
from coride.centre.questions import HistoryOf
from coride.centre.settings import Mode, Settings, declarations, hundredths
from coride.centre.store.settings_file import read_settings, save_settings, settings_template
from coride.model.errors import InputError
from coride.model.taxi import Taxi

TYPED = '# ours\nmode = "Suggest"  # for now\ncompany = "Zoë’s Taxis 出租车"\nrho = 0.35\nreposition = false\n'
AREA = {"lat": 22.5, "lon": 60.1, "rho": 0.9}


@pytest.fixture
def file(tmp_path):
    return tmp_path / "settings.toml"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("max_wiat = 300", "max_wiat is not a known key"),
        ("[dispatch]\nbatch = 5", "dispatch is not a known key"),
        ("rho_areas = [{lat = 1, lon = 2, share = 1}]", "rho_areas.1.share is not a known key"),
        ("batch = 0", "batch is wrong: .* greater than or equal to 1"),
        ("batch = 2.5", "batch is wrong"),
        ("batch = true", "batch is wrong"),
        ("rho = true", "rho is wrong"),
        ('max_wait = "5 min"', "max_wait is wrong"),
        ('mode = "auto"', "mode is wrong: .*'automatic', 'suggest' or 'manual'"),
        ("rho = 50", "rho is wrong"),
        ("rho = nan", "rho is wrong"),
        ("rho = 0.333", "rho is wrong: .* multiple of 0.01"),
        ("keep_callers = 0", "keep_callers is wrong"),
        ("\nmode = manual", "not valid TOML: .*line 2"),
        ("batch = 5\nbatch = 6", "not valid TOML: .*line 2"),
    ],
)
def test_a_bad_file_is_named_with_its_key_and_the_cause(file, text, cause):
    file.write_text(text)
    with pytest.raises(InputError, match=rf"settings\.toml: {cause}"):
        read_settings(file.parent)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_file_reads_and_is_changed_the_same_however_it_was_saved(file, encoding, line_end):
    file.write_bytes(TYPED.replace("\n", line_end).rstrip().encode(encoding))
    settings = read_settings(file.parent)
    assert settings == Settings(mode=Mode.SUGGEST, company="Zoë’s Taxis 出租车", rho=0.35, reposition=False)
    save_settings(file.parent, settings := settings.changed(batch=5), ["batch"])
    assert read_settings(file.parent) == settings


def test_every_setting_goes_to_the_file_and_back(file):
    others = {"mode": "manual", "reposition": False, "sharing": "fixed", "rho": 0.07, "rho_areas": [AREA, AREA]}
    numbers = {each.key: each.most for each in declarations() if each.most}
    others |= {"phone": "+1 555 0199", "page_address": "https://cabs.example"}
    settings = Settings(**others, **numbers, company='"Q" \\ Cabs\n[x] #1')
    assert all(getattr(settings, each.key) != each.default for each in declarations())
    for wanted in (settings, Settings()):
        save_settings(file.parent, wanted, Settings.model_fields)
        assert read_settings(file.parent) == wanted


def test_every_hundredth_is_a_rho():
    assert [100 * hundredths(Settings(rho=n / 100).rho) for n in range(101)] == list(range(101))


def test_the_template_sets_nothing_and_shows_the_defaults():
    assert tomllib.loads(settings_template()) == {}
    shown = tomllib.loads("\n".join(re.findall(r"(?m)^# (\w+ = .*)", settings_template())))
    assert shown == Settings().model_dump(mode="json", exclude_none=True)


def test_a_saved_setting_takes_the_place_of_its_commented_default(file):
    save_settings(file.parent, Settings(batch=5, rho=0.4), ["batch", "rho"])
    expected = settings_template().replace("# batch = 30", "batch = 5").replace("# rho is not set", "rho = 0.4")
    assert file.read_text(encoding="utf-8") == expected


def test_a_change_keeps_the_users_comments_and_what_they_edited_meanwhile(open_office):
    office = open_office({Taxi("T"): 0})
    file = office.folder / "settings.toml"
    assert file.read_text(encoding="utf-8") == settings_template()
    file.write_text(f"{TYPED}\n[[rho_areas]]  # the airport\nlat = 22.5\nlon = 60.1\nrho = 0.9\n", encoding="utf-8")
    office.do(Configure({"max_wait": 420, "mode": "manual", "batch": 30}))
    office.restart()
    settings, text = office.centre.settings, file.read_text(encoding="utf-8")
    assert (settings.max_wait, settings.mode, settings.rho, settings.rho_areas[0].rho) == (420, "manual", 0.35, 0.9)
    assert all(comment in text for comment in ("# ours", "# for now", "# the airport")) and "batch" not in text
    changes = [(each.who, str(each)) for each in office.read(HistoryOf(None)).entries if "Setting" in str(each)]
    assert changes == [("Ann", "Setting max_wait: 300 → 420"), ("Ann", "Setting mode: automatic → manual")]
    office.do(Configure({"rho_areas": [AREA | {"rho": 0.2}], "rho": None, "effort": 3}))
    assert read_settings(office.folder) == office.centre.settings


def test_an_area_keeps_its_own_rho_and_one_that_is_off_the_map_is_named(open_office):
    office = open_office({})
    lat, lon = office.city.network.positions[19].tolist()
    office.do(Configure({"rho": 0.2, "rho_areas": [{"lat": lat, "lon": lon, "rho": 0.9}, AREA | {"lat": 23}]}))
    office.restart()
    assert [float(office.centre.occupancy.rho(place)) for place in (3, 19)] == [0.2, 0.9]
    assert [notice.values for notice in office.centre.ledger.notices] == [(23, 60.1)]


def test_a_bad_change_is_refused_whole(open_office):
    office = open_office({})
    for changes, cause in (({"batch": 5, "rho": 2}, "rho is wrong"), ({"bacth": 5}, "bacth is not a known key")):
        with pytest.raises(Refused, match=cause):
            office.do(Configure(changes))
    assert office.centre.settings == read_settings(office.folder) == Settings()


def test_a_file_that_was_broken_meanwhile_is_not_overwritten_and_does_not_stop_the_centre(open_office):
    office = open_office({Taxi("T"): 0})
    (file := office.folder / "settings.toml").write_text("mode = ")
    office.do(Configure({"batch": 5}))
    (notice,) = office.centre.ledger.notices
    assert "not valid TOML" in notice.text.format(*notice.values) and file.read_text() == "mode = "
    assert office.read(HistoryOf(office.call(0, 3))).trip and office.centre.settings.batch == 5


def test_the_manual_lists_every_setting_as_it_is_declared():
    manual = (Path(__file__).parents[2] / "docs" / "settings.md").read_text(encoding="utf-8")
    defaults = dict(re.findall(r"(?m)^# (\w+) = (.*)", settings_template()))

    def row(each):
        default = f"`{defaults[each.key]}`" if each.key in defaults else "Not set"
        limits = f"{each.least:,} to {each.most:,} {each.unit}" if each.most else ""
        return f"| `{each.key}` | {default} | {limits} | {each.help} |"

    assert re.findall(r"(?m)^\| `\w+` \|.*", manual) == list(map(row, declarations()))
