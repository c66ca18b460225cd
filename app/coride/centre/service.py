"""A centre with its dispatcher, its batches and its store: what a link runs. This one is real, on the wall clock."""

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime

import numpy as np

from coride.centre.audit import Deed
from coride.centre.centre import Centre
from coride.centre.commands import Adopt
from coride.centre.drivers import reckon
from coride.centre.ledger import Notice
from coride.centre.settings import Settings
from coride.centre.store.folder import REAL, Store, require_kind
from coride.centre.store.recorder import Recorder
from coride.centre.store.recovery import recover
from coride.fares.pricing import Pricing
from coride.fares.tariff import load_tariff
from coride.kernels import while_compiling
from coride.model.clock import ManualClock, format_duration
from coride.model.progress import Progress, quietly
from coride.model.taxi import Taxi
from coride.model.units import NOWHERE, Place, Seconds
from coride.planning.live.dispatcher import Dispatcher, rehearse
from coride.planning.live.settings import DispatchSettings
from coride.planning.live.situation import Proposal
from coride.roads.city import City

_CLOCKS_DRIFT: Seconds = 60


class Service:
    kind: str
    is_synthesised = False

    def __init__(
        self, city: City, starts: Mapping[Taxi, Place], start: Seconds, settings: Settings, seed: int,
        progress: Progress, store: Store | None, facts: Mapping[str, object] | None = None,
    ) -> None:  # fmt: skip
        """If the store has seen a centre before, that one goes on, at `start` or later, and without `starts`."""
        self.is_resumed = store is not None and "kind" in store.facts
        if store is not None:
            require_kind(store.folder, store.facts, self.kind)
        self.clock = ManualClock(max(store.facts.get("clock", start) if store else start, start))
        pricing, starts = Pricing(load_tariff(city.tariff), city.zone), {} if self.is_resumed else starts
        with while_compiling(lambda: progress("Compiling the dispatcher, which only the first start has to do", None)):
            travel = city.travel(start, progress)
            self.centre = Centre(city, travel, pricing, starts, self.clock, settings.dwell, is_real=self.kind == REAL)
            rehearse(travel, pricing, reposition=not self.centre.is_real)
            reckon(self.centre, self.clock.now, np.zeros(0, np.intp))
            travel.path(city.network.graph, 0, 1)
            travel.after(0, 1)
        self.centre.configure(settings)
        self._dispatching = self._wanted_of_dispatcher(seed)
        self.dispatcher = Dispatcher(travel, pricing, self._dispatching)
        self.batch_ends = self.centre.now
        self.store: Store | None = None
        self._recorder: Recorder | None = None
        self._facts = facts or {}
        self._committed: tuple[Settings, tuple[Notice, ...]] = settings, ()
        """What the database does not hold, as it was at the last commit."""
        if store is not None:
            progress("Opening the centre's records", None)
            self.keep_in(store)

    def keep_in(self, store: Store) -> None:
        centre, city = self.centre, self.centre.city
        if self.is_resumed:
            recover(centre, store)
        about = {"kind": self.kind, "zone": str(city.zone), "currency": centre.pricing.tariff.currency}
        about["straight_line"] = str(city.straight_line or "")
        self._facts = {**about, **self._facts}
        self.store, self._recorder = store, Recorder(centre, store, self._facts)
        self.catch_up()
        centre.ledger.record(None, Deed.STARTED)

    def reload(self) -> None:
        """Put a new centre in this one's place, as it was last committed. The undo lists start anew."""
        assert self.store is not None
        old, (settings, notices) = self.centre, self._committed
        travel = replace(old.travel, pace=old.city.pace(old.now)) if self.clocks_have_changed else old.travel
        centre = Centre(old.city, travel, old.pricing, {}, self.clock, old.dwell, is_real=old.is_real)
        centre.configure(settings)
        self.store.read_facts()
        recover(centre, self.store)
        centre.inherit(old, notices)
        self.centre, self._recorder = centre, Recorder(centre, self.store, self._facts)
        if travel is not old.travel:
            self.dispatcher = Dispatcher(travel, centre.pricing, self._dispatching)

    @property
    def clocks_have_changed(self) -> bool:
        """For summer time, since the hours of the city's speeds were set. A `reload` sets them again."""
        return False

    def catch_up(self) -> None:
        """With the time that has passed since the centre was last stored. A simulation has stood still."""

    def commit(self) -> None:
        """Raises StoreFault."""
        if self._recorder is not None:
            self._recorder.commit()
            self.centre.devices.unsaved_collections.clear()
            self._committed = self.centre.settings, tuple(self.centre.ledger.notices)

    def close(self) -> None:
        if self.store is not None:
            self.store.close()

    @property
    def finished(self) -> bool:
        return False

    @property
    def batch_is_due(self) -> bool:
        return self.clock.now >= self.batch_ends

    def advance(self, seconds: float) -> None:
        raise NotImplementedError

    def end_batch(self, proposal: Proposal) -> None:
        centre = self.centre
        centre.apply(Adopt(proposal))
        self.batch_ends = proposal.situation.now + centre.settings.batch
        wanted = self._wanted_of_dispatcher(self._dispatching.seed)
        if wanted != self._dispatching:
            self._dispatching, self.dispatcher = wanted, Dispatcher(centre.travel, centre.pricing, wanted)

    def skip_batch(self) -> None:
        self.batch_ends = self.centre.now + self.centre.settings.batch

    def _wanted_of_dispatcher(self, seed: int) -> DispatchSettings:
        """A real centre repositions no taxi, so there is no use in working out where to."""
        centre = self.centre
        wanted = centre.settings.for_dispatcher(seed)
        return replace(wanted, dwell=centre.dwell, reposition=wanted.reposition and not centre.is_real)

    def run_batch(self) -> None:
        """Go to the end of the batch and dispatch it, on the caller's thread."""
        self.advance(self.centre.settings.batch)
        self.end_batch(self.dispatcher.propose(self.centre.begin_batch()))
        self.commit()


