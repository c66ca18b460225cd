"""The fields of a booking, and what they say."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QSizePolicy, QWidget

from coride.centre.desk.bookings import LONGEST_NOTE, LONGEST_TEXT
from coride.centre.desk.wishes import Wish
from coride.centre.jobs import Booking
from coride.console.booking.call import Call
from coride.console.booking.caller import LastTrips
from coride.console.booking.timing import Timing
from coride.console.fields import number, side_by_side
from coride.console.line import Line
from coride.console.places.field import PlaceField
from coride.console.places.finder import PlaceFinder
from coride.console.widgets import label, snug
from coride.console.words import tr
from coride.model.bounds import MOST_SEATS
from coride.model.request import Need
from coride.model.units import Place


class BookingForm(QWidget):
    changed = Signal()
    """Anything that a quote depends on."""

    def __init__(self, line: Line, finder: PlaceFinder) -> None:
        super().__init__()
        self.phone, self.name = QLineEdit(maxLength=LONGEST_TEXT), QLineEdit(maxLength=LONGEST_TEXT)
        self.last_trips = LastTrips(line)
        self.origin, self.destination = PlaceField(finder), PlaceField(finder)
        self.timing = Timing(line)
        self.party, self.luggage, self.wheelchair = (
            number(1, 1, MOST_SEATS),
            number(0, 0, 99),
            QCheckBox(tr("Wheelchair")),
        )
        self.note = QLineEdit(maxLength=LONGEST_NOTE, placeholderText=tr("For the driver"))
        self._filling, self._known_name = self.origin, ""
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self._lay_out()
        self._connect()

    def _lay_out(self) -> None:
        self._rows = form = QFormLayout(self, verticalSpacing=5)
        form.setContentsMargins(0, 0, 0, 0)
        self._load = side_by_side(self.party, snug(label(tr("Luggage"))), self.luggage, snug(self.wheelchair))
        for count in (self.party, self.luggage):
            count.setMinimumWidth(count.fontMetrics().horizontalAdvance("00") + 30)
        self.luggage.setAccessibleName(tr("Luggage"))
        form.addRow(tr("Phone"), self.phone)
        form.addRow(tr("Name"), self.name)
        form.addRow(self.last_trips)
        form.addRow(tr("From"), self.origin)
        form.addRow(tr("To"), self.destination)
        form.addRow(tr("When"), self.timing)
        form.addRow(tr("Party"), self._load)
        form.addRow(tr("Note"), self.note)

    def _connect(self) -> None:
        self.phone.textEdited.connect(self.last_trips.look_up)
        self.last_trips.found.connect(self._show_caller)
        for end in (self.origin, self.destination):
            end.focused.connect(lambda end=end: setattr(self, "_filling", end))
            end.settled.connect(self.changed)
        for signal in (
            self.timing.changed,
            self.party.valueChanged,
            self.luggage.valueChanged,
            self.wheelchair.toggled,
        ):
            signal.connect(self.changed)

    def fill(self, call: Call, *, may_repeat: bool = True, only_words: bool = False) -> None:
        self.last_trips.look_up("")
        self.fill_words(call.booking)
        self.timing.reset(call.at, call.arrives_by, may_repeat=may_repeat)
        self.fill_trip(call)
        self._filling = self.origin
        self.fix_trip(only_words)

    def fix_trip(self, is_fixed: bool) -> None:
        for field in (self.origin, self.destination, self.timing, self._load):
            field.setEnabled(not is_fixed)

    def fill_words(self, booking: Booking) -> None:
        self.phone.setText(booking.phone)
        self.name.setText(booking.name)
        self.note.setText(booking.note)

    def fill_trip(self, call: Call) -> None:
        self.origin.set_place(call.origin, call.booking.origin)
        self.destination.set_place(call.destination, call.booking.destination)
        self.party.setValue(call.party)
        self.luggage.setValue(call.luggage)
        self.wheelchair.setChecked(Need.WHEELCHAIR in call.needs)

    def take_place(self, place: Place) -> None:
        """From the map, for the end that was last in focus."""
        if self._filling.isEnabled():
            self._filling.set_place(place)
            self._filling.entered.emit()

    def missing_end(self) -> PlaceField | None:
        return next((end for end in (self.origin, self.destination) if not end.has_place), None)

    def booking(self) -> Booking:
        fields = self.phone, self.name, self.note, self.origin, self.destination
        return Booking(
            *(field.text().strip()[: LONGEST_NOTE if field is self.note else LONGEST_TEXT] for field in fields)
        )

    def wish(self, replaces: str = "") -> Wish:
        """Raises InputError."""
        needs = Need.WHEELCHAIR if self.wheelchair.isChecked() else Need.NONE
        ends, when = (self.origin.place(), self.destination.place()), (self.timing.when, self.timing.moment())
        return Wish(*ends, *when, self.party.value(), self.luggage.value(), needs, replaces)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and self.last_trips.trips and self.focusWidget() in (self.phone, self.name):
            self.last_trips.setCurrentRow(0)
            self.last_trips.setFocus()
        else:
            event.ignore()

    def _show_caller(self) -> None:
        """A name that the operator has typed is never replaced."""
        if self.name.text() in ("", self._known_name):
            self.name.setText(self.last_trips.name)
        self._known_name = self.last_trips.name
        self._rows.setRowVisible(self.last_trips, bool(self.last_trips.trips))
        self.origin.usual = self.destination.usual = self.last_trips.places()
