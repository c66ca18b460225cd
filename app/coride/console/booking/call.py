"""What a booking form begins with: a request again, a stored trip again, or the way back."""

from typing import NamedTuple

from coride.centre.desk.wishes import Wish
from coride.centre.jobs import Booking, Job
from coride.centre.store.records import End, Trip
from coride.model.request import Need
from coride.model.units import NOWHERE, Place, Seconds
from coride.roads.city import City


class Call(NamedTuple):
    booking: Booking = Booking()
    origin: Place = NOWHERE
    destination: Place = NOWHERE
    party: int = 1
    luggage: int = 0
    needs: Need = Need.NONE
    share: bool = True
    at: Seconds | None = None
    """None for now."""
    arrives_by: bool = False

    @classmethod
    def of_job(cls, job: Job, now: float) -> "Call":
        request = job.request
        time = request.due if job.arrives_by and request.due is not None else request.ready
        load, when = (request.party, request.luggage, request.needs), (time if time > now else None, job.arrives_by)
        return cls(job.booking, request.origin, request.destination, *load, request.share, *when)

    @classmethod
    def of_trip(cls, trip: Trip, city: City) -> "Call":
        booking = trip.booking._replace(origin=trip.origin.name, destination=trip.destination.name)
        origin, destination = place_of(trip.origin, city), place_of(trip.destination, city)
        return cls(booking, origin, destination, trip.party, trip.luggage, trip.needs, trip.share)

    @property
    def wish_for_now(self) -> Wish:
        return Wish(self.origin, self.destination, party=self.party, luggage=self.luggage, needs=self.needs)

    def returning(self, at: Seconds) -> "Call":
        """The note is left behind, since it is mostly about the pickup."""
        booking = self.booking._replace(origin=self.booking.destination, destination=self.booking.origin, note="")
        return self._replace(booking=booking, origin=self.destination, destination=self.origin, at=at, arrives_by=False)


def place_of(end: End, city: City) -> Place:
    return NOWHERE if end.position is None else int(city.snapper.snap_all(end.position)[0])
