"""The bottom layer of the map: a picture of the city, kept from one frame to the next."""

import math
import time
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from coride.console import theme
from coride.console.map.cartographer import Cartographer
from coride.console.map.layer import Camera, Layer
from coride.roads.city import City

_MARGIN = 0.3
"""Of the view's size, drawn beyond each edge, so that panning only slides the picture."""
_ZOOM_SETTLES = 0.12
"""Seconds."""
_SAME_SCALE = 1e-4


class _Picture(NamedTuple):
    image: QImage
    camera: Camera
    colours: theme.Theme

    def placed(self, view: Camera) -> QRectF:
        then = self.camera
        zoom = view.scale / then.scale
        return QRectF(view.x - then.x * zoom, view.y - then.y * zoom, then.width * zoom, then.height * zoom)

    def is_sharp(self, view: Camera) -> bool:
        return math.isclose(view.scale, self.camera.scale, rel_tol=_SAME_SCALE) and self.colours is theme.current()


class BaseLayer(Layer):
    """Keeps a picture of the city. While the view moves it is slid and stretched; a worker then draws it afresh."""

    def __init__(self, city: City) -> None:
        super().__init__()
        self._city = city
        self._cartographer: Cartographer | None = None
        self._worker = ThreadPoolExecutor(1, "coride-map")
        self._shown: _Picture | None = None
        self._coming: Future[_Picture] | None = None
        self._stopped = self._is_sharp = False
        self._scale = self._zoomed_at = 0.0

    @property
    def is_drawn(self) -> bool:
        return self._shown is not None and self._coming is None

    @property
    def is_settled(self) -> bool:
        """Whether painting again would show nothing new."""
        return self.is_drawn and self._is_sharp

    def stop(self) -> None:
        self._worker.shutdown(cancel_futures=True)
        self._stopped = True

    def draw(self, painter: QPainter, camera: Camera) -> None:
        if self._coming is not None and self._coming.done():
            self._shown, self._coming = self._coming.result(), None
        if not math.isclose(camera.scale, self._scale, rel_tol=_SAME_SCALE):
            self._scale, self._zoomed_at = camera.scale, time.monotonic()
        shown = self._shown
        self._is_sharp = shown is not None and shown.is_sharp(camera)
        if shown is not None and self._is_sharp:
            painter.drawImage(shown.placed(camera).topLeft().toPoint(), shown.image)
        elif shown is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
            painter.drawImage(shown.placed(camera), shown.image)
        if self._coming is None and not self._stopped and self._wants_picture(camera):
            self._coming = self._worker.submit(self._picture, camera, painter.device().devicePixelRatioF())

    def _wants_picture(self, camera: Camera) -> bool:
        if self._shown is None:
            return True
        if time.monotonic() < self._zoomed_at + _ZOOM_SETTLES:  # it would be out of date before it was done
            return False
        with_reserve = QRectF(0, 0, camera.width, camera.height).adjusted(-40, -40, 40, 40)
        return not (self._shown.is_sharp(camera) and self._shown.placed(camera).contains(with_reserve))

    def _picture(self, view: Camera, pixel_ratio: float) -> _Picture:
        self._cartographer = self._cartographer or Cartographer(self._city)
        extra_x, extra_y = (max(round(_MARGIN * side), 60) for side in (view.width, view.height))
        camera = Camera(
            view.scale, view.x + extra_x, view.y + extra_y, view.width + 2 * extra_x, view.height + 2 * extra_y
        )
        colours = theme.current()
        return _Picture(self._cartographer.picture(camera, pixel_ratio), camera, colours)
