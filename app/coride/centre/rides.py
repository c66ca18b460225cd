"""What drivers report, or operators for them: an offer answered, a stop done, a rider who is not there."""

from collections.abc import Sequence

from coride.centre.audit import Deed
from coride.centre.cashier import Charges
from coride.centre.jobs import Carpool, Job, Visit
from coride.centre.refused import Refused
from coride.centre.state import CentreState
from coride.model.clock import DAY
from coride.model.request import RequestState
from coride.model.stop import Stop, StopKey, riding_alone
from coride.model.units import Money, Seconds
from coride.planning.rules import Rule

MOST_TOLLS: Money = 10_000_00
_NO_CHARGES = Charges()
_NO_ROOM = Rule.SEATS, Rule.TRUNK, Rule.RIDES_ALONE


class Rides:
    def __init__(self, state: CentreState) -> None:
        self._state, self._ledger, self._fleet = state, state.ledger, state.fleet

    def answer(self, request: str, accepts: bool) -> None:
        """A driver may also decline later, up to the pickup. The request then goes to another taxi, pinned or not."""
        job, taxi = self._awaiting(request)
        if accepts:
            self._ledger.put(job._replace(state=RequestState.ASSIGNED))
            return
        self._ledger.record(request, Deed.DECLINED, self._fleet.cabs[taxi].id)
        job = self._state.withdraw(job._replace(state=RequestState.OFFERED))  # this driver need not be told
        self._state.enter(job._replace(barred=job.barred | {taxi}, pinned=False), is_new=False)

    def start_no_show_timer(self, request: str) -> None:
        job, taxi = self._awaiting(request)
        if job.no_show_at is None:
            there = max(self._state.now, job.pickup or 0)
            self._ledger.put(job._replace(no_show_at=there + self._state.settings.no_show_after))
            self._fleet.unsettle(taxi)

    def no_show(self, request: str, *, driver_knows: bool = False) -> None:
        job, taxi = self._awaiting(request)
        job = self._state.withdraw(job, quietly=driver_knows)
        self._ledger.finish(job._replace(state=RequestState.NO_SHOW, taxi=taxi), self._state.now)

    def run_timers(self) -> None:
        for job in self._ledger.marked():
            if job.no_show_at is not None and job.no_show_at <= self._state.now:
                self.no_show(job.request.id)

    def take_over(self, request: str, taxi: int) -> None:
        """Its driver picked the party up before hearing that it was moved, held or ended. The ride is a fact."""
        state, cab = self._state, self._fleet.cabs[taxi]
        job = self._ledger.jobs.get(request)
        if job and job.taxi == taxi and job.is_open:
            return
        if (job := self._ledger.once_offered(request, cab.id)) is None or job.carpool is not None:
            return
        if job.is_open:
            self._ledger.put(state.withdraw(job)._replace(held=False, pinned=False))
        else:
            self._ledger.record(request, Deed.REOPENED, cab.id)
            job = self._ledger.reopen(job)
        state.reschedule(taxi, (*riding_alone(job.request), *cab.route.stops))
        text = "Taxi {} had already picked up request {}, and keeps it."
        self._ledger.notify(state.now, text, cab.id, request, request=request)

    def stop_done(self, key: StopKey, charges: Charges, *, is_certain: bool = False) -> None:
        """Just now, wherever the taxi was reckoned to be, and even if another stop was to come first.

        An operator may have slipped. A device's word `is_certain`, and the other stops make way for it.
        """
        if not (0 <= charges.tolls <= MOST_TOLLS and 0 <= charges.waiting <= DAY):
            raise Refused("The tolls must be from 0 to 10,000, and the waiting at most a day.")
        state, job = self._state, self._ledger.job(key.request)
        stops = () if job.taxi is None else self._fleet.cabs[job.taxi].route.stops
        if job.taxi is None or (stop := Stop(job.request, key.action)) not in stops:
            raise Refused(f"Request {key.request} has no {key.action} to come: it is {job.state}.")
        taxi, route = job.taxi, [stop, *(other for other in stops if other != stop)]
        for violation in state.check(taxi, route).violations if stop != stops[0] else ():
            if violation.rule is Rule.NOT_ABOARD or (violation.rule in _NO_ROOM and not is_certain):
                raise Refused(f"That cannot be its taxi's next stop: {violation}. Mark the stops before it first.")
        if is_certain and any(violation.rule in _NO_ROOM for violation in state.check(taxi, route).violations):
            route[1:] = _aboard_first(route[1:])
        here = int(self._fleet.positions["place"][taxi])
        self._fleet.put_at(taxi, stop.place, state.now, state.travel.leg(here, stop.place)[1])
        state.reschedule(taxi, route)
        self._fleet.positions["leaves"][taxi] = state.travel.after(state.now, state.dwell)
        self.serve_next(taxi, state.now, charges)
        state.reschedule(taxi, route[1:])

    def serve_next(self, taxi: int, time: Seconds, charges: Charges = _NO_CHARGES) -> None:
        cab = self._fleet.cabs[taxi]
        if not cab.planned:
            raise Refused(f"Taxi {cab.id} has no stop to serve.")
        stop = cab.route.stops[0]
        job, carpool = self._ledger.jobs[stop.request.id], cab.carpool or self._begin_carpool(taxi, stop)
        visit = Visit(stop, time, self._fleet.odometer(taxi))
        if stop.boards:
            self._board(job, carpool, time)
        else:
            visits = list(cab.carpools()[0])
            visits[len(carpool.served)] = visit
            fare = self._state.cashier.settle(job, carpool, visits, charges)
            self._ledger.finish(job._replace(state=RequestState.COMPLETED, dropoff=time, fare=fare), self._state.now)
        cab.serve(visit, carpool, job.regular_fare)
        self._fleet.steer(taxi, time)

    def _awaiting(self, request: str) -> tuple[Job, int]:
        job = self._ledger.job(request)
        if job.taxi is None or not job.awaits_taxi:
            raise Refused(f"No taxi is on its way to request {request}: it is {job.state}.")
        return job, job.taxi

    def _begin_carpool(self, taxi: int, stop: Stop) -> Carpool:
        carpool = self._state.cashier.not_begun(taxi, stop.place, self._state.next_number("carpool"))
        return self._state.carpools.setdefault(carpool.number, carpool)

    def _board(self, job: Job, carpool: Carpool, time: Seconds) -> None:
        aboard = RequestState.ON_BOARD
        self._ledger.put(job._replace(state=aboard, pickup=time, carpool=carpool.number, pinned=False, no_show_at=None))
        self._state.totals.picked_up += 1
        self._state.totals.waited += max(time - job.request.ready, 0)


def _aboard_first(stops: Sequence[Stop]) -> list[Stop]:
    """Those who are aboard alight before anyone else boards, which leaves room for all that were to come."""
    waiting = {stop.request.id for stop in stops if stop.boards}
    return sorted(stops, key=lambda stop: stop.request.id in waiting)
