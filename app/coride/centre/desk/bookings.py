"""Booking a request, and changing one's mind about it."""

from dataclasses import replace

from coride.centre.audit import DISPATCHER, Deed
from coride.centre.desk.wishes import Offer, Part
from coride.centre.jobs import Booking, Job
from coride.centre.quotes import Quoter
from coride.centre.refused import Refused
from coride.centre.settings import Mode
from coride.centre.state import CentreState
from coride.model.request import Request, RequestState

LONGEST_TEXT, LONGEST_NOTE = 200, 2000


class Bookings:
    def __init__(self, state: CentreState, quoter: Quoter) -> None:
        self._state, self._ledger, self._quoter = state, state.ledger, quoter

    def book(self, request: Request) -> None:
        """For the next batch."""
        self._ledger.require_new(request)
        self._state.enter(self._ledger.new_job(request))

    def book_offer(self, offer: Offer, booking: Booking, ticket: str = "") -> list[str]:
        """A caller is waiting to hear which taxi is coming, so this does not wait for a batch."""
        require_short(booking)
        jobs = self._jobs_for(offer, booking)
        names = [self.new_id() for _ in jobs]
        for job, name, part in zip(jobs, names, offer.parts, strict=True):
            self._state.enter(job._replace(request=replace(job.request, id=name), ticket=ticket))
            if len(names) > 1:
                self._ledger.record(name, Deed.DIVIDED, sum(each.request.party for each in jobs), ", ".join(names))
            self._dispatch_at_once(name, part.taxi)
        return names

    def amend(self, request: str, booking: Booking, offer: Offer | None) -> None:
        """With no offer only the words change, and the request keeps its promise and its taxi."""
        require_short(booking)
        if offer is None:
            if not (job := self._ledger.job(request)).is_open:
                raise Refused(f"Request {request} cannot be edited: it is {job.state}.")
            self._ledger.put(job._replace(booking=booking))
            return
        before = self._ledger.not_picked_up(request, "given another trip")
        if len(offer.parts) > 1:
            raise Refused(f"That party needs {len(offer.parts)} taxis. Cancel request {request}, and rebook it.")
        (job,) = self._jobs_for(offer, booking)
        job = job._replace(request=replace(job.request, id=request), pinned=before.pinned, barred=before.barred)
        self._replace(before, job._replace(held=before.held, ticket=before.ticket), offer.parts[0].taxi)

    def hold(self, request: str, held: bool) -> None:
        """A request on hold has no taxi and does not expire. Its promise starts anew when it is resumed."""
        job = self._ledger.not_picked_up(request, "held" if held else "resumed")
        if job.held == held:
            return
        if held:
            self._state.enter(self._state.withdraw(job)._replace(held=True, pinned=False))
            return
        old, later = job.request, max(self._state.now - job.request.ready, 0)
        pickup_by, due = (None if limit is None else limit + later for limit in (old.pickup_by, old.due))
        resumed = self._ledger.new_job(replace(old, ready=old.ready + later, pickup_by=pickup_by, due=due))
        resumed = resumed._replace(booking=job.booking, ticket=job.ticket, arrives_by=job.arrives_by and not later)
        self._state.enter(resumed._replace(ceiling=job.most_fare, barred=job.barred))
        self._dispatch_at_once(request)

    def cancel(self, request: str) -> None:
        job = self._state.withdraw(self._ledger.not_picked_up(request, "cancelled"))
        self._ledger.finish(job._replace(state=RequestState.CANCELLED), self._state.now)

    def new_id(self) -> str:
        while self._ledger.knows(name := f"B{self._state.next_number('booking')}"):
            pass
        return name

    def _jobs_for(self, offer: Offer, booking: Booking) -> list[Job]:
        if not offer.parts:
            raise Refused("That offer has no ride in it.")
        return [self._job_for(part, booking, offer.arrives_by) for part in offer.parts]

    def _job_for(self, part: Part, booking: Booking, arrives_by: bool) -> Job:
        job = self._ledger.new_job(part.request)
        if job.reason:
            raise Refused(f"It cannot be booked: {job.reason}.")
        if job.last_chance is not None and job.last_chance < self._state.now:
            raise Refused("That quote has run out. Look at the new one.")
        return job._replace(booking=booking, ceiling=part.ceiling, arrives_by=arrives_by)

    def _replace(self, before: Job, job: Job, quoted: int | None) -> None:
        """A pinned request keeps its taxi, or the edit is refused."""
        name, kept = job.request.id, None
        if (
            before.pinned
            and before.taxi is not None
            and not (kept := self._quoter.insertion(job.request, [before.taxi]))
        ):
            taxi = self._state.fleet.cabs[before.taxi].id
            raise Refused(f"Request {name} is pinned to taxi {taxi}, which cannot do the new trip. Release it first.")
        self._state.withdraw(before, quietly=True)
        self._state.prebookings.edited.add(name)
        if kept:
            self._ledger.put(job)
            self._state.reschedule(*kept)
        else:
            self._state.enter(job, is_new=False)
            self._dispatch_at_once(name, quoted)
        self._state.tell_of_change(before, self._ledger.jobs[name])

    def _dispatch_at_once(self, name: str, quoted: int | None = None) -> None:
        """To the taxi that the caller was told of, if that can still take it."""
        job, mode = self._ledger.jobs[name], self._state.settings.mode
        if name not in self._ledger.waiting or mode is Mode.MANUAL:
            return
        taxis = self._quoter.near(job.request.origin, job.barred)
        found = self._quoter.insertion(job.request, [quoted]) if quoted is not None and quoted in taxis else None
        if found := found or self._quoter.insertion(job.request, taxis):
            with self._ledger.acting(DISPATCHER):
                if mode is Mode.AUTOMATIC:
                    self._state.reschedule(*found)
                else:
                    self._ledger.put(job._replace(suggested=found[0]))


def require_short(booking: Booking) -> None:
    if len(booking.note) > LONGEST_NOTE or max(map(len, booking._replace(note=""))) > LONGEST_TEXT:
        raise Refused(f"A note has at most {LONGEST_NOTE:,} characters, and a name, number or place {LONGEST_TEXT}.")
