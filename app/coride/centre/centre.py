"""The centre: the one writer of requests, routes and fares. It hands each command to the part whose job that is."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from coride.centre import commands as do
from coride.centre.audit import DISPATCHER, Deed
from coride.centre.batches import Batches
from coride.centre.desk.bookings import Bookings
from coride.centre.desk.offers import Offering
from coride.centre.desk.standing import Standings
from coride.centre.devices import Devices
from coride.centre.ledger import Notice
from coride.centre.overrides.drafts import Drafts
from coride.centre.overrides.overruling import Overruling
from coride.centre.overrides.previews import Previews
from coride.centre.quotes import Quoter
from coride.centre.refused import Refused
from coride.centre.revisions import Revisions
from coride.centre.rides import Rides
from coride.centre.roster import Roster
from coride.centre.state import CentreState
from coride.fares.pricing import Pricing
from coride.model.clock import Clock
from coride.model.taxi import Taxi
from coride.model.units import Place, Seconds
from coride.model.validation import invalid_file
from coride.planning.live.situation import Situation
from coride.roads.city import City
from coride.roads.travel import TravelTable


class Centre(CentreState):
    """Not thread-safe: one thread applies all commands, and the others get snapshots."""

    def __init__(
        self,
        city: City,
        travel: TravelTable,
        pricing: Pricing,
        starts: Mapping[Taxi, Place],
        clock: Clock,
        dwell: Seconds = 0,
        freeze: Seconds = 0,
        *,
        is_real: bool = False,
    ) -> None:
        super().__init__(city, travel, pricing, starts, clock, dwell, freeze, is_real=is_real)
        quoter, drafts = Quoter(self), Drafts(self)
        self.batches, self.rides, self.roster = Batches(self), Rides(self), Roster(self)
        self.offering, self.bookings = Offering(self, quoter), Bookings(self, quoter)
        self.standings = Standings(self, self.offering, self.bookings)
        self.previews = Previews(self, drafts, quoter)
        self.overruling = Overruling(self, drafts, self.previews)
        self.devices = Devices(self, self.rides, self.roster)
        self.revisions = Revisions(self)
        self.unsaved_settings: set[str] = set()

    def apply(self, command: do.Command, who: str = DISPATCHER) -> Any:
        """Raises Refused, and then nothing has changed. `who` is for the audit trail."""
        with self.ledger.acting(who):
            if isinstance(command, do.DriverCommand):
                return self._hear_driver(command)
            if isinstance(command, do.DeviceCommand):
                return self.devices.hear(command)
            if isinstance(command, do.DeskCommand):
                return self._take_call(command)
            if isinstance(command, do.OverrideCommand):
                return self._overrule(command)
            return self._manage(command)

    def inherit(self, old: "Centre", notices: Iterable[Notice]) -> None:
        """What is not stored, and would not be told again as it is after a restart."""
        self.fleet.hindrances[:] = old.fleet.hindrances[: len(self.fleet.cabs)]
        self.devices.inherit(old.devices)
        self.prebookings.edited = old.prebookings.edited
        self.ledger.notices.clear()
        self.ledger.notices.extend(notices)

    def begin_batch(self) -> Situation:
        self.rides.run_timers()
        self.standings.book_due()
        return self.batches.begin()

    def _hear_driver(self, command: do.DriverCommand) -> None:
        match command:
            case do.ServeStop(taxi, time):
                self.rides.serve_next(taxi, time)
            case do.StopDone(stop, charges):
                self.rides.stop_done(stop, charges)
            case do.Answer(request, accepts):
                self.rides.answer(request, accepts)
            case do.NoShow(request, at_once):
                (self.rides.no_show if at_once else self.rides.start_no_show_timer)(request)
            case do.Locate(taxi, place):
                self.roster.locate(taxi, place)

    def _take_call(self, command: do.DeskCommand) -> object:
        match command:
            case do.Book(request):
                self.bookings.book(request)
            case do.BookOffer(offer, booking, ticket):
                return self.bookings.book_offer(offer, booking, ticket)
            case do.Amend(name, booking, new_trip, since):
                self.revisions.require_unchanged([name], since)
                self.bookings.amend(name, booking, new_trip)
            case do.Hold(name, held):
                self.bookings.hold(name, held)
            case do.Cancel(name):
                self.bookings.cancel(name)
            case do.AddStanding(standing):
                return self.standings.add(standing)
            case do.SkipRide(number, day, skipped):
                self.standings.skip(number, day, skipped)
            case do.EndStanding(number):
                self.standings.end(number)
        return None

    def _overrule(self, command: do.OverrideCommand) -> str | None:
        match command:
            case do.Override(preview, reason, since):
                self.revisions.require_unchanged(self.previews.involved(preview), since)
                self.overruling.apply(preview, reason)
                self.batches.reserve(self.ledger.who, [])
            case do.Pin(request, pinned):
                self.overruling.pin(request, pinned)
            case do.Undo():
                return self.overruling.undo()
            case do.Redo():
                return self.overruling.redo()
        return None

    def _manage(self, command: do.PlanCommand | do.Enlist | do.Configure | do.Adopt) -> None:
        match command:
            case do.Adopt(proposal):
                self.batches.adopt(proposal)
            case do.AcceptPlan(plan, is_new, as_seen):
                self.prebookings.accept(plan, is_new, self.now, as_seen)
            case do.AddLate(number, request):
                self.prebookings.add_late(number, request, self.now)
            case do.WithdrawPlan(number):
                self.prebookings.withdraw(number, self.now)
            case do.Enlist(listings, places):
                self.roster.enlist(listings, places)
            case do.Configure(changes):
                self._change_settings(changes)

    def _change_settings(self, changes: Mapping[str, object]) -> None:
        try:
            settings = self.settings.changed(**changes)
        except ValidationError as error:
            raise Refused(f"{invalid_file('The settings', error)}.") from None
        before, after = self.settings.model_dump(mode="json"), settings.model_dump(mode="json")
        self.configure(settings)
        for key in (key for key in changes if before[key] != after[key]):
            self.unsaved_settings.add(key)
            self.ledger.record(None, Deed.CONFIGURED, key, before[key], after[key])
