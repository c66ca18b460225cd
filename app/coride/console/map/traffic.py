"""The layer of taxis and waiting riders: thousands of symbols in one drawing call."""

import math

import numpy as np
from numpy.typing import NDArray
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPixmap

from coride.centre.snapshot import FleetView, Selection, Snapshot
from coride.console import theme
from coride.console.drawing import painting
from coride.console.map.layer import Camera, Layer
from coride.console.map.symbols import STRANDED, SYMBOLS, WAITING, draw_symbol
from coride.model.geo import Floats
from coride.model.taxi import TaxiState

_TURNS = 24
"""Each symbol is drawn once at this many headings; rotating them as they are stamped is several times slower."""
_PICK_PIXELS = 12
_UNCROWDED = 1500


class TrafficLayer(Layer):
    def __init__(self) -> None:
        super().__init__()
        self._fleet: FleetView | None = None
        self._riders: list[str] = []
        self._rider_points: Floats = np.empty((0, 2))
        self._rider_symbols: NDArray[np.int64] = np.empty(0, np.int64)
        self._fragments = PrimitiveArray(QPainter.PixmapFragment, 10)
        self._sheet, self._sheet_of = QPixmap(), (0, theme.current())

    def show_fleet(self, fleet: FleetView) -> None:
        self._fleet = fleet
        self.update()

    def show_waiting(self, snapshot: Snapshot) -> None:
        jobs = [
            job
            for job in snapshot.jobs.values()
            if job.ended is None and job.carpool is None and not (job.ahead or job.held)
        ]
        self._riders = [job.request.id for job in jobs]
        self._rider_points = snapshot.city.network.points[[job.request.origin for job in jobs]]
        self._rider_symbols = np.array([STRANDED if job.is_stranded else WAITING for job in jobs], np.int64)

    def pick(self, point: Floats, scale: float, *, only_taxis: bool = False) -> Selection:
        """The taxi or waiting rider under the pointer, if any."""
        if self._fleet is None:
            return Selection()
        taxis = len(self._fleet.points)
        away = np.hypot(*(np.concatenate([self._fleet.points, self._rider_points]) - point).T)
        away[:taxis][self._fleet.states == TaxiState.RETIRED] = np.inf
        away[taxis:] += np.inf if only_taxis else 0
        if not len(away) or away[nearest := int(away.argmin())] * scale > _PICK_PIXELS * (2 if only_taxis else 1):
            return Selection()
        return Selection(taxi=nearest) if nearest < taxis else Selection(request=self._riders[nearest - taxis])

    def draw(self, painter: QPainter, camera: Camera) -> None:
        if self._fleet is None:
            return
        ratio = painter.device().devicePixelRatioF()
        pixels = camera.to_screen(np.concatenate([self._rider_points, self._fleet.points]))
        # In a crowd the symbols shrink, so that the map still shows between them.
        room = np.clip(np.sqrt(_UNCROWDED / max(int(camera.sees(pixels).sum()), 1)), 0.4, 1)
        cell = self._prepare_sheet(round(ratio * camera.between(4.6, 10.5) * room))
        symbols = np.concatenate([self._rider_symbols, self._fleet.states])
        turns = np.concatenate([0 * self._rider_symbols, np.rint(self._fleet.headings * _TURNS / 360) % _TURNS])
        seen = camera.sees(pixels, cell)
        if count := int(seen.sum()):
            self._fragments.resize(count)
            fragments = self._fragments.ndarray()
            fragments[:, :2] = np.rint(pixels[seen] * ratio) / ratio
            fragments[:, 2], fragments[:, 3] = turns[seen] * cell, symbols[seen] * cell
            fragments[:, 4:] = cell, cell, 1 / ratio, 1 / ratio, 0, 1  # size, scale, rotation, opacity
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            first, _ = self._fragments.drawargs()
            painter.drawPixmapFragments(first, count, self._sheet)

    def _prepare_sheet(self, radius: int) -> int:
        """A row for each symbol and a column for each heading. Gives the side of a cell."""
        cell = 2 * math.ceil(1.25 * radius + 1)
        if self._sheet_of != (radius, theme.current()):
            self._sheet, self._sheet_of = QPixmap(cell * _TURNS, cell * SYMBOLS), (radius, theme.current())
            self._sheet.fill(Qt.GlobalColor.transparent)
            with painting(self._sheet) as painter:
                for symbol, turn in np.ndindex(SYMBOLS, _TURNS):
                    painter.resetTransform()
                    painter.translate((turn + 0.5) * cell, (symbol + 0.5) * cell)
                    painter.rotate(turn * 360 / _TURNS)
                    draw_symbol(painter, symbol, QPointF(), radius)
        return cell
