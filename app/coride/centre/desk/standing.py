"""Standing bookings: the same trip on some days of every week. Each ride becomes a request a day before its time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta, tzinfo
from itertools import count

from coride.centre.audit import Deed
from coride.centre.desk.bookings import Bookings, require_short
from coride.centre.desk.offers import MOST_TAXIS, Offering
from coride.centre.desk.wishes import When, Wish
from coride.centre.jobs import Booking
from coride.centre.refused import Refused
from coride.centre.state import CentreState
from coride.model.clock import DAY, moment
from coride.model.request import Reason
from coride.model.units import Seconds


@dataclass(frozen=True)
class Standing:
    wish: Wish
    """Its time is a time of day on the city's clocks, so it holds when they change."""
    share: bool
    booking: Booking
    days: frozenset[int]
    """Monday is 0."""
    first: date
    """No ride is before this day."""
    skipped: frozenset[date] = frozenset()
    number: int = 0
    booked_until: date = date.min

    def rides(self, now: float, zone: tzinfo) -> Iterator[tuple[date, Seconds]]:
        """All that are still to come, without end. Those that are skipped are among them."""
        start = max(datetime.fromtimestamp(now, zone).date(), self.first)
        for day in (start + timedelta(days) for days in count()):
            if day.weekday() in self.days and (time := moment(day, self.wish.time, zone)) > now:
                yield day, time

    def request_ids(self, day: date) -> list[str]:
        """A large party has one for each taxi."""
        name = f"W{self.number}-{day:%y%m%d}"
        return [name, *(f"{name}-{taxi}" for taxi in range(2, MOST_TAXIS + 1))]


class Standings:
    def __init__(self, state: CentreState, offering: Offering, bookings: Bookings) -> None:
        self._state, self._offering, self._bookings = state, offering, bookings
        self.all: dict[int, Standing] = {}
        """Replaced at each change, so snapshots can share it."""

    def add(self, standing: Standing) -> int:
        require_short(standing.booking)
        if not standing.days or not standing.days <= set(range(7)) or standing.wish.when is When.NOW:
            raise Refused("A standing booking needs a time, and at least one day of the week.")
        _, time = next(standing.rides(self._state.now, self._state.city.zone))
        if isinstance(why := self._offering.offer(standing.wish._replace(time=time + 7 * DAY), standing.share), Reason):
            raise Refused(f"It cannot be booked: {why}.")
        number = self._state.next_number("standing")
        self._put(replace(standing, number=number))
        self._state.ledger.record(None, Deed.STANDING, number, "added")
        self._book_due(self.all[number])
        return number

    def skip(self, number: int, day: date, skipped: bool = True) -> None:
        standing = self._standing(number)
        if day.weekday() not in standing.days:
            raise Refused(f"Standing booking {number} has no ride on {day}.")
        if day <= standing.booked_until and not skipped:
            raise Refused(f"The ride of {day} is too near to be put back. Book it by itself.")
        self._cancel_ride(standing, day)
        self._put(replace(standing, skipped=standing.skipped | {day} if skipped else standing.skipped - {day}))
        self._state.ledger.record(None, Deed.STANDING, number, f"{day} {'skipped' if skipped else 'put back'}")

    def end(self, number: int) -> None:
        """A ride that already has a taxi goes on."""
        standing = self._standing(number)
        today = datetime.fromtimestamp(self._state.now, self._state.city.zone).date()
        for day in (today, today + timedelta(1)):
            for name in standing.request_ids(day):
                if (job := self._state.jobs.get(name)) and (job.ahead or job.held):
                    self._bookings.cancel(name)
        self.all = {key: each for key, each in self.all.items() if key != number}
        self._state.ledger.record(None, Deed.STANDING, number, "ended")

    def book_due(self) -> None:
        for standing in self.all.values():
            self._book_due(standing)

    def _book_due(self, standing: Standing) -> None:
        now = self._state.now
        for day, time in standing.rides(now, self._state.city.zone):
            if time > now + DAY:
                return
            if day > standing.booked_until:
                if day not in standing.skipped:
                    self._book_ride(standing, day, time)
                recent = frozenset(each for each in standing.skipped if each >= day - timedelta(1))
                self._put(standing := replace(standing, booked_until=day, skipped=recent))

    def _book_ride(self, standing: Standing, day: date, time: Seconds) -> None:
        offer, ledger = self._offering.offer(standing.wish._replace(time=time), standing.share), self._state.ledger
        if isinstance(offer, Reason):
            text = "The ride of standing booking {} on {} cannot be booked: {}."
            ledger.notify(self._state.now, text, standing.number, day, offer)
            return
        for part, name in zip(offer.parts, standing.request_ids(day), strict=False):
            job = ledger.new_job(replace(part.request, id=self._bookings.new_id() if ledger.knows(name) else name))
            self._state.enter(job._replace(booking=standing.booking, arrives_by=offer.arrives_by))

    def _cancel_ride(self, standing: Standing, day: date) -> None:
        jobs = [job for name in standing.request_ids(day) if (job := self._state.jobs.get(name)) and job.is_open]
        for job in jobs:
            self._state.ledger.not_picked_up(job.request.id, "skipped")
        for job in jobs:
            self._bookings.cancel(job.request.id)

    def _put(self, standing: Standing) -> None:
        self.all = self.all | {standing.number: standing}

    def _standing(self, number: int) -> Standing:
        if number not in self.all:
            raise Refused(f"Standing booking {number} has ended.")
        return self.all[number]
