"""The data folder: its lock, a full disk, damage, upgrades, backups and retention."""

import os
import random
import sqlite3
import subprocess
import sys
import threading
import time
from contextlib import closing, contextmanager

import pytest

from coride.centre import archive
from coride.centre.commands import Cancel, Configure, Enlist, Refused
from coride.centre.jobs import Booking
from coride.centre.local_link import LocalLink
from coride.centre.questions import Backup, HistoryOf, LiveQuestion, Manifest, PastOf, ReceiptOf, TripsOfCaller
from coride.centre.service import RealService
from coride.centre.simulation import Simulation
from coride.centre.snapshot import Snapshot
from coride.centre.store import database
from coride.centre.store.backups import back_up, back_up_daily, backups, restore_backup
from coride.centre.store.database import StoreFault
from coride.centre.store.folder import Store, peek
from coride.centre.store.rows import TRACK_BLOCK
from coride.model.clock import DAY
from coride.model.errors import InputError
from coride.model.progress import Stopped
from coride.model.taxi import Listing, Taxi, TaxiState
from coride.planning.live.settings import DispatchSettings
from coride.taxibox.bridge.logbook import Logbook
from tests.centre.test_local_link import status_when
from tests.towns import NOON, demo_scenario, street

ZOE = Booking("(212) 555-0147", "Zoe Quillfeather", "side door", "12 Mill Lane", "The clinic")


@pytest.fixture
def office(open_office):
    """B1001 has been paid, and B1002 is waiting for its taxi."""
    office = open_office({Taxi("T0"): 0, Taxi("T1"): 18})
    office.call(0, 3, booking=ZOE)
    office.serve(0, 2)
    office.call(17, 12, booking=Booking("5550100", "Omar"))
    return office


@pytest.fixture
def file(office):
    office.close()
    return office.folder / "centre.sqlite"


def edit(file, script):
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(script)


def linked(office):
    office.close()
    return closing(
        LocalLink(lambda _: RealService(street(), Store(office.folder), wall_clock=lambda: office.time), operator="Ann")
    )


def running(link):
    return status_when(link, lambda status: isinstance(status, Snapshot))


@contextmanager
def files_limited_to(size):
    """The system refuses to write any more, as on a full disk."""
    resource = pytest.importorskip("resource")
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def simulate(demo, folder):
    with closing(Store(folder)) as store:
        Simulation(demo_scenario(demo, minutes=1, taxis=5), DispatchSettings(), store=store).commit()


def test_a_second_centre_on_a_folder_is_refused_until_the_first_has_closed(office):
    program = "import sys, pathlib, coride.centre.store.folder as f; f.Store(pathlib.Path(sys.argv[1]))"
    other = subprocess.run([sys.executable, "-c", program, office.folder], capture_output=True, text=True)
    assert "another centre is running on this folder" in other.stderr
    for refused in (Store, lambda folder: restore_backup(folder, back_up(folder))):
        with pytest.raises(InputError, match="another centre is running"):
            refused(office.folder)
    office.do(Cancel("B1002"))
    office.restart()
    assert not office.jobs


def test_a_simulation_and_a_real_centre_never_share_a_folder(demo, file, open_office, tmp_path):
    before = file.read_bytes()
    with pytest.raises(InputError, match="holds a real centre, and the two never mix"):
        simulate(demo, file.parent)
    simulate(demo, tmp_path / "demo")
    with pytest.raises(InputError, match="holds a simulation, and the two never mix"):
        open_office({}, folder="demo")
    with pytest.raises(InputError, match="holds a real centre, and the two never mix"):
        restore_backup(file.parent, back_up(tmp_path / "demo"))
    assert file.read_bytes() == before


def test_a_database_that_cannot_grow_says_so_and_stores_everything_once_it_can(office):
    connection = office.service.store.database
    connection.execute("PRAGMA max_page_count = 1")  # which SQLite raises to the present size
    with pytest.raises(StoreFault, match=r"centre\.sqlite: the disk is full"):
        for _ in range(20):
            office.call(3, 9, booking=ZOE._replace(note="long " * 400))
    booked = {name for name, job in office.jobs.items() if job.is_open}
    assert len(office.read(Manifest()).rows) == 2 * (len(booked) - 1)
    connection.execute("PRAGMA max_page_count = 100000")
    office.service.commit()
    office.restart()
    assert office.jobs.keys() == booked


