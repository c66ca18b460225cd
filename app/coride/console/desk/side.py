"""The right-hand panel: the selection, or over it the page of a booking or an override."""

from PySide6.QtWidgets import QDockWidget, QStackedWidget, QWidget

from coride.console.forms import Page
from coride.console.map.sketch import Sketch
from coride.console.map.view import MapView


class Side(QStackedWidget):
    def __init__(self, selection: QWidget, view: MapView) -> None:
        super().__init__()
        self._view = view
        self._pages: list[Page] = []
        """Those that are open, the one in front last."""
        self._titles: dict[Page, str] = {}
        self._own_title = ""
        self.addWidget(selection)

    @property
    def page(self) -> Page | None:
        return self._pages[-1] if self._pages else None

    def add(self, page: Page, title: str) -> None:
        self._titles[page] = title
        self.addWidget(page)
        page.closed.connect(lambda: self.put_away(page))
        page.sketched.connect(lambda sketch: self._view.show_sketch(sketch) if page is self.page else None)

    def holds(self, page: Page) -> bool:
        return page in self._pages

    def bring_forward(self, page: Page) -> None:
        self._pages = [*(each for each in self._pages if each is not page), page]
        self._show()

    def put_away(self, page: Page) -> None:
        if page in self._pages:
            self._pages.remove(page)
            self._show()

    def _show(self) -> None:
        page, dock = self.page, self.parent()
        self.setCurrentIndex(self.indexOf(page) if page else 0)
        self._view.show_sketch(Sketch())
        self._view.on_click = page.clicked_at if page else None
        if isinstance(dock, QDockWidget):
            self._own_title = self._own_title or dock.windowTitle()
            dock.setWindowTitle(self._titles[page] if page else self._own_title)
            if page:
                dock.show()
        if page:
            page.resume()
        else:
            self._view.setFocus()
