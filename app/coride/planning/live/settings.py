"""The dispatcher's settings."""

from dataclasses import dataclass

from coride.model.units import Seconds


@dataclass(frozen=True, kw_only=True)
class DispatchSettings:
    batch: Seconds = 30
    """Between one run of the dispatcher and the next."""
    dwell: Seconds = 0
    """Spent at each stop before driving on."""
    freeze: Seconds = 0
    """A request stays with its taxi once its pickup is this near."""
    effort: int = 2
    """Rounds of re-optimisation in a batch, for each request that can still be moved. 0 turns it off."""
    reposition: bool = True
    """Whether idle taxis are sent toward demand."""
    seed: int = 0
