"""What happened in the street, and what the clients were told. Nothing here is read from the centre's store."""

import threading
from collections import Counter, defaultdict
from dataclasses import dataclass, field

ENDS = "completed", "cancelled", "no-show", "unserved"


@dataclass
class Party:
    """The people of one request that the centre has acknowledged."""

    phone: str
    is_there: bool = True
    """At the kerb. Not once they have boarded or given up, and never if they do not show up."""
    ridden_in: str = ""
    tolls: int | None = None
    was_cancelled: bool = False
    """Whether the centre has acknowledged a cancellation."""
    shown_fare: int | None = None
    receipt: dict | None = None


@dataclass
class Witnesses:
    parties: dict[str, Party] = field(default_factory=dict)
    ceilings: dict[str, int] = field(default_factory=dict)
    """By phone number, which no two bookings share."""
    outcomes: defaultdict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """Every end of a request that its passenger's page or the operator's console has shown."""
    printed: dict[str, dict[str, int]] = field(default_factory=dict)
    """By each taxi's printer."""
    meters: dict[str, int] = field(default_factory=dict)
    """Each box's own takings."""
    counts: Counter[str] = field(default_factory=Counter)
    _kerb: threading.Lock = field(default_factory=threading.Lock)

    def leave_kerb(self, request, taxi=""):
        """In a taxi, or on foot. False if the party is not there."""
        with self._kerb:
            party = self.parties[request]
            was_there, party.is_there = party.is_there, False
            party.ridden_in = taxi if was_there else party.ridden_in
            return was_there

    def see(self, request, state):
        if state in ENDS:
            self.outcomes[request].add(str(state))
            if request in self.parties:
                self.leave_kerb(request)

    def is_over(self, request, state):
        """A party that sits in a taxi does not believe that it is."""
        return state == "completed" or (state in ENDS and not self.parties[request].ridden_in)
