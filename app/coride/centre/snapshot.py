"""What a console is shown: immutable views of the centre at one moment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from coride.centre.desk.standing import Standing
from coride.centre.jobs import Job, Visit
from coride.centre.ledger import Notice
from coride.centre.planning_desk import Planning
from coride.centre.settings import Settings
from coride.centre.totals import Totals
from coride.fares.occupancy import Area
from coride.fares.split import Split, Terms
from coride.model.geo import Floats
from coride.model.request import Request
from coride.model.taxi import Listing, Taxi
from coride.model.units import Metres, Money, Place, Seconds
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City


class Selection(NamedTuple):
    """A request, a taxi, or nothing."""

    request: str | None = None
    taxi: int | None = None


class Regard(NamedTuple):
    """Asks for the next snapshot as one operator would see it, with this selection."""

    selection: Selection


class FleetView(NamedTuple):
    """An entry for each taxi."""

    taxis: tuple[Taxi, ...]
    points: Floats
    """On the city's flat map."""
    headings: Floats
    """Degrees clockwise from north."""
    states: NDArray[np.int64]
    parties: NDArray[np.int64]
    links: NDArray[np.int64]
    """That each is on or has just left, or NO_LINK."""
    listings: tuple[Listing, ...] = ()


class PartyView(NamedTuple):
    request: Request
    pickup: Seconds
    dropoff: Seconds
    regular_fare: Money
    fare: Money
    extras: Money
    """Surcharges, which it pays on top, as it would alone."""
    settled: bool


@dataclass(frozen=True)
class CarpoolView:
    number: int | None
    """None until its first pickup, when its ρ is fixed too."""
    rho: Fraction
    visits: tuple[Visit, ...]
    served: int
    """How many of the visits are done."""
    parties: tuple[PartyView, ...]
    """In pickup order."""
    split: Split
    solo_metres: Metres
    seats: int
    terms: Terms = field(default_factory=Terms)

    @property
    def metres(self) -> Metres:
        return self.visits[-1].odometer - self.visits[0].odometer

    @property
    def finished(self) -> bool:
        return self.served == len(self.visits)


@dataclass(frozen=True)
class Detail:
    """All about a selection."""

    selection: Selection
    job: Job | None = None
    taxi: int | None = None
    carpool: CarpoolView | None = None
    driven: tuple[Place, ...] = ()
    """The junctions that the carpool has passed."""
    ahead: tuple[Place, ...] = ()
    """Those that its taxi will pass. For a request with no taxi, its direct trip."""
    route: tuple[Visit, ...] = ()
    """All the stops that its taxi has yet to make, also those of later carpools."""
    extras: Money = 0
    """The job's surcharges."""


@dataclass(frozen=True, eq=False)
class Snapshot:
    city: City
    currency: str
    now: float
    fleet: FleetView
    jobs: Mapping[str, Job]
    totals: Totals
    rho: Fraction
    detail: Detail
    losses: tuple[Job, ...]
    """The latest requests that were cancelled or unserved, oldest first."""
    speed: float
    paused: bool
    finished: bool
    notices: tuple[Notice, ...] = ()
    """The latest, oldest first."""
    planning: Planning | None = None
    accepted: Mapping[int, PricedPlan] = field(default_factory=dict)
    """The plans that are not yet over, by number."""
    dwell: Seconds = 0
    is_synthesised: bool = False
    """Whether the requests are made up, for want of recorded ones."""
    is_real: bool = False
    settings: Settings = field(default_factory=Settings)
    areas: tuple[Area, ...] = ()
    standings: Mapping[int, Standing] = field(default_factory=dict)
    undo: str = ""
    redo: str = ""
    """What this link's operator would undo or redo, if anything."""
    fault: str = ""
    """Why nothing can be stored. While there is one, the rest is as it was last stored."""
    revision: int = 0
    """It rises with each change that an operator makes to a request."""
    cut_off: str = ""
    """Why a remote console cannot reach its centre. Meanwhile, the rest is as it was last heard."""
