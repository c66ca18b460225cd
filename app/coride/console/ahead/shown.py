"""Which plan is on show, and which of its carpools, so that all of the workspace's panels agree."""

from dataclasses import dataclass
from functools import cached_property

from coride.centre.snapshot import Detail, Selection
from coride.centre.views import planned_view
from coride.planning.ahead.plan import Carpool
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City

PAGE = 40
"""Carpools drawn at once. More would only be a tangle."""


@dataclass(frozen=True)
class Shown:
    priced: PricedPlan
    city: City | None
    """None for a problem from a file."""
    request: str | None = None
    """A carpool is selected by one of its requests, so that it stays selected when the plan changes, or is swapped."""
    turned_to: int = 0
    """The page that is drawn while no carpool is selected."""

    @property
    def carpools(self) -> tuple[Carpool, ...]:
        return self.priced.plan.carpools

    @cached_property
    def selected(self) -> int | None:
        return self.priced.plan.carpool_of.get(self.request or "")

    @property
    def page(self) -> range:
        """The carpools that are drawn: those that start about when the selected one does."""
        within = min(self.turned_to * PAGE, len(self.carpools) - 1) if self.selected is None else self.selected
        first = max(within, 0) // PAGE * PAGE
        return range(first, min(first + PAGE, len(self.carpools)))

    def first_request(self, carpool: int) -> str:
        return self.carpools[carpool].stops[0].request.id

    @cached_property
    def detail(self) -> Detail:
        if self.selected is None:
            return Detail(Selection())
        carpool, travel = self.carpools[self.selected], self.priced.plan.problem.travel
        way = travel.way(self.city.network.graph, [stop.place for stop in carpool.stops]) if self.city else ()
        view = planned_view(carpool, self.priced.splits[self.selected], self.priced)
        return Detail(Selection(self.request), carpool=view, ahead=tuple(way))
