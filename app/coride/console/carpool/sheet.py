"""The base of the carpool's drawings: rows of equal height, each of which may stand for a request."""

from typing import NamedTuple

from PySide6.QtCore import QPoint, QRectF, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from coride.centre.snapshot import CarpoolView, Detail, Selection
from coride.console import theme
from coride.console.carpool.rows import Rows
from coride.console.drawing import painting
from coride.roads.city import City

MARGIN = 12


class Scene(NamedTuple):
    """What a carpool is shown against."""

    city: City | None
    """None for a problem from a file, whose places and times are only numbers."""
    currency: str
    now: float
    detail: Detail


class Sheet(QWidget):
    selected = Signal(Selection)

    scene: Scene
    carpool: CarpoolView
    rows: Rows

    def __init__(self) -> None:
        super().__init__()
        self._requests: list[str | None] = []

    @property
    def row_height(self) -> int:
        return self.fontMetrics().height() + 5

    def show_carpool(self, scene: Scene, carpool: CarpoolView, rows: Rows) -> None:
        self.scene, self.carpool, self.rows = scene, carpool, rows
        self._requests = self.row_requests()
        self.setFixedHeight(self.row_height * len(self._requests))
        self.update()

    def row_requests(self) -> list[str | None]:
        """For each row, the request that a click on it selects."""
        raise NotImplementedError

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def row_box(self, row: int) -> QRectF:
        return QRectF(MARGIN, row * self.row_height, self.width() - 2 * MARGIN, self.row_height)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._requests:
            with painting(self) as painter:
                for row, request in enumerate(self._requests):
                    if request is not None and request == self.scene.detail.selection.request:
                        painter.fillRect(
                            self.row_box(row).adjusted(-MARGIN, 0, MARGIN, 0), QColor(theme.current().selected)
                        )
                self.draw(painter)

    def request_at(self, pixel: QPoint) -> str | None:
        row = pixel.y() // self.row_height
        return self._requests[row] if 0 <= row < len(self._requests) else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if request := self.request_at(event.position().toPoint()):
            self.selected.emit(Selection(request=request))
