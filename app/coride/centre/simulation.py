"""A centre with simulated taxis and recorded requests, on a clock that its caller moves."""

from collections.abc import Mapping
from dataclasses import asdict
from itertools import dropwhile

from coride.centre.audit import SIMULATION
from coride.centre.commands import Book
from coride.centre.drivers import drive
from coride.centre.scenario import Scenario
from coride.centre.service import Service
from coride.centre.settings import DISPATCH_KEYS, Settings
from coride.centre.store.folder import SIMULATED, Store
from coride.model.progress import Progress, quietly
from coride.model.units import Seconds
from coride.planning.live.settings import DispatchSettings


class Simulation(Service):
    """The clock never passes the end of a batch until that batch is dispatched.

    So the outcome does not depend on the speed of the machine, and the console shows just what a replay logs.
    """

    kind = SIMULATED

    def __init__(
        self, scenario: Scenario, settings: DispatchSettings, progress: Progress = quietly,
        store: Store | None = None, facts: Mapping[str, object] | None = None,
    ) -> None:  # fmt: skip
        own = {key: value for key, value in asdict(settings).items() if key in DISPATCH_KEYS}
        own |= {"max_wait": scenario.max_wait, "max_delay": scenario.max_delay}
        whole = (store.settings if store else Settings()).model_copy(update=own)
        super().__init__(
            scenario.city, scenario.starts, scenario.demand.start, whole, settings.seed, progress, store, facts
        )
        self.is_synthesised = scenario.is_synthesised
        self._requests = scenario.bookings(self.centre.travel, settings.seed)
        if self.is_resumed:
            self._requests = dropwhile(lambda booking: booking[0] <= self.clock.now, self._requests)
        self._next_request = next(self._requests, None)
        if store is not None:
            self.advance(0)  # a stored clock means that all before it was booked

    @property
    def finished(self) -> bool:
        """Whether the last rider is home."""
        return self._next_request is None and not self.centre.open_requests

    def advance(self, seconds: float) -> None:
        """Let time pass, but not beyond the end of the batch."""
        now = self.clock.now = min(self.clock.now + seconds, self.batch_ends)
        drive(self.centre, now)
        while self._next_request is not None and self._next_request[0] <= now:
            request, self._next_request = self._next_request[1], next(self._requests, None)
            if not self.centre.ledger.knows(request.id):  # an operator may have booked the same file
                self.centre.apply(Book(request), SIMULATION)

    def skip_to(self, time: Seconds, progress: Progress = quietly) -> None:
        """Dispatch every batch before this time, as fast as it goes."""
        began = self.batch_ends
        while self.batch_ends < time:
            progress("Bringing the fleet up to the starting time", (self.batch_ends - began) / (time - began))
            self.run_batch()
        self.advance(max(time - self.clock.now, 0))
