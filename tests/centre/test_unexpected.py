"""A fault of ours stops the one thing that met it."""

import sqlite3
from contextlib import closing
from dataclasses import dataclass, replace
from datetime import date
from zoneinfo import ZoneInfo

import pytest

from coride.centre import commands as do
from coride.centre.batches import Batches
from coride.centre.local_link import LocalLink
from coride.centre.questions import HistoryOf, LiveQuestion, StoredQuestion
from coride.centre.refused import Unexpected
from coride.centre.service import RealService
from coride.centre.simulation import Simulation
from coride.centre.snapshot import Selection, Snapshot
from coride.centre.store import recorder
from coride.centre.store.folder import Store
from coride.centre.store.recorder import Recorder
from coride.centre.views import Views
from coride.model.clock import moment
from coride.model.request import Request, RequestState
from coride.model.taxi import Hindrance, Listing, Taxi
from coride.model.unexpected import ErrorLog
from coride.planning.live.dispatcher import Dispatcher
from coride.planning.live.settings import DispatchSettings
from tests.centre.test_local_link import status_when
from tests.towns import NOON, demo_scenario, street


class Running:
    """Each look at its clock moves that on by a second."""

    def __init__(self, folder, city, now=NOON):
        self.now = now
        self.link = LocalLink(lambda _: RealService(city, Store(folder, durable=False), wall_clock=self._tick))
        self.do(do.Enlist((Listing(Taxi("A")), Listing(Taxi("B"))), {"A": 2, "B": 3}))
        self.do(do.Configure({"batch": 2}))

    def _tick(self):
        self.now += 1
        return self.now

    def close(self):
        self.link.close()

    def do(self, command):
        return self.link.send(command).result(240)

    def dispatched(self, name):
        self.do(do.Book(Request(name, 2, 8, self.now)))
        return status_when(self.link, lambda status: status.jobs[name].taxi is not None).jobs[name]

    def in_one_turn(self, *commands):
        """They are sent from the centre's own thread, so all wait when it next looks."""
        link = self.link

        class Send(LiveQuestion):
            def answer(self, centre, who):
                return [link.send(command) for command in commands]

        return link.ask(Send()).result(30)


@pytest.fixture
def running(tmp_path):
    with closing(Running(tmp_path, street())) as running:
        yield running


def fail_once(monkeypatch, owner, name, when=lambda *_: True, error=ZeroDivisionError):
    """After it has done its work, so that there is something to take back."""
    real, failures = getattr(owner, name), [error]

    def failing(*arguments, **options):
        result = real(*arguments, **options)
        if failures and when(*arguments):
            raise failures.pop()
        return result

    monkeypatch.setattr(owner, name, failing)


def logged(caplog):
    return [record.exc_info[0] for record in caplog.records if record.levelname == "ERROR"]


def test_a_command_that_fails_half_way_changes_nothing(running, monkeypatch, caplog):
    running.do(do.Hinder({1: Hindrance.IN_ALARM}))
    running.do(do.Announce("Before."))
    running.dispatched("a")
    fail_once(monkeypatch, type(running.link._runner._service.centre), "withdraw")
    before, cancelling, after = running.in_one_turn(
        do.Configure({"company": "Mill Cabs"}), do.Cancel("a"), do.Announce("After.")
    )
    assert isinstance(cancelling.exception(30), Unexpected)
    assert (before.result(30), after.result(30), logged(caplog)) == (None, None, [ZeroDivisionError])
    running.link.watch(Selection("a"))
    status = status_when(running.link, lambda status: status.detail.job)
    assert (status.detail.job.state, len(status.detail.route)) == (RequestState.OFFERED, 2)
    assert (status.settings.company, [each.text for each in status.notices]) == ("Mill Cabs", ["Before.", "After."])
    deeds = [entry.deed.name for entry in running.link.ask(HistoryOf(None)).result(30).entries]
    assert (deeds.count("CONFIGURED"), deeds.count("STARTED"), status.totals.solo_metres) == (2, 1, 6000)
    running.do(do.Answer("a", accepts=False))
    running.now += 10
    assert running.dispatched("b").taxi == 0
    assert running.link.status().jobs["a"].taxi is None  # B is still in alarm


