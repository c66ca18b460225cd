"""The fleet's table, and the drivers' shifts that follow from it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from coride.centre.audit import Deed
from coride.centre.refused import Refused
from coride.centre.state import CentreState
from coride.model.bounds import MOST_SEATS, MOST_TAXIS
from coride.model.taxi import Duty, Listing
from coride.model.units import NOWHERE, Place, Seconds
from coride.planning.rules import Rule, check_route
from coride.planning.screening import Screening
from coride.tables.fleet import LONGEST_NAME


class Shift(NamedTuple):
    number: int
    taxi: str
    driver: str
    began: Seconds
    ended: Seconds | None = None


class Roster:
    def __init__(self, state: CentreState) -> None:
        self._state, self._fleet = state, state.fleet
        self.shifts: dict[int, Shift] = {}
        """Those that have not ended."""
        self.changed: dict[int, Shift] = {}
        """Those that the store has yet to hear about."""
        for taxi in range(len(state.fleet.cabs)):
            self._change_shift(taxi)

    def enlist(self, listings: Sequence[Listing], places: Mapping[str, Place]) -> None:
        """All of them or none. A new taxi that has no place starts in the middle of the city."""
        self._require_sense(listings)
        known = {listing.taxi.id: listing for listing in self._fleet.listings}
        changes = [listing for listing in listings if listing != known.get(listing.taxi.id)]
        middle = self._middle()
        self.restore({listing: places.get(listing.taxi.id, middle) for listing in changes})
        for listing in changes:
            name, before = listing.taxi.id, known.get(listing.taxi.id)
            self._state.ledger.record(None, Deed.LISTED, name, _difference(before, listing))
            if before is None or (before.driver, before.duty) != (listing.driver, listing.duty):
                self._change_shift(self._fleet.number_of[name])
        for name in places.keys() & known.keys():
            if not self._fleet.cabs[taxi := self._fleet.number_of[name]].planned:  # a busy one is where its stops say
                self.locate(taxi, places[name])

    def restore(self, listings: Mapping[Listing, Place]) -> None:
        state = self._state
        self._fleet.enlist(listings)
        in_use = [each.taxi for each in self._fleet.listings if each.duty is not Duty.RETIRED]
        state.ledger.screening = Screening(in_use, state.travel, state.dwell)
        state.prebookings.refit()

    def locate(self, taxi: int, place: Place) -> None:
        """As its driver says. With riders aboard, the way there counts toward the carpool's distance."""
        if place == NOWHERE:
            raise Refused("That place is off the map.")
        state, cab, here = self._state, self._fleet.cabs[taxi], int(self._fleet.positions["place"][taxi])
        self._fleet.put_at(taxi, place, state.now, state.travel.leg(here, place)[1] if cab.carpool else 0)
        state.reschedule(taxi, cab.route.stops)

    def ensure_shift(self, taxi: int) -> None:
        """Takings are by shift, so a taxi that earns without ever having been on duty gets one, of no length."""
        if not (cab := self._fleet.cabs[taxi]).shift:
            cab.shift, now = self._state.next_number("shift"), self._state.now
            self.changed[cab.shift] = Shift(cab.shift, cab.id, cab.listing.driver, now, now)
            self._fleet.changed.add(taxi)

    def _change_shift(self, taxi: int) -> None:
        cab, now = self._fleet.cabs[taxi], self._state.now
        if ending := self.shifts.pop(cab.shift, None):
            self.changed[ending.number] = ending._replace(ended=now)
        if cab.listing.duty is Duty.ON:
            cab.shift = self._state.next_number("shift")
            self.shifts[cab.shift] = self.changed[cab.shift] = Shift(cab.shift, cab.id, cab.listing.driver, now)
        elif not cab.planned:
            self._fleet.steer(taxi, now)

    def _middle(self) -> Place:
        city = self._state.city
        places = city.snapper.stopping_places
        return int(places[np.hypot(*city.network.points[places].T).argmin()])

    def _require_sense(self, listings: Sequence[Listing]) -> None:
        after = {listing.taxi.id: listing for listing in (*self._fleet.listings, *listings)}
        if len(after) > MOST_TAXIS:
            raise Refused(f"A fleet has at most {MOST_TAXIS:,} taxis.")
        for what, names in (
            ("Taxi {} is listed twice.", (listing.taxi.id for listing in listings)),
            ("Device {} would be in two taxis.", (listing.device for listing in after.values() if listing.device)),
        ):
            if twice := [name for name, count in Counter(names).items() if count > 1]:
                raise Refused(what.format(twice[0]))
        for listing in listings:
            taxi = listing.taxi
            if not taxi.id.strip() or max(map(len, (taxi.id, listing.driver, listing.device))) > LONGEST_NAME:
                raise Refused(f"A taxi needs an id, and no id, driver or device has over {LONGEST_NAME} characters.")
            if not 1 <= taxi.seats <= MOST_SEATS or (taxi.trunk or 0) < 0:
                raise Refused(f"Taxi {taxi.id} needs from 1 to {MOST_SEATS} seats, and a trunk of 0 or more.")
            if taxi.id in self._fleet.number_of:
                self._require_fit(self._fleet.number_of[taxi.id], listing)

    def _require_fit(self, taxi: int, listing: Listing) -> None:
        state, cab = self._state, self._fleet.cabs[taxi]
        if not cab.planned:
            return
        if listing.duty is Duty.RETIRED:
            raise Refused(f"Taxi {cab.id} still has stops to make. Take it off duty, and retire it after them.")
        if cab.carpool and listing.driver != cab.listing.driver:
            raise Refused(
                f"Taxi {cab.id} has riders aboard, whose fares are its driver's. Change the driver after them."
            )
        schedule = check_route(cab.route.stops, listing.taxi, state.travel, start=self._fleet.start(taxi, state.now))
        if faults := [each for each in schedule.violations if each.rule in (Rule.SEATS, Rule.TRUNK, Rule.NEEDS)]:
            raise Refused(f"Taxi {cab.id} could then not make its stops: {faults[0]}.")


def _difference(before: Listing | None, after: Listing) -> str:
    def values(listing: Listing) -> dict[str, object]:
        taxi = listing.taxi
        return {
            "seats": taxi.seats, "trunk": taxi.trunk, "wheelchair": bool(taxi.equipment), "driver": listing.driver,
            "device": listing.device, "datum": listing.datum, "state": listing.duty,
        }  # fmt: skip

    if before is None:
        return "added"
    old = values(before)
    return ", ".join(f"{name} {old[name]} → {value}" for name, value in values(after).items() if value != old[name])
