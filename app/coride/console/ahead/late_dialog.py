"""Takes down a late request for an accepted plan. It is not modal, so that its places can be clicked on the map."""

from itertools import count

from PySide6.QtWidgets import QWidget

from coride.centre.commands import AddLate
from coride.console.fields import TimeField, number
from coride.console.forms import FormDialog
from coride.console.line import Line
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.words import tr
from coride.model.bounds import MOST_SEATS
from coride.model.clock import DAY, next_moment
from coride.model.request import Request
from coride.model.units import Place
from coride.planning.ahead.problem import DETOUR


class LateDialog(FormDialog):
    def __init__(self, parent: QWidget, line: Line, finder: PlaceFinder, plan: int) -> None:
        self._plan, self._problem = plan, line.snapshot.accepted[plan].plan.problem
        self.request = ""
        self.origin, self.destination = PlaceField(finder), PlaceField(finder)
        self._filling = self.origin
        self.ready, self.party, self.luggage = TimeField(), number(1, 1, MOST_SEATS), number(0, 0, 999)
        self.detour = number(2 * DETOUR, 0, DAY, tr("s"))
        self.detour.setToolTip(tr("How much later it may arrive than it would alone"))
        rows = {
            tr("From"): self.origin, tr("To"): self.destination, tr("Ready at"): self.ready, tr("Party"): self.party,
            tr("Luggage"): self.luggage, tr("Delay, at most"): self.detour,
        }  # fmt: skip
        super().__init__(parent, line, tr("Add a late request to plan {}").format(plan), tr("Add"), rows, self._add)
        for place in (self.origin, self.destination):
            place.focused.connect(lambda place=place: setattr(self, "_filling", place))
        self._suggest()

    def take_place(self, place: Place) -> None:
        self._filling.set_place(place)
        self._filling = self.destination
        self._filling.setFocus()

    def _suggest(self) -> None:
        """A hub's end, and a time within the plan."""
        requests, snapshot = self._problem.requests, self._line.snapshot
        for field, places in (
            (self.origin, {each.origin for each in requests}),
            (self.destination, {each.destination for each in requests}),
        ):
            if len(places) == 1:
                field.set_place(min(places))
        soon = int(snapshot.now) + 600
        self.ready.show_moment(max(min((each.ready for each in requests), default=soon), soon), snapshot.city)
        self._filling = self.destination if self.origin.text() else self.origin
        self._filling.setFocus()

    def _add(self) -> AddLate:
        snapshot, origin, destination = self._line.snapshot, self.origin.place(), self.destination.place()
        taken = {*snapshot.jobs, *(request.id for request in self._problem.requests)}
        self.request = next(name for n in count(1) if (name := f"L{self._plan}.{n}") not in taken)
        ready = next_moment(snapshot.now - 60, self.ready.time_of_day, snapshot.city.zone)
        travel = self._problem.travel
        due = travel.after(ready, self._problem.limits.dwell + travel.leg(origin, destination)[0]) + self.detour.value()
        load = self.party.value(), self.luggage.value()
        return AddLate(self._plan, Request(self.request, origin, destination, ready, None, due, *load))
