"""A plan as a list: the requests that it cannot serve, and then its carpools."""

from collections.abc import Sequence

from PySide6.QtCore import Signal

from coride.centre.snapshot import Snapshot
from coride.console import words
from coride.console.ahead.shown import Shown
from coride.console.grid import Grid
from coride.console.words import tr
from coride.planning.ahead.plan import Carpool


class CarpoolList(Grid):
    request_chosen = Signal(object)

    def __init__(self) -> None:
        columns = [
            (tr("Carpool"), tr("Unserved")),
            (tr("Starts"), "00:00:00"),
            (tr("Parties"), ""),
            (tr("Mileage"), words.kilometres(999_900)),
            (tr("Taxi"), tr("Not yet due")),
            (tr("Requests"), ""),
        ]
        super().__init__(tr("Carpools"), columns, range(1, 4))
        self._shown: Shown | None = None
        self.chosen.connect(self._choose_row)

    def show_plan(self, shown: Shown | None, live: Snapshot | None) -> None:
        """`live` is given for an accepted plan, to show what has become of each carpool."""
        self._shown = shown
        if shown is None:
            self.show_rows(0, lambda _: (), None)
            return
        unserved = shown.priced.plan.unserved

        def cells(row: int) -> Sequence[str]:
            if row >= len(unserved):
                return _of_carpool(shown, row - len(unserved), live)
            request, _, why = unserved[row]
            ready = words.clock(request.ready, shown.city, seconds=True)
            return tr("Unserved"), ready, "", "", "", words.labelled(request.id, words.relay(why))

        self.setColumnHidden(4, live is None)
        self.show_rows(
            len(unserved) + len(shown.carpools),
            cells,
            None if shown.selected is None else shown.selected + len(unserved),
        )

    def _choose_row(self, row: int) -> None:
        assert self._shown is not None
        index = row - len(self._shown.priced.plan.unserved)
        self.request_chosen.emit(self._shown.first_request(index) if index >= 0 else None)


def _of_carpool(shown: Shown, index: int, live: Snapshot | None) -> Sequence[str]:
    carpool = shown.carpools[index]
    start, mileage = words.clock(carpool.times[0], shown.city, seconds=True), words.kilometres(carpool.distance)
    names = [each.id for each in carpool.requests]
    return str(index + 1), start, str(len(names)), mileage, taxi_of(carpool, live), ", ".join(names)


def taxi_of(carpool: Carpool, live: Snapshot | None) -> str:
    if live is None:
        return ""
    jobs = [job for request in carpool.requests if (job := live.jobs.get(request.id)) and job.is_open]
    return tr("Done") if not jobs else tr("Not yet due") if jobs[0].ahead else words.taxi_id(jobs[0].taxi, live)
