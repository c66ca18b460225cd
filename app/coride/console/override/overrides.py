"""Every way to begin an override, by key or by drag; undo and redo; and the mode of dispatch."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from coride.centre.commands import Configure, Redo, Undo
from coride.centre.overrides.edits import Move
from coride.centre.settings import Mode
from coride.console import words
from coride.console.carpool.panel import CarpoolPanel
from coride.console.desk.side import Side
from coride.console.line import Line
from coride.console.map.view import MapView
from coride.console.override.dragging import Dragging, Target
from coride.console.override.page import OverridePage
from coride.console.queue_panel import QueuePanel
from coride.console.words import tr


class Overrides:
    def __init__(self, window: QWidget, line: Line, actions: Mapping[str, QAction], side: Side) -> None:
        self._line, self._actions, self._side = line, actions, side
        self.page, self.dragging = OverridePage(line), Dragging(window, line)
        side.add(self.page, tr("Override"))
        self.dragging.dropped.connect(self._drop)
        beginnings: dict[str, Callable[[], None]] = {
            "move": lambda: self._move(None),
            "take_suggestion": self._take_suggestion,
            "split": self._split,
            "merge": self._merge,
            "swap": lambda: None if line.taxi is None else self.page.swap(line.taxi),
            "reorder": lambda: None if (taxi := line.snapshot.detail.taxi) is None else self.page.reorder(taxi),
            "take_out": lambda: self.page.take_out(line.selection.request or ""),
        }
        for name, begin in beginnings.items():
            actions[name].triggered.connect(begin)
            actions[name].triggered.connect(lambda: side.bring_forward(self.page))
        actions["undo"].triggered.connect(lambda: self._step(Undo(), tr("Undone: {}.")))
        actions["redo"].triggered.connect(lambda: self._step(Redo(), tr("Redone: {}.")))
        for mode in Mode:
            actions[mode].triggered.connect(lambda _=False, mode=mode: line.send(Configure({"mode": mode})))

    def allow_dragging(self, queue: QueuePanel, view: MapView, carpool: CarpoolPanel) -> None:
        self.dragging.allow_from(queue.view.viewport(), queue.request_at)
        for sheet in (carpool.graph, carpool.timeline, carpool.fares):
            self.dragging.allow_from(sheet, sheet.request_at)
        self.dragging.allow_onto(queue.view.viewport(), lambda at: self._carpool_of(queue.request_at(at)))
        self.dragging.allow_onto(view, lambda at: None if (taxi := view.taxi_at(at)) is None else Target(taxi))
        self.dragging.allow_onto(carpool, self._carpool_on_show)
        self.dragging.aimed.connect(view.aim_at)

    def show_snapshot(self) -> None:
        snapshot = self._line.snapshot
        for name, verb, step in (("undo", tr("Undo"), snapshot.undo), ("redo", tr("Redo"), snapshot.redo)):
            self._actions[name].setEnabled(bool(step))
            self._actions[name].setText(words.literal(words.labelled(verb, words.relay(step))) if step else verb)
        for mode in Mode:
            self._actions[mode].setChecked(mode is snapshot.settings.mode)

    def _step(self, command: Undo | Redo, news: str) -> None:
        self._line.send(command, lambda title: self._line.say(news.format(words.relay(title))))

    def _carpool_of(self, request: str | None) -> Target | None:
        job = self._line.snapshot.jobs.get(request or "")
        return Target(job.taxi, request) if job and job.is_open and job.taxi is not None else None

    def _carpool_on_show(self, _: QPoint) -> Target | None:
        detail = self._line.snapshot.detail
        if detail.carpool:
            return self._carpool_of(
                next((each.request.id for each in detail.carpool.parties if not each.settled), None)
            )
        return None if detail.taxi is None else Target(detail.taxi)

    def _waiting_in_carpool(self) -> list[str]:
        carpool = self._line.snapshot.detail.carpool
        return [stop.request.id for stop, _, _ in carpool.visits[carpool.served :] if stop.boards] if carpool else []

    def _move(self, to: Move | None) -> None:
        request = to.requests[0] if to else self._line.selection.request or ""
        self.page.move_parties(tr("A taxi for request {}").format(request), [request], to=to)

    def _drop(self, move: Move) -> None:
        self._move(move)
        self._side.bring_forward(self.page)

    def _take_suggestion(self) -> None:
        job = self._line.job
        self._move(Move((job.request.id,), job.suggested) if job and job.suggested is not None else None)

    def _split(self) -> None:
        waiting = [stop.request.id for stop, _, _ in self._line.snapshot.detail.route if stop.boards]
        chosen = self._line.selection.request
        ticked = [chosen] if chosen is not None and chosen in waiting else waiting[-1:]
        self.page.move_parties(tr("Split: the ticked parties go to another taxi"), ticked, waiting)

    def _merge(self) -> None:
        job = self._line.job
        ticked = [job.request.id] if job and job.taxi is None else self._waiting_in_carpool()
        self.page.move_parties(tr("Merge into another carpool"), ticked, merges=True)