def test_while_nothing_can_be_written_nothing_is_acknowledged_or_shown_and_then_it_is(office, monkeypatch):
    monkeypatch.setattr("coride.centre.runner._RETRY_AFTER", 0.01)
    with linked(office) as link:
        running(link)
        with files_limited_to((office.folder / "centre.sqlite-wal").stat().st_size):
            cancelling = link.send(Cancel("B1002"))
            stuck = status_when(link, lambda status: status.fault)
            refusal, is_acknowledged = link.send(Configure({"batch": 5})).exception(30), cancelling.done()
            caller = link.ask(TripsOfCaller("5550100")).result(30)[0]
        assert "Is the disk full" in stuck.fault and isinstance(refusal, Refused) and stuck.fault in str(refusal)
        assert (is_acknowledged, stuck.jobs["B1002"].is_open, caller.ended) == (False, True, None)
        cancelling.result(30)
        assert (link.status().fault, link.ask(HistoryOf("B1002")).result(30).trip.state) == ("", "cancelled")


def test_on_a_full_disk_a_centre_does_not_start_but_its_manifest_can_be_read(office, file):
    before = file.read_bytes()
    with files_limited_to(0):
        with pytest.raises(StoreFault, match="Is the disk full"):
            office.open()
        manifest = office.read(Manifest())
    assert (len(manifest.rows), file.read_bytes()) == (2, before)


def test_the_records_show_what_was_sent_before_and_do_not_wait_for_a_busy_centre(office):
    class Busy(LiveQuestion):
        def answer(self, centre, who):
            return is_answered.wait(30)

    is_answered = threading.Event()
    with linked(office) as link:
        running(link)
        link.send(Cancel("B1002"))
        assert link.ask(HistoryOf("B1002")).result(30).trip.state == "cancelled"
        busy = link.ask(Busy())
        link.ask(TripsOfCaller(ZOE.phone)).add_done_callback(lambda _: is_answered.set())
        assert busy.result(60)
    assert isinstance(link.ask(Manifest()).exception(30), Refused)


def test_an_order_that_breaks_the_centre_is_answered_too(office):
    with linked(office) as link:
        assert isinstance(link.send(Enlist(None)).exception(30), Refused)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: b"id,lat,lon\n" * 1000,
        lambda data: data[: len(data) // 2],
        lambda data: data[:8192] + bytes(8192) + data[16384:],
        lambda data: data.replace(b"CREATE TABLE taxis", b"CREATE \xff\xfeBLE taxis"),
        lambda data: data.replace(b'"booking":1002', b'"booking"?1002'),
        lambda data: data.replace(b'["B1002","pickup"]', b'["B1007","pickup"]'),
        lambda data: data.replace(b"B1002offered", b"B1003offered"),
    ],
    ids=["empty", "text", "cut short", "zeroed pages", "schema", "facts", "route", "row against index"],
)
def test_a_damaged_database_is_named_and_left_as_it_is_and_a_backup_replaces_it(office, file, damage):
    back_up(office.folder)
    file.write_bytes(damaged := damage(file.read_bytes()))
    with pytest.raises(StoreFault, match=r"centre\.sqlite: the database is damaged.*coride centre restore"):
        office.open()
    assert file.read_bytes() == damaged
    _, aside = restore_backup(office.folder)
    office.open()
    assert (list(office.jobs), (aside / file.name).read_bytes()) == (["B1002"], damaged)


def test_whichever_page_is_overwritten_the_centre_does_not_start_on_it(office, file):
    whole, noise = file.read_bytes(), random.Random(0)
    for start in range(0, len(whole), 4096):
        file.write_bytes(damaged := whole[:start] + noise.randbytes(4096) + whole[start + 4096 :])
        with pytest.raises(StoreFault, match="damaged"):
            office.open()
        assert file.read_bytes() == damaged


def test_a_garbled_cell_of_the_past_is_called_damage_when_it_is_read(office, file):
    edit(file, "UPDATE audit SET deed = 'BOOKEF' WHERE request = 'B1001'")
    with pytest.raises(StoreFault, match=r"damaged.*BOOKEF"):
        office.read(HistoryOf("B1001"))


def test_a_commit_waits_for_the_disk(tmp_path):
    """No kill shows this, for the system's cache outlives a process. A power cut would."""
    with closing(Store(tmp_path)) as store:
        modes = [store.database.execute(f"PRAGMA {name}").fetchone()[0] for name in ("synchronous", "fullfsync")]
    assert modes == [2, 1]


def test_a_database_that_is_gone_from_beside_its_log_is_not_made_anew(office, file):
    file.unlink()
    (log := file.with_name("centre.sqlite-wal")).write_bytes(b"the last bookings")
    with pytest.raises(StoreFault, match=r"is missing, but centre\.sqlite-wal is there"):
        office.open()
    assert (file.exists(), log.read_bytes()) == (False, b"the last bookings")


