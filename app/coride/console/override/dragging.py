"""Dragging a request onto a taxi or a carpool. It follows the mouse itself, because QDrag blocks until the drop."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QWidget

from coride.centre.overrides.edits import Move
from coride.centre.snapshot import Selection
from coride.console import words
from coride.console.line import Line
from coride.console.widgets import label, named
from coride.console.words import tr

_PRESSES = QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick


class Target(NamedTuple):
    taxi: int
    joining: str | None = None


class Dragging(QObject):
    """A request is selected when the button is let go, so that the carpool on show can still be dropped on."""

    dropped = Signal(Move)
    aimed = Signal(object)
    """At a taxi, or at None."""

    def __init__(self, window: QWidget, line: Line) -> None:
        super().__init__(window)
        self._window, self._line = window, line
        self._sources: dict[QObject, Callable[[QPoint], str | None]] = {}
        self._targets: dict[QWidget, Callable[[QPoint], Target | None]] = {}
        self._request: str | None = None
        self._target: Target | None = None
        self._start = QPoint()
        self.tag = named(label(), "tag")
        self.tag.setParent(window)
        self.tag.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.tag.hide()

    def allow_from(self, widget: QWidget, request_at: Callable[[QPoint], str | None]) -> None:
        self._sources[widget] = request_at
        widget.installEventFilter(self)

    def allow_onto(self, widget: QWidget, target_at: Callable[[QPoint], Target | None]) -> None:
        self._targets[widget] = target_at

    def give_up(self) -> bool:
        """Whether there was a drag."""
        was_dragging, self._request, self._target = self.tag.isVisible(), None, None
        self.tag.hide()
        self.aimed.emit(None)
        return was_dragging

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        is_left, at = event.button() == Qt.MouseButton.LeftButton, event.globalPosition().toPoint()
        if event.type() in _PRESSES and is_left:
            self._request, self._start = self._sources[watched](event.position().toPoint()), at
            return self._request is not None
        if self._request is None:
            return bool(event.buttons() & Qt.MouseButton.LeftButton)  # or a list would select what a drag passes over
        if event.type() == QEvent.Type.MouseMove:
            self._move(self._request, at)
        elif event.type() == QEvent.Type.MouseButtonRelease and is_left:
            self._release(self._request)
        return True

    def _move(self, request: str, at: QPoint) -> None:
        if self.tag.isHidden() and (at - self._start).manhattanLength() < QApplication.startDragDistance():
            return
        self._target = self._target_at(at, request)
        self.aimed.emit(self._target and self._target.taxi)
        self.tag.setText(self._text(request))
        self.tag.adjustSize()
        corner = self._window.mapFromGlobal(at) + QPoint(14, -self.tag.height() - 6)
        self.tag.move(min(corner.x(), self._window.width() - self.tag.width()), corner.y())
        self.tag.show()
        self.tag.raise_()

    def _release(self, request: str) -> None:
        """On what the tag last named, even if that taxi has driven out from under the pointer since."""
        target = self._target
        if not self.give_up():
            self._line.select(Selection(request=request))
        elif target is not None:
            self.dropped.emit(Move((request,), *target))

    def _target_at(self, at: QPoint, request: str) -> Target | None:
        for widget, target_at in self._targets.items():
            if widget.isVisible() and widget.rect().contains(local := widget.mapFromGlobal(at)):
                target, job = target_at(local), self._line.snapshot.jobs.get(request)
                is_own = target and job and job.taxi == target.taxi and target.joining in (None, request)
                return None if is_own else target
        return None

    def _text(self, request: str) -> str:
        if self._target is None:
            return tr("{}: drop it on a taxi or a carpool").format(request)
        taxi = words.taxi_id(self._target.taxi, self._line.snapshot)
        text = tr("{} → taxi {}, with {}") if self._target.joining else tr("{} → taxi {}")
        return text.format(request, taxi, self._target.joining)
