"""What all connections share: the sink, the clocks, the settings and the counts."""

import logging
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, field
from typing import Any

from coride.taxibox.codec.pieces import Budget
from coride.taxibox.gateway.config import Config
from coride.taxibox.reports import News, Record, Sink

log = logging.getLogger("coride.taxibox.gateway")

_REMEMBERED, _MOST_UNSAVED = 32, 256


@dataclass
class Desk:
    sink: Sink
    config: Config
    now: Callable[[], float]
    """Unix time."""
    ticks: Callable[[], float]
    """For timeouts: it never jumps."""
    soon: Callable[[Callable[[], None]], object]
    """Runs a function on the gateway's thread, from any other."""
    counts: Counter[str] = field(default_factory=Counter)
    budget: Budget = field(default_factory=Budget)

    def tell(self, news: News) -> None:
        try:
            self.sink.tell(news)
        except Exception:
            self.blame(f"the centre could not take {type(news).__name__}")

    def blame(self, what: str) -> None:
        """Log the exception being handled; ever more seldom, since a fleet may repeat it thousands of times."""
        self.counts["errors"] += 1
        if self.counts["errors"] <= 10 or self.counts["errors"].bit_count() == 1:
            log.exception("%s (error %d)", what, self.counts["errors"])


class Keeper:
    """Hands one device's records to the sink: once each, unless storing one fails."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._futures: dict[str, Future[Any]] = {}

    def has_stored(self, key: str) -> bool:
        return key in self._futures and _stored(self._futures[key])

    def keep(self, records: Sequence[Record], then: Callable[[bool], None]) -> None:
        """`then` is told whether all were stored."""
        self._await([self._future_of(record) for record in records], then)

    def _await(self, futures: list[Future[Any]], then: Callable[[bool], None]) -> None:
        for future in futures:
            if not future.done():
                future.add_done_callback(lambda _: self._desk.soon(lambda: self._await(futures, then)))
                return
        then(all(map(_stored, futures)))

    def _future_of(self, record: Record) -> Future[Any]:
        if (future := self._futures.get(record.key)) and (not future.done() or _stored(future)):
            return future
        for key in [key for key, old in self._futures.items() if old.done()][:-_REMEMBERED]:
            del self._futures[key]
        if len(self._futures) >= _MOST_UNSAVED:
            raise RuntimeError(f"the centre is {_MOST_UNSAVED} records behind with {record.device}")
        self._futures[record.key] = future = self._desk.sink.keep(record)
        return future


def _stored(future: Future[Any]) -> bool:
    return future.done() and not future.cancelled() and future.exception() is None
