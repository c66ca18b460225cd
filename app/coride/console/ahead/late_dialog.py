"""Takes down a late request for an accepted plan. It is not modal, so that its places can be clicked on the map."""

from collections.abc import Callable
from concurrent.futures import Future
from itertools import count

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from coride.centre.commands import AddLate
from coride.centre.snapshot import Snapshot
from coride.console.fields import TimeField, button_box, number
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.widgets import label, named
from coride.console.words import tr
from coride.model.clock import DAY, next_moment
from coride.model.errors import InputError
from coride.model.request import Request
from coride.model.units import Place
from coride.planning.ahead.problem import DETOUR


class LateDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        plan: int,
        snapshot: Snapshot,
        finder: PlaceFinder,
        send: Callable[[AddLate], Future[None]],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add a late request to plan {}").format(plan))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._plan, self._snapshot, self._send = plan, snapshot, send
        self._problem = snapshot.accepted[plan].plan.problem
        self._sent: Future[None] | None = None
        self.request: Request | None = None
        self.origin, self.destination = PlaceField(finder), PlaceField(finder)
        self.ready, self.party, self.luggage = TimeField(), number(1, 1, 99), number(0, 0, 999)
        self.detour = number(2 * DETOUR, 0, DAY, tr("s"))
        self.fault = named(label(wrap=True), "bad")
        self._filling = self.origin
        self._lay_out()
        self._suggest()

    def _lay_out(self) -> None:
        form = QFormLayout(self)
        fields = {
            tr("From"): self.origin,
            tr("To"): self.destination,
            tr("Ready at"): self.ready,
            tr("Party"): self.party,
            tr("Luggage"): self.luggage,
            tr("Delay, at most"): self.detour,
        }
        for caption, field in fields.items():
            form.addRow(caption, field)
        self.detour.setToolTip(tr("How much later it may arrive than it would alone"))
        for place in (self.origin, self.destination):
            place.setMinimumWidth(260)
            place.focused.connect(lambda place=place: setattr(self, "_filling", place))
        buttons = button_box(self, tr("Cancel"))
        named(buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole), "primary").setDefault(True)
        buttons.accepted.connect(self._add)
        form.addRow(self.fault)
        form.addRow(buttons)

    def _suggest(self) -> None:
        """A hub's end, and a time within the plan."""
        requests, snapshot = self._problem.requests, self._snapshot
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

    def take_place(self, place: Place) -> None:
        self._filling.set_place(place)
        self._filling = self.destination
        self._filling.setFocus()

    def show_snapshot(self, snapshot: Snapshot) -> None:
        """It closes once the centre has taken the request. A refusal is shown here, with all that was typed kept."""
        self._snapshot = snapshot
        if self._sent is not None and self._sent.done():
            refusal, self._sent = self._sent.exception(), None
            if refusal is None:
                self.accept()
            else:
                self.fault.setText(str(refusal))

    def _add(self) -> None:
        if self._sent is None:
            try:
                self.request = self._request()
                self._sent = self._send(AddLate(self._plan, self.request))
            except InputError as error:
                self.fault.setText(str(error))

    def _request(self) -> Request:
        snapshot, origin, destination = self._snapshot, self.origin.place(), self.destination.place()
        name = next(name for n in count(1) if (name := f"L{self._plan}.{n}") not in self._taken())
        ready = next_moment(snapshot.now - 60, self.ready.time_of_day, snapshot.city.zone)
        travel = self._problem.travel
        due = travel.after(ready, self._problem.limits.dwell + travel.leg(origin, destination)[0]) + self.detour.value()
        return Request(name, origin, destination, ready, None, due, self.party.value(), self.luggage.value())

    def _taken(self) -> set[str]:
        return {*self._snapshot.jobs, *(request.id for request in self._problem.requests)}
