import pytest

from coride.centre.commands import Configure
from coride.centre.jobs import Booking
from coride.model.taxi import Listing, Taxi
from tests.towns import Office, street


@pytest.fixture
def office(tmp_path):
    """It is running. B1001 has paid 15.40, and B1002 is waiting."""
    office = Office(street(), tmp_path / "data", {Listing(Taxi("T"), "李伟"): 0})
    office.do(Configure({"company": "Mill Cabs"}))
    office.call(0, 3, booking=Booking("555 0100", "[bold]Mei"))
    office.serve(0, 2)
    office.call(3, 9, booking=Booking("555 0101", "Omar", "\x1b[2Jgate"))
    yield office
    office.close()


@pytest.fixture
def centre(coride, office):
    return lambda *arguments: coride("centre", *arguments, "--data", office.folder)


def test_papers_as_json(centre):
    assert centre("receipt", "B1001", "--json")[1]["total"] == {"Item": "Total", "Amount": "15.40"}
    (shift,) = centre("takings", "--json")[1]["rows"]
    assert (shift["Driver"], shift["Rides"], shift["Collected"]) == ("李伟", 1, "15.40")
    assert centre("takings", "--date", "2013-10-23", "--json")[1]["rows"] == []
    assert [ride["Request"] for ride in centre("statement", shift["Shift"], "--json")[1]["rows"]] == ["B1001"]
    assert centre("audit", "B1002", "--json")[1]["rows"][0]["Who"] == "Ann"
    assert centre("audit", "--json")[1]["rows"][-1]["What"] == "Setting company:  → Mill Cabs"


def test_names_and_notes_stay_text_in_a_terminal(centre):
    receipt, manifest = centre("receipt", "B1001")[1], centre("manifest")[1]
    assert receipt.startswith("Mill Cabs") and "[bold]Mei" in receipt and "Simulated" not in receipt
    assert "[2Jgate" in manifest and "\x1b" not in manifest


def test_papers_as_files(centre, tmp_path):
    assert centre("takings", "--out", tmp_path / "day.csv") == (0, "", "")
    assert (tmp_path / "day.csv").read_text("utf-8-sig").splitlines()[1:] == [
        "1,T,李伟,1,12.40,12.40,3.00,15.40,0.00,15.40"
    ]
    centre("manifest", "--out", tmp_path / "jobs.HTML")
    assert "<td>Omar 555 0101</td>" in (tmp_path / "jobs.HTML").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["receipt", "B9"], "Request B9 has no receipt: it is unknown"),
        (["receipt", "B1002"], "Request B1002 has no receipt: it is offered"),
        (["statement", 7], "There is no shift 7"),
        (["audit", "B9"], "There is no request B9"),
        (["manifest", "--out", "jobs.pdf"], "does not end in .csv or .html"),
        (["restore"], "there is no such backup"),
    ],
)
def test_what_is_not_there_is_named(centre, arguments, cause):
    status, out, err = centre(*arguments)
    assert (status, out) == (2, "") and cause in err


@pytest.mark.parametrize("command", ["takings", "manifest", "audit", "backup", "restore", "settings"])
def test_a_misspelt_folder_is_an_error_and_is_not_made(coride, tmp_path, command):
    status, _, err = coride("centre", command, "--data", tmp_path / "dtaa")
    assert status == 2 and "dtaa" in err and not (tmp_path / "dtaa").exists()


def test_settings_are_listed_and_checked_and_a_slip_in_them_does_not_keep_the_manifest_back(centre, office):
    assert centre("settings", "--json")[1].items() >= {"company": "Mill Cabs", "batch": 30, "rho": None}.items()
    assert centre("settings")[1].splitlines()[5].split()[:2] == ["reposition", "true"]
    (office.folder / "settings.toml").write_text("bacth = 5")
    assert centre("settings") == (2, "", f"coride: {office.folder / 'settings.toml'}: bacth is not a known key\n")
    status, out, err = centre("manifest")
    assert status == 0 and "Omar" in out and "bacth" in err


def test_back_up_and_restore(centre, office):
    assert centre("backup")[1].startswith(f"Backed up to {office.folder / 'backups'}")
    office.serve(0, 2)
    assert "another centre is running" in centre("restore")[2]
    office.close()
    assert "What it replaced is in" in centre("restore")[1]
    assert centre("takings", "--json")[1]["facts"]["Rides"] == "1"
    (replaced,) = office.folder.glob("replaced-*/centre.sqlite")
    assert centre("restore", replaced)[0] == 0
    assert centre("takings", "--json")[1]["facts"]["Rides"] == "2"