@pytest.mark.parametrize("error", [OverflowError, sqlite3.IntegrityError])
def test_of_several_commands_only_the_one_that_cannot_be_stored_is_refused(running, monkeypatch, caplog, error):
    real = Recorder._write_jobs

    def write_jobs(self):
        real(self)
        if "bad" in self._jobs:
            raise error

    monkeypatch.setattr(Recorder, "_write_jobs", write_jobs)
    replies = running.in_one_turn(*(do.Book(Request(name, 2, 8, NOON)) for name in ("a", "bad", "c")))
    assert [type(reply.exception(30)) for reply in replies] == [type(None), Unexpected, type(None)]
    assert (running.link.status().jobs.keys(), set(logged(caplog))) == ({"a", "c"}, {error})
    assert running.dispatched("d")


def test_a_fault_in_saving_the_settings_repeats_no_command_that_is_stored(running, monkeypatch, caplog):
    fail_once(monkeypatch, recorder, "save_settings")
    replies = running.in_one_turn(do.Configure({"company": "Mill Cabs"}), do.Book(Request("a", 2, 8, NOON)))
    assert ([reply.result(30) for reply in replies], logged(caplog)) == ([None, None], [ZeroDivisionError])


@pytest.mark.parametrize("kind", [LiveQuestion, StoredQuestion])
def test_a_question_that_fails_is_refused(running, caplog, kind):
    @dataclass
    class Failing(kind):
        def answer(self, *_):
            return 1 / 0

    assert isinstance(running.link.ask(Failing()).exception(30), Unexpected)
    assert running.dispatched("a") and logged(caplog) == [ZeroDivisionError]


@pytest.mark.parametrize(
    ("owner", "name"),
    [(Dispatcher, "propose"), (Batches, "begin"), (Batches, "adopt"), (Views, "fleet"), (Views, "detail")],
)
def test_dispatch_goes_on_after_a_fault_in_a_batch_or_a_snapshot(running, monkeypatch, caplog, owner, name):
    fail_once(monkeypatch, owner, name, when=lambda *_: "a" in running.link.status().jobs)
    assert running.dispatched("a") and running.dispatched("b")
    status_when(running.link, lambda _: logged(caplog) == [ZeroDivisionError])
    deeds = [entry.deed.name for entry in running.link.ask(HistoryOf("a")).result(30).entries]
    assert deeds == ["BOOKED", "OFFERED"]


def test_a_simulation_brings_its_riders_home_after_a_fault(demo, monkeypatch, caplog):
    fail_once(monkeypatch, Batches, "adopt", when=lambda batches, _: batches._state.totals.picked_up > 5)
    scenario = demo_scenario(demo, minutes=2, taxis=20)
    with closing(LocalLink(lambda progress: Simulation(scenario, DispatchSettings(), progress), 3000)) as link:
        last = status_when(link, lambda status: isinstance(status, Snapshot) and status.finished)
    assert logged(caplog) == [ZeroDivisionError]
    assert last.totals.picked_up + last.totals.unserved == len(scenario.demand)


def test_an_error_that_keeps_coming_is_logged_ever_less_and_hides_no_other(caplog):
    errors = ErrorLog("coride")
    for action in [*[lambda: 1 / 0] * 100, lambda: [][0]]:
        try:
            action()
        except Exception:
            errors.note("It has failed")
    assert logged(caplog) == [*[ZeroDivisionError] * 11, IndexError]


def test_the_hours_of_the_speeds_follow_summer_time(tmp_path):
    """The city is half as fast from 08:00 to 09:00 on its clocks."""
    hours = tuple(1800 if hour == 8 else 3600 for hour in range(24))
    city = replace(street(), zone=ZoneInfo("America/New_York"), hours=hours)
    with closing(Running(tmp_path, city, moment(date(2026, 3, 7), 8 * 3600, city.zone))) as running:
        winter = running.dispatched("a").direct_seconds
        running.now = moment(date(2026, 3, 8), 8 * 3600, city.zone)
        status_when(running.link, lambda status: status.now > running.now - 100)
        running.do(do.Cancel("a"))
        assert running.dispatched("b").direct_seconds == pytest.approx(1200, abs=1) == winter
