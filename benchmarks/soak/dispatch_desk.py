"""An operator at a remote console, who takes calls, overrules the dispatcher and acknowledges alarms."""

import time
from contextlib import suppress

from benchmarks.soak.clock import MINUTE
from benchmarks.soak.witnesses import Party
from coride.centre import commands as do
from coride.centre import questions as ask
from coride.centre.desk.wishes import Wish
from coride.centre.jobs import Booking
from coride.centre.overrides.edits import TakeOut
from coride.centre.refused import Refused
from coride.centre.snapshot import Selection


class Operator:
    """Its methods wait, so it has a thread of its own."""

    def __init__(self, link, clock, demand, witnesses, random):
        self._link, self._clock, self._demand, self._witnesses, self._random = link, clock, demand, witnesses, random
        self._callers, self._held, self._unsure, self._following = [], [], [], {}

    def work(self, takes_calls):
        """One thing, and a pause."""
        deeds = {self._book: 4, self._move: 4, self._take_out: 1, self._swap: 1, self._undo: 1, self._hold: 1}
        deeds[self._cancel] = 1
        with suppress(Refused):
            self._look_around()
            if takes_calls and (done := self._random.choices(list(deeds), deeds.values())[0]()):
                self._witnesses.counts[done] += 1
        time.sleep(self._clock.real(MINUTE))

    @property
    def is_done(self):
        is_busy = self._unsure or self._held or self._following
        return not (is_busy or any(job.is_open for job in self._link.status().jobs.values()))

    def _look_around(self):
        self._follow_requests()
        for alarm in self._link.devices.view.alarms:
            if not alarm.acknowledged:
                self._link.devices.acknowledge(alarm.id).result()
        while self._unsure:
            phone, offer = self._unsure[-1]
            self._note(phone, offer, [trip.id for trip in self._ask(ask.TripsOfCaller(phone))])
        while self._held:
            if (job := self._link.status().jobs.get(self._held[-1])) and job.can_be_cancelled:
                self._send(do.Hold(self._held[-1], held=False))
            self._held.pop()

    def _follow_requests(self):
        """One that ends just before a kill is in no snapshot that the operator sees, so its caller is looked up."""
        for name, job in (jobs := self._link.status().jobs).items():
            self._witnesses.see(name, job.state)
        for name, phone in list(self._following.items()):
            if name not in jobs:
                for trip in self._ask(ask.TripsOfCaller(phone)):
                    self._witnesses.see(trip.id, trip.state)
            if self._witnesses.outcomes[name]:
                del self._following[name]

    def _book(self):
        """If no answer comes, it looks the caller up, as the console advises."""
        if offer := self._ask(ask.OffersFor(Wish(*self._demand.trip()))).carpool:
            self._unsure.append((phone := self._demand.phone(), offer))
            self._note(phone, offer, self._send(do.BookOffer(offer, Booking(phone))))

    def _note(self, phone, offer, requests):
        self._unsure.pop()
        for request in requests:
            self._witnesses.counts["bookings by the operator"] += 1
            self._witnesses.ceilings[phone], self._witnesses.parties[request] = offer.fare, Party(phone)
            self._callers.append(request)
            self._following[request] = phone

    def _cancel(self):
        if self._callers and self._witnesses.leave_kerb(request := self._callers.pop()):
            self._send(do.Cancel(request))
            self._witnesses.parties[request].was_cancelled = True

    def _hold(self):
        self._held.append(request := self._choose().request.id)
        self._send(do.Hold(request))
        return "holds"

    def _move(self):
        return self._override_with_one(ask.TaxisFor((self._choose().request.id,)))

    def _swap(self):
        return self._override_with_one(ask.SwapsFor(self._choose().taxi))

    def _take_out(self):
        return self._override(TakeOut(self._choose().request.id))

    def _undo(self):
        self._send(do.Undo())
        return "overrides undone"

    def _override_with_one(self, question):
        previews = self._ask(question)
        return previews and self._override(self._random.choice(previews[:3]).edit)

    def _override(self, edit):
        revision, preview = self._link.status().revision, self._ask(ask.PreviewOf(edit))
        self._send(do.Override(preview, "The caller agreed", revision))
        return "overrides"

    def _choose(self):
        if not (jobs := [job for job in self._link.status().jobs.values() if job.awaits_taxi]):
            raise Refused("No taxi is on its way to anyone.")
        self._link.watch(Selection((job := self._random.choice(jobs)).request.id))
        return job

    def _ask(self, question):
        return self._link.ask(question).result()

    def _send(self, command):
        return self._link.send(command).result()
