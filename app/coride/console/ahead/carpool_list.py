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
            (tr("Mileage"), "000.0 km"),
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
            if row < len(unserved):
                request, _, why = unserved[row]
                return (
                    tr("Unserved"),
                    words.clock(request.ready, shown.city, seconds=True),
                    "",
                    "",
                    "",
                    f"{request.id}: {why}",
                )
            carpool = shown.carpools[index := row - len(unserved)]
            start, names = (
                words.clock(carpool.times[0], shown.city, seconds=True),
                [each.id for each in carpool.requests],
            )
            return (
                str(index + 1),
                start,
                str(len(names)),
                words.kilometres(carpool.distance),
                taxi_of(carpool, live),
                ", ".join(names),
            )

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


def taxi_of(carpool: Carpool, live: Snapshot | None) -> str:
    if live is None:
        return ""
    jobs = [job for request in carpool.requests if (job := live.jobs.get(request.id)) and job.is_open]
    return tr("Done") if not jobs else tr("Not yet due") if jobs[0].ahead else words.taxi_id(jobs[0].taxi, live)