def test_a_newer_schema_is_refused_by_all_that_read_it(office, file):
    edit(file, "PRAGMA user_version = 99; ALTER TABLE facts RENAME TO about")
    before = file.read_bytes()
    for use in (office.open, lambda: peek(office.folder), lambda: office.read(Manifest())):
        with pytest.raises(StoreFault, match="schema 99 is from a newer coRide"):
            use()
    assert file.read_bytes() == before


def test_an_upgrade_backs_up_first_and_a_step_that_fails_leaves_the_version_before(office, file, monkeypatch):
    released = database.migrations()
    steps = [
        "CREATE TABLE depots (name TEXT); -- ends in a comment",
        "DELETE FROM requests; INSERT INTO nowhere VALUES (1)",
    ]
    monkeypatch.setattr(database, "migrations", lambda: released + steps)
    with pytest.raises(StoreFault, match="from an older coRide"):
        office.read(Manifest())
    with pytest.raises(StoreFault, match="no such table: nowhere"):
        office.open()
    (backup,) = backups(office.folder)
    assert [database.inspect(each, whole=True) for each in (backup, file)] == [len(released), len(released) + 1]
    steps[1] = "INSERT INTO depots VALUES ('North')"
    office.restart()
    office.restart()
    assert office.service.store.database.execute("SELECT count(*) FROM depots").fetchone()[0] == 1
    assert (list(office.jobs), len(backups(office.folder))) == (["B1002"], 2)


def test_a_backup_is_of_one_moment_while_the_centre_goes_on(office, tmp_path, monkeypatch):
    monkeypatch.setattr(database, "_PAGES_AT_ONCE", 4)
    backup = back_up(office.folder, tmp_path / "stick" / "copy.sqlite", check_in=lambda: office.wait(30))
    assert office.time >= NOON + 300 + 5 * 30 and list(backup.parent.iterdir()) == [backup]
    office.do(Cancel("B1002"))
    office.close()
    office.folder = tmp_path / "new"
    assert restore_backup(office.folder, backup) == (backup, None)
    assert peek(office.folder)["clock"] == NOON + 300
    office.open()
    assert (list(office.jobs), str(office.read(ReceiptOf("B1001")).total[1])) == (["B1002"], "15.40")


def test_a_backup_replaces_nothing_but_another_backup(office, open_office, tmp_path):
    (letter := tmp_path / "letter.txt").write_text("Dear all")
    other = open_office({}, folder="other")
    for taken in (letter, other.folder / "centre.sqlite", office.folder / "settings.toml", tmp_path):
        with pytest.raises(InputError, match="backup"):
            office.read(Backup(taken))
    assert letter.read_text() == "Dear all"
    assert office.read(Backup(tmp_path / "copy")) == office.read(Backup(tmp_path / "copy"))


def test_a_backup_that_is_stopped_or_of_a_damaged_database_leaves_no_file(office, file):
    def stop():
        raise Stopped

    with pytest.raises(Stopped):
        back_up(office.folder, check_in=stop)
    for first in (8192, 4096):
        file.write_bytes(file.read_bytes()[:first] + bytes(4096) + file.read_bytes()[first + 4096 :])
        with pytest.raises(StoreFault, match=r"centre\.sqlite: the database is damaged"):
            back_up(office.folder)
    assert not list((office.folder / "backups").iterdir())


def test_a_backup_holds_the_whole_folder_and_brings_back_no_revoked_operator(office, tmp_path):
    files = {"operators.json": b"{}" * 2**20, "gateway.toml": b"keep_days = 9", "settings.toml": b"batch = 5"}
    for name, content in files.items():
        (office.folder / name).write_bytes(content)
    with closing(Logbook(office.folder)) as logbook:
        logbook.note("alarm", "7", "smoke")
        logbook.commit()
        backup = back_up(office.folder, tmp_path / "out" / "copy.sqlite")
        logbook.note("alarm", "7", None)
        logbook.commit()
    assert list(backup.parent.iterdir()) == [backup]
    office.close()
    (office.folder / "operators.json").write_bytes(b"revoked")
    for folder, own in ((tmp_path / "new", {}), (office.folder, {"operators.json": b"revoked"})):
        _, aside = restore_backup(folder, backup)
        assert {name: (folder / name).read_bytes() for name in files} == files | own
        with closing(Logbook(folder)) as logbook:
            assert logbook.notes("alarm") == {"7": "smoke"}
        assert back_up(folder)
    assert (aside / "devices.sqlite").is_file()


def test_damage_to_the_devices_records_does_not_stop_a_backup(office, caplog):
    (office.folder / "devices.sqlite").write_bytes(b"damaged" * 1000)
    assert back_up(office.folder).is_file() and "without the devices' records" in caplog.text


