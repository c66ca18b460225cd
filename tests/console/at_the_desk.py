"""Works the window as a person does: keys go to whatever has the focus, and the mouse to whatever is under it."""

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from coride.centre.snapshot import Selection

LEFT = Qt.MouseButton.LeftButton


class Operator:
    def __init__(self, qtbot, window, office):
        self.qtbot, self.window, self.office = qtbot, window, office
        self.booking, self.card = window.dispatch.desk.booking, window.dispatch.desk.card
        self.override = window.dispatch.overrides.page

    @property
    def jobs(self):
        return self.window.snapshot.jobs

    @property
    def page(self):
        return self.window.dispatch.side.page

    @property
    def message(self):
        return self.window.messages.item(0).text()[11:]

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=20_000)

    def press(self, *keys):
        for key in keys:
            self._activate()
            combination = QKeySequence(key)[0]
            QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())

    def type(self, text):
        self._activate()
        for letter in text:
            QTest.keyClicks(QApplication.focusWidget(), letter)

    def command(self, key, name):
        """Once it is on offer."""
        self.until(self.window.commands[name].isEnabled)
        self.press(key)

    def find(self, request):
        self.press("Ctrl+F")
        self.type(request)
        self.press("Return")
        self.until(lambda: self.window.snapshot.detail.selection == Selection(request=request))
        self.window.queue.search.clear()
        self.window.map.setFocus()
        self.until(lambda: self.card.trip and self.card.trip.id == request)

    def dialog(self, kind=QDialog):
        self.until(lambda: isinstance(QApplication.activeModalWidget(), kind))
        return QApplication.activeModalWidget()

    def dialog_closed(self):
        self.until(lambda: QApplication.activeModalWidget() is None)

    def wait(self, seconds):
        """On the centre's clock."""
        self.office.time += seconds
        self.until(lambda: self.window.snapshot.now == self.office.time)

    def on_row(self, request):
        queue = self.window.queue
        self.until(lambda: queue.model.row_of(request) is not None)
        row = queue.view.visualRect(queue.model.index(queue.model.row_of(request)))
        return queue.view.viewport().mapTo(self.window, row.center())

    def on_map(self, point):
        view = self.window.map
        return view.mapTo(self.window, view.box.mapViewToScene(QPointF(*point)).toPoint())

    def on_taxi(self, taxi):
        return self.on_map(self.window.snapshot.fleet.points[taxi])

    def click(self, at):
        QTest.mouseMove(self.window.windowHandle(), at)
        QTest.mouseClick(self.window.windowHandle(), LEFT, pos=at)

    def drag(self, start, end, before_release=lambda: None):
        handle = self.window.windowHandle()
        QTest.mouseMove(handle, start)
        QTest.mousePress(handle, LEFT, pos=start)
        for step in range(1, 6):
            QTest.mouseMove(handle, start + QPoint(end - start) * step / 5)
        before_release()
        QTest.mouseRelease(handle, LEFT, pos=end)

    def _activate(self):
        """There is no window manager to do it."""
        front = QApplication.activeModalWidget() or self.window
        if QApplication.activeWindow() is not front:
            front.activateWindow()
            self.until(lambda: QApplication.activeWindow() is front)
