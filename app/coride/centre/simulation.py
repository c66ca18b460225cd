"""A centre with simulated taxis and recorded requests, on a clock that its caller moves."""

from coride.centre.centre import Centre
from coride.centre.commands import Adopt, Book
from coride.centre.drivers import drive
from coride.centre.scenario import Scenario
from coride.fares.pricing import Pricing
from coride.fares.tariff import load_tariff
from coride.kernels import while_compiling
from coride.model.clock import ManualClock
from coride.model.progress import Progress, quietly
from coride.model.units import Seconds
from coride.planning.live.dispatcher import Dispatcher, rehearse
from coride.planning.live.settings import DispatchSettings
from coride.planning.live.situation import Proposal


class Simulation:
    """The clock never passes the end of a batch until that batch is dispatched.

    So the outcome does not depend on the speed of the machine, and the console shows just what a replay logs.
    """

    def __init__(self, scenario: Scenario, settings: DispatchSettings, progress: Progress = quietly) -> None:
        city = scenario.city
        pricing = Pricing(load_tariff(city.tariff), city.zone)
        self.clock = ManualClock(scenario.demand.start)
        with while_compiling(lambda: progress("Compiling the dispatcher, which only the first start has to do", None)):
            travel = city.travel(scenario.demand.start, progress)
            self.centre = Centre(city, travel, pricing, scenario.starts, self.clock, settings.dwell, settings.freeze)
            rehearse(travel, pricing)
            drive(self.centre, self.clock.now)
            travel.path(city.network.graph, 0, 1)
            travel.after(0, 1)
        self.dispatcher = Dispatcher(travel, pricing, settings)
        self.is_synthesised = scenario.is_synthesised
        self.batch_ends = scenario.demand.start
        self._batch = settings.batch
        self._requests = scenario.bookings(travel, settings.seed)
        self._next_request = next(self._requests, None)

    @property
    def finished(self) -> bool:
        """Whether the last rider is home."""
        return self._next_request is None and not self.centre.open_requests

    @property
    def batch_is_due(self) -> bool:
        return self.clock.now >= self.batch_ends

    def advance(self, seconds: float) -> None:
        """Let time pass, but not beyond the end of the batch."""
        now = self.clock.now = min(self.clock.now + seconds, self.batch_ends)
        drive(self.centre, now)
        while self._next_request is not None and self._next_request[0] <= now:
            self.centre.apply(Book(self._next_request[1]))
            self._next_request = next(self._requests, None)

    def end_batch(self, proposal: Proposal) -> None:
        self.centre.apply(Adopt(proposal))
        self.batch_ends += self._batch

    def skip_to(self, time: Seconds, progress: Progress = quietly) -> None:
        """Dispatch every batch before this time, as fast as it goes."""
        began = self.batch_ends
        while self.batch_ends < time:
            progress("Bringing the fleet up to the starting time", (self.batch_ends - began) / (time - began))
            self.run_batch()
        self.advance(time - self.clock.now)

    def run_batch(self) -> None:
        """Go to the end of the batch and dispatch it, on the caller's thread."""
        self.advance(self._batch)
        self.end_batch(self.dispatcher.propose(self.centre.begin_batch()))
