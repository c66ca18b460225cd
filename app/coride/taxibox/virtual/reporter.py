"""A box's positions: live ones, those that it fills in later, and the alarms that ride on them."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.channel import Channel
from coride.taxibox.codec.messages.positions import Backfill, Batch, Located, Position, Report
from coride.taxibox.codec.standard import JT905, Standard
from coride.taxibox.virtual.courier import Courier

BACKLOG, _IN_A_BATCH = 2880, 30


class Reporter:
    """An alarm is repeated until a live position with it is acknowledged, however soon its cause has gone."""

    def __init__(self, uploads: Courier, report_again: Callable[[], None]) -> None:
        self._uploads, self._report_again = uploads, report_again
        self.untold: set[Alarm] = set()
        self._backlog: deque[Position] = deque(maxlen=BACKLOG)
        self._awaited: tuple[int, Position] | None = None

    def send(self, report: Report, alarms: set[Alarm], channel: Channel | None) -> None:
        if self._awaited:  # or its repeat could seem to undo this one's alarms
            if channel:
                channel.withdraw(self._awaited[0])
            self._backlog.append(self._awaited[1])
        if channel:
            serial = channel.send(Located(report=report), partial(self._answered, alarms))
            self._awaited = serial, report.position
        else:
            self._awaited = None
            self._backlog.append(report.position)

    def forget(self) -> None:
        self._backlog.clear()
        self._awaited = None

    def fill_in(self, standard: Standard) -> None:
        if not self._backlog or self._uploads.waiting:
            return
        count = min(len(self._backlog), _IN_A_BATCH)
        positions = tuple(replace(self._backlog.popleft(), alarm=0) for _ in range(count))
        reports = tuple(Report(position=position) for position in positions)
        self._uploads.add(
            Backfill(positions=positions) if standard is JT905 else Batch(count=count, backfill=1, reports=reports)
        )

    def _answered(self, alarms: set[Alarm], _: object) -> None:
        self._awaited, told = None, self.untold & alarms
        if told:
            self.untold -= told
            self._report_again()
