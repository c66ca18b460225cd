"""What all connections share: the sink, the clocks, the settings and the counts."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from coride.model.unexpected import ErrorLog
from coride.taxibox.codec.pieces import Budget
from coride.taxibox.gateway.config import Config
from coride.taxibox.reports import News, Sink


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
    _errors: ErrorLog = field(default_factory=lambda: ErrorLog("coride.taxibox.gateway"))

    def tell(self, news: News) -> None:
        try:
            self.sink.tell(news)
        except Exception:
            self.blame(f"the centre could not take {type(news).__name__}")

    def blame(self, what: str) -> None:
        """Log the exception that is being handled."""
        self.counts["errors"] += 1
        self._errors.note(what)