def test_a_damaged_backup_is_not_restored(office, file):
    backup, before = back_up(office.folder), file.read_bytes()
    backup.write_bytes(backup.read_bytes()[:8192] + bytes(4096) + backup.read_bytes()[12288:])
    with pytest.raises(StoreFault, match=f"{backup.name}: the database is damaged"):
        restore_backup(office.folder)
    assert file.read_bytes() == before


def test_daily_backups_are_a_day_apart_and_only_their_own_oldest_go(office):
    by_hand, folder = back_up(office.folder), office.folder / "backups"
    (folder / ".daily-cut-short.sqlite.part").touch()
    for days in (3, 2, 1.01):
        (old := folder / f"daily-{days}.sqlite").touch()
        os.utime(old, (time.time() - days * DAY,) * 2)
    assert back_up_daily(office.folder, 0, lambda: None) is None
    made = back_up_daily(office.folder, 2, lambda: None)
    assert back_up_daily(office.folder, 2, lambda: None) is None
    assert set(folder.iterdir()) == {by_hand, old, made}


def test_a_real_centre_backs_itself_up_and_tells_when_it_cannot(office, monkeypatch):
    monkeypatch.setattr(archive, "_FIRST_LOOK", 0)
    (in_the_way := office.folder / "backups").touch()
    with linked(office) as link:
        running(link)
        assert "daily backup has failed" in status_when(link, lambda status: status.notices).notices[0].text
    in_the_way.unlink()
    with linked(office) as link:
        status_when(link, lambda _: backups(office.folder))
    assert database.inspect(backups(office.folder)[0], whole=True)


def test_a_taxis_track_and_jobs_can_be_read_for_any_period(office):
    office.do(Enlist(tuple(Listing(Taxi(f"N{n}")) for n in range(TRACK_BLOCK)), {f"N{TRACK_BLOCK - 1}": 7}))
    for _ in range(3):
        office.wait(100)
    at, (track, trips) = office.city.network.positions, office.read(PastOf(0, NOON, NOON + 301))
    assert [trip.id for trip in trips] == ["B1001"] and not office.read(PastOf(0, NOON, NOON + 300)).trips
    assert track.times.tolist() == [NOON + 300] and track.positions == pytest.approx(at[[3]], abs=1e-6)
    assert office.read(PastOf(1, NOON, NOON + DAY)).track.states[-1] == TaxiState.TO_PICKUP
    latest = office.read(PastOf(TRACK_BLOCK + 1, NOON, NOON + DAY)).track
    assert latest.positions == pytest.approx(at[[7, 7, 7]], abs=1e-6)


def test_old_tracks_and_callers_details_go_but_the_money_and_open_requests_stay(office):
    def fixes():
        return (office.read(PastOf(0, 0, 2**40)).track.times - NOON).tolist()

    office.do(Configure({"keep_tracks": 1, "keep_callers": 2}))
    office.wait(DAY - 60)
    assert fixes() == [300, DAY + 240]
    office.wait(DAY)
    assert fixes() == [DAY + 240, 2 * DAY + 240] and office.read(TripsOfCaller(ZOE.phone))
    office.wait(120)
    receipt = office.read(ReceiptOf("B1001"))
    assert not office.read(TripsOfCaller(ZOE.phone)) and str(receipt.total[1]) == "15.40"
    assert office.read(TripsOfCaller("5550100"))[0].booking.name == "Omar"
    office.close()
    everything = b"".join(path.read_bytes() for path in office.folder.iterdir())
    assert b"Omar" in everything
    assert not [text for text in (*ZOE, "2125550147") if text.encode() in everything]


@pytest.mark.parametrize("typed", ["2125550147", "+1 212-555-0147", "２１２ ５５５ ０１４７", "٢١٢٥٥٥٠١٤٧"])  # noqa: RUF001
def test_a_caller_is_found_however_the_number_is_typed(office, typed):
    office.call(3, 1, booking=ZOE._replace(phone="212.555.0147"))
    assert [trip.id for trip in office.read(TripsOfCaller(typed))] == ["B1003", "B1001"]
    assert office.read(TripsOfCaller("")) == office.read(TripsOfCaller("' OR 1=1 --")) == []


def test_a_backup_that_was_copied_into_place_by_hand_can_be_backed_up(file):
    back_up(file.parent).replace(file)
    (file.parent / "settings.toml").write_text("batch = 7\n")
    backup = back_up(file.parent)
    (file.parent / "settings.toml").unlink()
    restore_backup(file.parent, backup)
    assert (file.parent / "settings.toml").read_text() == "batch = 7\n"
