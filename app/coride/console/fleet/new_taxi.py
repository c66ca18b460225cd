"""Adds one taxi to the fleet."""

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from coride.centre.commands import Enlist
from coride.console.fields import number, unless_least
from coride.console.forms import FormDialog
from coride.console.line import Line
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.words import tr
from coride.model.bounds import CAPACITY, MOST_SEATS
from coride.model.errors import InputError
from coride.model.request import Need
from coride.model.taxi import Listing, Taxi
from coride.tables.fleet import LONGEST_NAME
from coride.tables.wishes import MAX_LUGGAGE


class NewTaxiDialog(FormDialog):
    def __init__(self, parent: QWidget, line: Line, finder: PlaceFinder) -> None:
        self.plate, self.driver, self.device = (QLineEdit(maxLength=LONGEST_NAME) for _ in range(3))
        self.seats, self.trunk = (
            number(CAPACITY, 1, MOST_SEATS),
            number(-1, -1, MAX_LUGGAGE, tr("bags"), tr("No limit")),
        )
        self.wheelchair, self.place = QCheckBox(tr("Takes a wheelchair")), PlaceField(finder)
        self.place.setPlaceholderText(tr("The middle of the city"))
        rows = {
            tr("Taxi"): self.plate, tr("Driver"): self.driver, tr("Seats"): self.seats, tr("Trunk"): self.trunk,
            " ": self.wheelchair, tr("Device"): self.device, tr("Is now at"): self.place,
        }  # fmt: skip
        super().__init__(parent, line, tr("Add a taxi"), tr("Add"), rows, self._enlist)

    def _enlist(self) -> Enlist:
        name = self.plate.text().strip()
        if not name:
            raise InputError(tr("Give the taxi’s plate or number."))
        if any(taxi.id == name for taxi in self._line.snapshot.fleet.taxis):
            raise InputError(tr("Taxi {} is in the fleet already.").format(name))
        equipment = Need.WHEELCHAIR if self.wheelchair.isChecked() else Need.NONE
        taxi = Taxi(name, self.seats.value(), unless_least(self.trunk), equipment)
        listing = Listing(taxi, self.driver.text().strip(), self.device.text().strip())
        return Enlist((listing,), {name: self.place.place()} if self.place.text().strip() else {})
