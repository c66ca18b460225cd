"""From a caller's wish to the promises that can be made for it. Nothing here changes the centre."""

from dataclasses import replace

from coride.centre.desk.wishes import Offer, Offers, Part, When, Wish
from coride.centre.quotes import Quoter
from coride.centre.state import CentreState
from coride.model.request import Need, Reason, Request
from coride.model.units import NOWHERE, Seconds
from coride.planning.live.release import LEAD

MOST_TAXIS = 8
"""For one party."""
_LONGER_WAITS: tuple[Seconds, ...] = 0, 300, 600, 1200, 2400, 3600
_NEVER: Seconds = 2**40
_TO_DECIDE: Seconds = 60
"""A promise leaves this much room after the quoted times, so that it can still be kept once the caller has said yes."""


class Offering:
    def __init__(self, state: CentreState, quoter: Quoter) -> None:
        self._state, self._quoter = state, quoter

    def offers(self, wish: Wish) -> Offers:
        """Raises Refused for the edit of a request that has been picked up, or has ended."""
        if wish.replaces:
            self._state.ledger.not_picked_up(wish.replaces, "given another trip")
        regular, carpool = self.offer(wish, share=False), self.offer(wish, share=True)
        if isinstance(regular, Reason) and isinstance(carpool, Reason):
            return Offers(None, None, regular)
        return Offers(regular if isinstance(regular, Offer) else None, carpool if isinstance(carpool, Offer) else None)

    def offer(self, wish: Wish, share: bool) -> Offer | Reason:
        if NOWHERE in (wish.origin, wish.destination):
            return Reason.OFF_MAP
        requests = self._divided(self._promise(wish, share))
        if isinstance(requests, Reason):
            return requests
        if requests[0].ready > self._state.now + LEAD:
            return Offer(tuple(map(self._ahead, requests)), arrives_by=wish.when is When.BY)
        parts: list[Part] = []
        for request in requests:
            if (part := self._soonest(request, wish, [each.taxi for each in parts if each.taxi is not None])) is None:
                return Reason.NO_TAXI
            parts.append(part)
        is_delayed = max(part.pickup for part in parts) > requests[0].ready + self._state.settings.max_wait
        return Offer(tuple(parts), is_delayed, wish.when is When.BY)

    def _promise(self, wish: Wish, share: bool) -> Request:
        """With the usual wait and delay. To arrive by a time, a party is ready no sooner than those require."""
        settings, now = self._state.settings, self._state.now
        slack = max(settings.max_delay, settings.max_wait) if share else settings.max_wait
        if wish.when is When.BY:
            ready = wish.time - slack - self._direct(wish, wish.time - self._direct(wish, wish.time))
            ready, due = max(ready - ready % 60, now), wish.time
        else:
            ready = max(wish.time, now) if wish.when is When.AT else now
            due = ready + slack + max(self._direct(wish, ready), self._direct(wish, ready + slack))
        due = min(due, wish.deadline or due)
        load = wish.party, wish.luggage, wish.needs
        return Request(
            wish.replaces, wish.origin, wish.destination, ready, ready + settings.max_wait, due, *load, share
        )

    def _direct(self, trip: Wish | Request, start: Seconds) -> Seconds:
        travel = self._state.travel
        return travel.after(start, self._state.dwell + travel.leg(trip.origin, trip.destination)[0]) - start

    def _divided(self, request: Request) -> list[Request] | Reason:
        """Evenly, into the fewest taxis. A wheelchair goes in the first."""
        refusal = self._state.ledger.screening.refusal
        if (reason := refusal(request)) not in (Reason.PARTY, Reason.LUGGAGE):
            return reason or [request]
        assert reason is not None
        for taxis in range(2, min(request.party, MOST_TAXIS) + 1):
            parts = [
                replace(
                    request, id="", party=(request.party + taxi) // taxis, luggage=(request.luggage + taxi) // taxis,
                    needs=Need.NONE if taxi else request.needs,
                )
                for taxi in range(taxis)
            ]  # fmt: skip
            reasons = [each for each in map(refusal, parts) if each]
            if not reasons:
                return parts
            reason = reasons[0]
        return reason

    def _ahead(self, request: Request) -> Part:
        fare, extras = self._state.ledger.new_job(request).regular_fare, self._state.pricing.extras(request)
        return Part(request, fare, extras, request.ready, request.ready + self._direct(request, request.ready))

    def _soonest(self, usual: Request, wish: Wish, taken: list[int]) -> Part | None:
        """If no taxi can come within the usual wait, a longer one is offered. A time to arrive by never gives way."""
        state, edited = self._state, self._state.jobs.get(wish.replaces)
        if edited and edited.pinned and edited.taxi is not None:
            taxis = [edited.taxi]
        else:
            taxis = self._quoter.near(usual.origin, {*taken, *(edited.barred if edited else ())})
        job, latest = state.ledger.new_job(usual), wish.time if wish.when is When.BY else wish.deadline or _NEVER
        assert usual.pickup_by is not None and usual.due is not None
        for longer in _LONGER_WAITS:
            pickup_by, due = usual.pickup_by + longer, min(usual.due + longer, latest)
            if option := self._quoter.option(job._replace(request=replace(usual, pickup_by=pickup_by, due=due)), taxis):
                due = min(max(due, option.arrival + _TO_DECIDE), latest)
                request = replace(usual, pickup_by=max(pickup_by, option.pickup + _TO_DECIDE), due=due)
                times = option.pickup, option.arrival
                return Part(request, option.fare, state.pricing.extras(request), *times, option.taxi, option.partners)
        return None
