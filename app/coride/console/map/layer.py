"""The base of the map's layers. They draw in screen pixels, so widths and symbols don't grow with the zoom."""

from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPolygonF

from coride.console import theme
from coride.console.drawing import pen
from coride.model.geo import Floats


class Camera(NamedTuple):
    scale: float
    """Pixels a metre."""
    x: float
    y: float
    """Where the map's origin is on the screen."""
    width: float
    height: float

    def to_screen(self, points: Floats) -> Floats:
        pixels: Floats = points * (self.scale, -self.scale) + (self.x, self.y)
        return pixels

    def sees(self, pixels: Floats, margin: float = 0) -> NDArray[np.bool_]:
        x, y = pixels[..., 0], pixels[..., 1]
        return (x > -margin) & (x < self.width + margin) & (y > -margin) & (y < self.height + margin)

    def sees_any_of(self, pairs: Floats, margin: float = 20) -> NDArray[np.bool_]:
        """Whether the box of each pair of pixels overlaps the screen."""
        low, high = np.minimum(pairs[:, 0], pairs[:, 1]), np.maximum(pairs[:, 0], pairs[:, 1])
        return (
            (high[:, 0] > -margin)
            & (high[:, 1] > -margin)
            & (low[:, 0] < self.width + margin)
            & (low[:, 1] < self.height + margin)
        )

    def between(self, far: float, near: float) -> float:
        """A size in pixels: `far` with a whole city in view, growing to `near` with a few blocks."""
        return float(np.interp(np.log(self.scale), np.log([0.04, 0.8]), [far, near]))


class Layer(pg.GraphicsObject):  # type: ignore[misc]
    def boundingRect(self) -> QRectF:
        return QRectF(self.viewRect() or QRectF())

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        view, transform = self.getViewWidget(), painter.transform()
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.draw(painter, Camera(transform.m11(), transform.dx(), transform.dy(), view.width(), view.height()))

    def draw(self, painter: QPainter, camera: Camera) -> None:
        raise NotImplementedError


def polygon(pixels: Floats) -> QPolygonF:
    outline: QPolygonF = pg.functions.arrayToQPolygonF(pixels[:, 0], pixels[:, 1])
    return outline


def draw_haloed(painter: QPainter, centre: QPointF, text: str, font: QFont, colour: QColor | str) -> None:
    """Text that can be read over any ground."""
    metrics = QFontMetricsF(font)
    corner = centre + QPointF(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2)
    path = QPainterPath()
    path.addText(corner, font, text)
    painter.strokePath(path, pen(theme.current().land, 3))
    painter.fillPath(path, QColor(colour))
