"""The standing bookings, each with its next rides, any of which can be skipped."""

from collections.abc import Mapping
from datetime import date
from functools import partial
from itertools import islice

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from coride.centre.commands import EndStanding, SkipRide
from coride.centre.desk.standing import Standing
from coride.centre.desk.wishes import When
from coride.console import dialogs, words
from coride.console.fields import button_box
from coride.console.grid import Grid
from coride.console.line import Line
from coride.console.widgets import Dialog, Remark, label
from coride.console.words import tr

_RIDES_SHOWN = 30


class StandingsDialog(Dialog):
    def __init__(self, parent: QWidget, line: Line) -> None:
        super().__init__(parent, tr("Standing bookings"))
        self._line, self._chosen = line, 0
        self._all: Mapping[int, Standing] = {}
        self._listed: list[Standing] = []
        self._days: list[date] = []
        columns = [
            (tr("No."), "000"),
            (tr("Caller"), "M" * 16),
            (tr("When"), tr("{}, by {}").format(words.weekdays(range(7)), "00:00")),
            (tr("Trip"), ""),
        ]
        self.search = QLineEdit(placeholderText=tr("Name, phone or place"), clearButtonEnabled=True)
        self.grid, self.rides, self.remark = Grid(tr("Standing bookings"), columns, range(1)), QListWidget(), Remark()
        self._lay_out()
        self.search.textChanged.connect(self._show)
        self.grid.chosen.connect(self._choose)
        self.rides.itemChanged.connect(self._skip)
        (timer := QTimer(self, interval=100)).timeout.connect(self._keep_up)
        timer.start()
        self._show()

    def _lay_out(self) -> None:
        buttons = button_box(self, tr("Close"))
        self.end = buttons.addButton(tr("End it…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.end.setAutoDefault(False)
        self.end.clicked.connect(self._end)
        self.rides.setAccessibleName(tr("Next rides"))
        self.rides.setMaximumWidth(240)
        grid = QGridLayout(self)
        grid.addWidget(self.search, 0, 0)
        grid.addWidget(label(tr("Next rides: untick one to skip it"), muted=True), 0, 1)
        grid.addWidget(self.grid, 1, 0)
        grid.addWidget(self.rides, 1, 1)
        grid.addWidget(self.remark, 2, 0, 1, 2)
        grid.addWidget(buttons, 3, 0, 1, 2)
        self.resize(1040, 440)

    def _keep_up(self) -> None:
        if self._line.snapshot.standings is not self._all:
            self._show()

    def _show(self) -> None:
        self._all, wanted = self._line.snapshot.standings, self.search.text().casefold().split()
        texts = ((each, " ".join(self._cells(each)).casefold()) for each in self._all.values())
        self._listed = listed = [each for each, text in texts if all(word in text for word in wanted)]
        row = next((row for row, each in enumerate(listed) if each.number == self._chosen), 0 if listed else None)
        self.grid.show_rows(len(listed), lambda row: self._cells(listed[row]), row)
        self.end.setEnabled(row is not None)
        self._show_rides(None if row is None else listed[row])
        hint = tr("There are none. To make one, book a trip for a time and tick its days of the week.")
        self.remark.say("" if self._all else hint, "muted")

    def _choose(self, row: int) -> None:
        self._show_rides(self._listed[row])

    def _show_rides(self, standing: Standing | None) -> None:
        snapshot, row = self._line.snapshot, self.rides.currentRow()
        rides = list(islice(standing.rides(snapshot.now, snapshot.city.zone), _RIDES_SHOWN)) if standing else []
        self._chosen, self._days = standing.number if standing else 0, [day for day, _ in rides]
        self.rides.clear()
        for day, time in rides:
            is_skipped = standing is not None and day in standing.skipped
            text = f"{words.weekday(day.weekday())} {day} {words.clock(time, snapshot.city)}"
            item = QListWidgetItem(tr("{}, skipped").format(text) if is_skipped else text)
            item.setCheckState(Qt.CheckState.Unchecked if is_skipped else Qt.CheckState.Checked)
            self.rides.addItem(item)
        self.rides.setCurrentRow(row)

    def _cells(self, standing: Standing) -> list[str]:
        wish, booking, city = standing.wish, standing.booking, self._line.snapshot.city
        days = words.weekdays(standing.days)
        when = (tr("{}, by {}") if wish.when is When.BY else tr("{}, at {}")).format(days, words.clock(wish.time, None))
        trip = " → ".join(words.ends(booking, wish, city))
        return [
            str(standing.number),
            words.with_party(f"{booking.name} {booking.phone}", wish.party).strip(),
            when,
            trip,
        ]

    def _skip(self, item: QListWidgetItem) -> None:
        day, is_skipped = self._days[self.rides.row(item)], item.checkState() == Qt.CheckState.Unchecked
        skip = partial(self._line.send, SkipRide(self._chosen, day, is_skipped), None, self._refuse, self)
        if is_skipped and day <= self._all[self._chosen].booked_until:
            QTimer.singleShot(0, self, self._show)  # ticked again, until the centre has skipped it
            question = tr("The ride of {} is booked already. Once skipped, it cannot be put back.").format(day)
            dialogs.choose(self, question, {tr("Skip it"): skip}, tr("Keep it"))
        else:
            skip()

    def _end(self) -> None:
        end = EndStanding(self._chosen)
        question = tr("End standing booking {}? Its rides that have no taxi yet are cancelled.").format(self._chosen)
        dialogs.confirm(
            self, question, tr("End it"), tr("Keep it"), lambda: self._line.send(end, None, self._refuse, self)
        )

    def _refuse(self, why: str) -> None:
        self._show()
        self.remark.complain(why)
