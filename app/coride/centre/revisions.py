"""What operators have lately done to requests, so that one of them never overwrites another's work unawares."""

import time
from collections import deque
from collections.abc import Collection

from coride.centre.audit import NO_OPERATORS, Deed, Entry, deeds
from coride.centre.jobs import Job
from coride.centre.refused import Refused
from coride.centre.state import CentreState

CHANGED, _LOOK = "This may have changed since you opened it", "Look again before you confirm."
_KEPT_FOR, _TOLD = 2 * 3600, 4


class Revisions:
    def __init__(self, state: CentreState) -> None:
        self._state = state
        self._entries: deque[tuple[int, Entry]] = deque()
        self.latest = self._known_from = time.time_ns() // 1000
        """From the wall clock, so that one from before a restart is told apart."""
        state.ledger.on_changed.append(self._note_change)
        state.ledger.on_deed.append(self._note)

    def require_unchanged(self, requests: Collection[str], since: int | None) -> None:
        if since is None:
            return
        if not self._known_from <= since <= self.latest:
            raise Refused(f"{CHANGED}: the centre has restarted since, or it is too long ago to tell. {_LOOK}")
        who = self._state.ledger.who
        news = [
            each for number, each in self._entries if number > since and each.who != who and each.request in requests
        ]
        if news:
            told = "; ".join(f"{each.who}, {each.request}: {each}" for each in news[:_TOLD])
            more = f"; and {len(news) - _TOLD} more" if len(news) > _TOLD else ""
            raise Refused(f"{CHANGED} ({told}{more}). {_LOOK}")

    def _note_change(self, before: Job | None, job: Job) -> None:
        if self._state.ledger.who not in NO_OPERATORS:
            for deed, values in deeds(before, job, lambda taxi: self._state.fleet.cabs[taxi].id):
                self._note(job.request.id, deed, values)

    def _note(self, request: str | None, deed: Deed, values: tuple[object, ...]) -> None:
        if request is not None and (who := self._state.ledger.who) not in NO_OPERATORS:
            self.latest += 1
            self._entries.append((self.latest, Entry(self._state.now, who, request, deed, values)))
            while self._entries[0][1].time < self._state.now - _KEPT_FOR:
                self._known_from = self._entries.popleft()[0]
