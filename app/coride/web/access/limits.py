"""Every limit on what a client may send."""

import math
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import NamedTuple

from coride.web.denial import Denial

_MOST_CLIENTS = 100_000


class Rate(NamedTuple):
    """So many at once, which come back over so many seconds."""

    most: int
    seconds: float


class Limits(NamedTuple):
    public_body: int = 8 * 2**10
    operator_body: int = 16 * 2**20
    body_seconds: float = 30
    public_requests: Rate = Rate(100, 10)
    """For each address."""
    operator_requests: Rate = Rate(1000, 10)
    """For each login."""
    failed_logins: Rate = Rate(5, 900)
    """For each name at each address."""
    failed_logins_of_address: Rate = Rate(20, 900)
    bookings: Rate = Rate(20, 3600)
    """For each address."""
    open_bookings: int = 3
    """For each phone number."""
    quote_seconds: float = 45
    waiting_quotes: int = 100
    """More than these would keep operators waiting."""
    session_seconds: float = 12 * 3600
    """Without being used."""


class Allowance:
    """A bucket of tokens for each client. It is for one thread."""

    def __init__(self, rate: Rate, what: str, now: Callable[[], float] = time.monotonic) -> None:
        self._rate, self._what, self._now = rate, what, now
        self._full_at: OrderedDict[Hashable, float] = OrderedDict()

    def take(self, client: Hashable) -> None:
        now, (most, seconds) = self._now(), self._rate
        full_at = max(self._full_at.get(client, now), now) + seconds / most
        if (wait := full_at - now - seconds) > 1e-6:
            text = f"Too many {self._what}: the limit is {most} in {seconds:g} s. Try again in {math.ceil(wait)} s."
            raise Denial(429, "too_many", text, math.ceil(wait))
        self._full_at[client] = full_at
        self._full_at.move_to_end(client)
        while len(self._full_at) > _MOST_CLIENTS or next(iter(self._full_at.values())) <= now:  # a full one is as none
            self._full_at.popitem(last=False)

    def give_back(self, client: Hashable) -> None:
        if client in self._full_at:
            self._full_at[client] -= self._rate.seconds / self._rate.most
