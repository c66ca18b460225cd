"""The link itself. It asks for the news several times a second, and for ever while it is cut off."""

import logging
import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pydantic_core import from_json

from coride.centre.commands import AcceptPlan, Order, StartPlanning, StopPlanning
from coride.centre.link import Failed, Starting, Status
from coride.centre.planning_desk import PlanningDesk, Present
from coride.centre.questions import LiveQuestion, Question, T
from coride.centre.refused import Refused
from coride.centre.snapshot import Selection, Snapshot
from coride.fares.pricing import Pricing
from coride.fares.tariff import load_tariff
from coride.model.errors import InputError
from coride.model.futures import running_future, settle
from coride.model.progress import Stopped
from coride.model.request import Request
from coride.roads.saved_places import SavedPlaces
from coride.web.remote import errands
from coride.web.remote.city_cache import CityCache
from coride.web.remote.client import LONG_PATIENCE, Client, CutOff, LoggedOut
from coride.web.remote.devices import RemoteDevices
from coride.web.wire.catalogue import dumped
from coride.web.wire.mirror import Mirror
from coride.web.wire.news import Watch
from coride.web.wire.plans import Acceptance, PlanSheet

_BETWEEN_NEWS, _BETWEEN_TRIES = 0.15, 1
_log = logging.getLogger(__name__)


class RemoteLink:
    """Plans ahead are worked out on this machine, from its own files. Only an accepted one goes to the centre."""

    _mirror: Mirror

    def __init__(self, client: Client, cache: Path | None = None) -> None:
        """`cache` is where the centre's city is kept, if not in the user's own."""
        self.client, self.url, self.operator = client, client.url, client.login.name
        self._cities = CityCache(client, cache)
        self.places: SavedPlaces = errands.RemotePlaces(client)
        self._status: Status = Starting(f"Connecting to {client.url}")
        self._selection, self._desk = Selection(), PlanningDesk()
        self._as_seen: dict[str, Request] = {}
        self._in_order, self._aside = ThreadPoolExecutor(1, "coride-send"), ThreadPoolExecutor(4, "coride-ask")
        self._devices, self._has_gateway = RemoteDevices(client, self._aside), False
        self._unshown: queue.SimpleQueue[Callable[[], None]] = queue.SimpleQueue()
        """Each acknowledges a command, which must wait until a snapshot shows what it did."""
        self._closing, self._hurry = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="coride-news")
        self._thread.start()

    @property
    def devices(self) -> RemoteDevices | None:
        return self._devices if self._has_gateway else None

    def status(self) -> Status:
        return self._status

    def send(self, command: Order) -> Future[Any]:
        self._in_order.submit(self._carry_out, command, reply := running_future())
        return reply

    def ask(self, question: Question[T]) -> Future[T]:
        workers = self._in_order if isinstance(question, LiveQuestion) else self._aside
        return workers.submit(self._if_connected, partial(errands.answer, self.client, question))

    def watch(self, selection: Selection) -> None:
        self._selection = selection
        self._hurry.set()

    def close(self) -> None:
        if self._closing.is_set():
            return
        self._closing.set()
        self._hurry.set()
        for workers in (self._in_order, self._aside):
            workers.shutdown()
        self._thread.join()
        self._acknowledge(self._taken())
        self._desk.close()
        with suppress(Refused):
            self.client.call("POST", "/api/logout", may_log_in=False, timeout=1)
        self._devices.close()
        self.client.close()

    def _if_connected(self, errand: Callable[[], T]) -> T:
        """A quick no, rather than a queue of stale commands that all go off when the centre is back."""
        if not isinstance(status := self._status, Snapshot) or status.cut_off:
            raise CutOff("This console is cut off from the centre. Nothing was changed.")
        return errand()

    def _carry_out(self, command: Order, reply: Future[Any]) -> None:
        outcome: Future[Any] = running_future()
        settle(outcome, partial(self._if_connected, partial(self._do, command)))
        self._unshown.put(partial(settle, reply, outcome.result))
        self._hurry.set()

    def _do(self, command: Order) -> Any:
        match command:
            case StartPlanning(brief):
                mirror, snapshot = self._mirror, self._status
                assert isinstance(snapshot, Snapshot)
                jobs = snapshot.jobs.values()
                self._desk.start(
                    brief, Present(mirror.city, mirror.travel, mirror.pricing, jobs, snapshot.now, snapshot.rho)
                )
                self._as_seen = {job.request.id: job.request for job in jobs if job.ahead}
            case StopPlanning():
                self._desk.stop()
            case AcceptPlan(priced, is_new):
                seen = {name: self._as_seen[name] for name in priced.plan.carpool_of.keys() & self._as_seen.keys()}
                return errands.carry_out(self.client, Acceptance(PlanSheet.of(priced), is_new, seen))
            case _:
                return errands.carry_out(self.client, command)
        return None

    def _run(self) -> None:
        try:
            self._begin()
            while not self._closing.is_set():
                self._hurry.clear()
                unshown = self._taken()
                is_heard = self._listen()
                self._acknowledge(unshown)
                self._hurry.wait(_BETWEEN_NEWS if is_heard else _BETWEEN_TRIES)
        except Stopped:
            pass
        except Refused as refusal:
            self._status = Failed(InputError(str(refusal).rstrip(".")))
        except Exception as error:
            if not isinstance(error, InputError):
                _log.exception("The link to the centre has failed")
            self._status = Failed(error)

    def _begin(self) -> None:
        self.client.log_in()
        self._report("Fetching the city", None)
        city = self._cities.city()
        travel = city.travel(int(self.client.call("GET", "/api/public/centre").json()["now"]), self._report)
        city.place_name(0)  # these two build and compile what no window should wait for
        travel.path(city.network.graph, 0, 1)
        self._mirror = Mirror(city, travel, Pricing(load_tariff(city.tariff), city.zone))
        self._report("Catching up with the centre", None)
        self._take_news(timeout=LONG_PATIENCE)

    def _listen(self) -> bool:
        try:
            self._take_news()
        except Refused as refusal:
            assert isinstance(self._status, Snapshot)
            advice = " Start this console again, and log in." if isinstance(refusal, LoggedOut) else " Trying again."
            self._status = replace(self._status, cut_off=f"{refusal}{advice}")
            self._selection = self._selection if isinstance(refusal, CutOff) else Selection()
            return False
        return True

    def _take_news(self, **options: Any) -> None:
        watch = self._mirror.watch(self._selection)
        news = from_json(self.client.call("POST", "/api/watch", content=dumped(Watch, watch), **options).content)
        if watch.run not in ("", news["run"]) and self._cities.has_changed():
            raise InputError("The centre has another map now. Start this console again")
        snapshot = self._mirror.take(news)
        self._devices.view, self._has_gateway = self._mirror.boxes or self._devices.view, self._mirror.boxes is not None
        self._status = replace(snapshot, planning=self._desk.planning)

    def _taken(self) -> list[Callable[[], None]]:
        return [self._unshown.get() for _ in range(self._unshown.qsize())]

    def _acknowledge(self, unshown: list[Callable[[], None]]) -> None:
        for acknowledge in unshown:
            acknowledge()

    def _report(self, doing: str, finished: float | None) -> None:
        if self._closing.is_set():
            raise Stopped
        self._status = Starting(doing, finished)
