"""Which of a carpool's parties and stops are shown, so that the map and the three drawings agree."""

from typing import NamedTuple

from coride.centre.jobs import Visit
from coride.centre.snapshot import Detail, PartyView

_SHORT_CARPOOL = 4
"""Up to this many parties all are shown. In a longer carpool, those that have alighted are folded away."""


class PartyRow(NamedTuple):
    party: int
    """Its place in the pickup order, which gives it its letter and colour."""
    view: PartyView


class StopRow(NamedTuple):
    number: int
    party: int
    visit: Visit
    served: bool
    seats_taken: int
    """On leaving."""


class Rows(NamedTuple):
    parties: list[PartyRow]
    stops: list[StopRow]
    foldable: list[PartyView]
    folded: bool


def shown_rows(detail: Detail, earlier_too: bool) -> Rows:
    carpool, chosen = detail.carpool, detail.selection.request
    assert carpool is not None
    long = len(carpool.parties) > _SHORT_CARPOOL and not carpool.finished
    foldable = [party for party in carpool.parties if long and party.settled and party.request.id != chosen]
    hidden = set() if earlier_too else {party.request.id for party in foldable}
    parties = {
        party.request.id: PartyRow(index, party)
        for index, party in enumerate(carpool.parties)
        if party.request.id not in hidden
    }
    stops, seats = [], 0
    for index, visit in enumerate(carpool.visits):
        request = visit.stop.request
        seats += request.party if visit.stop.boards else -request.party
        if row := parties.get(request.id):
            stops.append(StopRow(index + 1, row.party, visit, index < carpool.served, seats))
    return Rows(list(parties.values()), stops, foldable, bool(hidden))
