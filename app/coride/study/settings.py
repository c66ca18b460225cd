"""What a study asks. It imports nothing heavy, so that a command line can show the defaults."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from coride.model.counts import count_of
from coride.model.units import Metres, Seconds
from coride.planning.ahead.solvers import Solver


class Part(StrEnum):
    """Those that can be left out."""

    SWEEPS = "sweeps"
    NOTICE = "notice"
    UNGROUPED = "ungrouped"
    RUNNING_TIME = "running-time"
    FLEET_SIZE = "fleet-size"


class Point(NamedTuple):
    """The paper's c, n and t."""

    seats: int = 4
    taxis: int = 16
    detour: Seconds = 300

    def __str__(self) -> str:
        seats, taxis = count_of(self.seats, "seat"), count_of(self.taxis, "taxi")
        return f"{seats}, {taxis} an origin, {self.detour / 60:g} min of detour"


SWEEPS = {"seats": (1, 2, 3, 4, 6, 8, 10), "taxis": (2, 4, 8, 12, 16, 24, 32), "detour": (0, 60, 180, 300, 420, 600)}
NOTICES: tuple[Seconds, ...] = 900, 1800, 3600, 12 * 3600, 24 * 3600


@dataclass(frozen=True, kw_only=True)
class StudySettings:
    point: Point = field(default_factory=Point)
    planners: tuple[Solver, ...] = Solver.TREE, Solver.ONLINE, Solver.SEARCH
    cell: Metres = 500
    window: Seconds = 900
    """An origin is the trips that start in one cell in one window."""
    origins: int = 20
    """The most that are planned in each hour of a day."""
    hub: tuple[float, float] | None = None
    """None for the cell whose trips go the farthest in all."""
    served: float = 0.95
    max_wait: Seconds = 300
    max_delay: Seconds = 600
    """These three are what the fleet is sized for."""
    litres: float = 8.3
    """For 100 km. The paper's fleet burnt 100 million litres over 1.2 billion km."""
    seed: int = 0

    def sweep(self, varied: str) -> list[Point]:
        values = sorted({*SWEEPS[varied], getattr(self.point, varied)})
        return [self.point._replace(**{varied: value}) for value in values]