class RealService(Service):
    """A taxi is reckoned to drive the fastest way to its next stop, and to wait there until that is marked as done."""

    kind = REAL

    def __init__(
        self, city: City, store: Store, settings: Settings | None = None, progress: Progress = quietly,
        facts: Mapping[str, object] | None = None, wall_clock: Callable[[], float] = time.time,
    ) -> None:  # fmt: skip
        self.wall_clock, self._is_waiting = wall_clock, False
        self._day = datetime.fromtimestamp(store.facts.get("clock", wall_clock()), city.zone).date()
        super().__init__(city, {}, int(wall_clock()), settings or store.settings, 0, progress, store, facts)

    def catch_up(self) -> None:
        self.advance(0)

    @property
    def clocks_have_changed(self) -> bool:
        centre = self.centre
        return not centre.travel.is_steady and centre.city.pace(centre.now).offset != centre.travel.pace.offset

    def advance(self, seconds: float) -> None:
        """To the wall clock's time, whatever was asked. If that is set back, the centre waits for it."""
        wall = self.wall_clock()
        self.clock.now, was_waiting = max(self.clock.now, wall), self._is_waiting
        self._is_waiting = self.clock.now - wall > _CLOCKS_DRIFT
        if self._is_waiting and not was_waiting:
            text = "This computer's clock is {} behind the centre's, which stands still until then. Set it right."
            self.centre.ledger.notify(self.centre.now, text, format_duration(self.clock.now - wall))
        if (day := datetime.fromtimestamp(self.clock.now, self.centre.city.zone).date()) != self._day:
            self._day = day
            self.centre.count_anew()
        reckon(self.centre, self.clock.now, np.flatnonzero(self.centre.fleet.positions["target"] != NOWHERE))
