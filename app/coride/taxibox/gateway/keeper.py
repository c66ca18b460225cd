"""Hands one device's records to the sink: once each, unless storing one fails."""

from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Any

from coride.taxibox.gateway.desk import Desk
from coride.taxibox.reports import Record

_REMEMBERED, _MOST_UNSAVED = 32, 256


class Keeper:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._unsaved: dict[str, Future[Any]] = {}
        self._stored: deque[str] = deque(maxlen=_REMEMBERED)
        """Only their keys: a future holds on to its frame, which may be a photo, and to its connection."""

    def has_stored(self, key: str) -> bool:
        self._let_go()
        return key in self._stored

    def keep(self, records: Sequence[Record], then: Callable[[bool], None]) -> None:
        """`then` is told whether all were stored."""
        self._await([self._future_of(record) for record in records if not self.has_stored(record.key)], then)

    def _await(self, futures: list[Future[Any]], then: Callable[[bool], None]) -> None:
        if waiting := next((future for future in futures if not future.done()), None):
            rest = [future for future in futures if future is not waiting]
            waiting.add_done_callback(lambda done: self._desk.soon(lambda: self._await([done, *rest], then)))
        else:
            self._let_go()
            then(all(map(_is_stored, futures)))

    def _future_of(self, record: Record) -> Future[Any]:
        if record.key not in self._unsaved:
            if len(self._unsaved) >= _MOST_UNSAVED:
                raise RuntimeError(f"the centre is {_MOST_UNSAVED} records behind with {record.device}")
            self._unsaved[record.key] = self._desk.sink.keep(record)
        return self._unsaved[record.key]

    def _let_go(self) -> None:
        for key in [key for key, future in self._unsaved.items() if future.done()]:
            if _is_stored(self._unsaved.pop(key)):
                self._stored.append(key)


def _is_stored(future: Future[Any]) -> bool:
    return not future.cancelled() and future.exception() is None
