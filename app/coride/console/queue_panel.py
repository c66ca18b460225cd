"""The request queue, with its search and filter."""

from collections.abc import Mapping

from PySide6.QtCore import (
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QPoint,
    QPointF,
    QRectF,
    QSize,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QAction, QColor, QPainter
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHeaderView,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from coride.centre.settings import Mode
from coride.centre.snapshot import Selection, Snapshot
from coride.console import theme, words
from coride.console.drawing import draw_text, pen
from coride.console.fields import action_button
from coride.console.grid import Index
from coride.console.queue_model import QueueModel, filters
from coride.console.widgets import CENTRE, RIGHT, label, named
from coride.console.words import counted, tr

_BACK_TO_THE_TOP_MS = 8000


class QueuePanel(QWidget):
    selected = Signal(Selection)
    asked_about = Signal(QPoint)
    """The selected request, with the right button or the menu key, at this point of the screen."""

    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self.setObjectName("panel")
        self.model = QueueModel()
        self.search = QLineEdit(placeholderText=tr("Request, caller, taxi"), clearButtonEnabled=True, maxLength=200)
        self.filter = QComboBox()
        self.filter.addItems(list(filters()))
        self.view = _table_of(self.model)
        self.note = label(muted=True, wrap=True)
        self.note.setAlignment(CENTRE)
        self.note.setContentsMargins(8, 3, 8, 3)
        self._selection, self._updating, self._pointed_at = Selection(), False, False
        self.scrolled = QTimer(self, singleShot=True, interval=_BACK_TO_THE_TOP_MS)
        self.book = named(action_button(actions["book"], tr("New booking (B)")), "primary")
        self.mode = QComboBox()
        self.mode.setToolTip(tr("How requests get their taxis"))
        self.mode.addItems([actions[mode].text() for mode in Mode])
        self.mode.activated.connect(lambda index: actions[list(Mode)[index]].trigger())
        for control in (self.book, self.mode):
            control.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._lay_out()
        self._connect()

    def _lay_out(self) -> None:
        tools = QGridLayout()
        tools.setContentsMargins(8, 8, 8, 6)
        tools.setSpacing(6)
        tools.setColumnStretch(0, 1)
        for index, control in enumerate((self.book, self.mode, self.search, self.filter)):
            tools.addWidget(control, *divmod(index, 2))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(tools)
        column.addWidget(self.view, 1)
        column.addWidget(self.note)

    def _connect(self) -> None:
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(lambda at: self.asked_about.emit(self.view.mapToGlobal(at)))
        self.search.textChanged.connect(self._refilter)
        self.search.returnPressed.connect(self._take_search_result)
        self.filter.currentIndexChanged.connect(self._refilter)
        self.view.selectionModel().currentChanged.connect(self._choose)
        self.view.clicked.connect(self._choose)
        self.view.viewport().installEventFilter(self)
        self.view.verticalScrollBar().valueChanged.connect(lambda row: self.scrolled.start() if row else None)
        self.scrolled.timeout.connect(self._return_to_the_top)

    def sizeHint(self) -> QSize:
        return QSize(320, 500)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.MouseMove, QEvent.Type.Leave):
            self._pointed_at = event.type() == QEvent.Type.MouseMove
        return False

    def show_snapshot(self, snapshot: Snapshot) -> None:
        # Rows that re-sort under the pointer could not be clicked.
        self._show(snapshot, held=self._pointed_at and bool(self.model.jobs))
        if not self.mode.view().isVisible():
            self.mode.setCurrentIndex(list(Mode).index(snapshot.settings.mode))

    def request_at(self, pixel: QPoint) -> str | None:
        index = self.view.indexAt(pixel)
        return self.model.jobs[index.row()].request.id if index.isValid() else None

    def show_selection(self, selection: Selection) -> None:
        self._selection = selection
        if selection.request and self.model.row_of(selection.request) is None and not self.search.hasFocus():
            self.search.clear()  # a search that is done with must not hide what comes next
        if (index := self._mark_selection()).isValid():
            self.view.scrollTo(index)

    def begin_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _show(self, snapshot: Snapshot, held: bool) -> None:
        self._updating = True
        self.model.show(snapshot, keep_order=held)
        self._mark_selection()
        if held:
            self.note.setText(tr("Rows are held while you point at them"))
        elif hidden := self.model.urgent_but_hidden():
            self.note.setText(
                counted(
                    hidden,
                    "{:,} that needs you is hidden by the search or the filter",
                    "{:,} that need you are hidden by the search or the filter",
                )
            )
        elif self.model.jobs:
            self.note.setText(tr("{:,} listed, most urgent first").format(len(self.model.jobs)))
        elif self.model.search or self.filter.currentIndex():
            self.note.setText(tr("Nothing matches. Clear the search, or choose All."))
        else:
            self.note.setText(tr("No open requests. Press B to book one."))

    def _return_to_the_top(self) -> None:
        """What is urgent must not stay out of sight because the last booking was listed far down."""
        self.scrolled.start() if self.view.underMouse() or self.view.hasFocus() else self.view.scrollToTop()

    def _mark_selection(self) -> QModelIndex:
        """The selection belongs to a request, not to a row, and follows it as the rows re-sort."""
        row = self.model.row_of(self._selection.request)
        index = QModelIndex() if row is None else self.model.index(row)
        self._updating = True
        self.view.setAutoScroll(False)
        self.view.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.view.setAutoScroll(True)
        self._updating = False
        return index

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid() and not self._updating:
            self.selected.emit(Selection(request=self.model.jobs[index.row()].request.id))

    def _refilter(self) -> None:
        self.model.search, self.model.filter = self.search.text(), filters()[self.filter.currentText()]
        if self.model.snapshot is not None:
            self._show(self.model.snapshot, held=False)
            self.view.scrollToTop()

    def _take_search_result(self) -> None:
        taxis = self.model.snapshot.fleet.taxis if self.model.snapshot else ()
        wanted = self.search.text().strip().casefold()
        if (
            taxi := next((index for index, each in enumerate(taxis) if each.id.casefold() == wanted), None)
        ) is not None:
            self.selected.emit(Selection(taxi=taxi))
        elif self.model.jobs:
            self._choose(self.model.index(0))
        elif wanted:  # it may be one that has long been in the store
            self.selected.emit(Selection(request=self.search.text().strip()))
            self.search.clear()
        else:
            return
        self._updating = True  # on gaining focus, a view makes its first row current
        self.view.setFocus()
        self._mark_selection()


def _table_of(model: QueueModel) -> QTableView:
    """A one-column table rather than a list view, which lays out every row again at each change."""
    view = QTableView(showGrid=False)
    view.setMouseTracking(True)
    view.setTabKeyNavigation(False)
    view.setModel(model)
    view.setAccessibleName(tr("Requests"))
    view.setItemDelegate(_RowPainter(model, view))
    view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
    view.horizontalHeader().hide()
    view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.verticalHeader().hide()
    view.verticalHeader().setDefaultSectionSize(2 * view.fontMetrics().height() + 12)
    return view


class _RowPainter(QStyledItemDelegate):
    def __init__(self, model: QueueModel, parent: QObject) -> None:
        super().__init__(parent)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        assert self._model.snapshot is not None
        job, colours, box = self._model.jobs[index.row()], theme.current(), QRectF(option.rect)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(colours.selected))
        painter.fillRect(QRectF(box.left(), box.top() + 4, 3, box.height() - 9), colours.job(job))
        painter.setPen(pen(colours.window))
        painter.drawLine(box.bottomLeft() - QPointF(0, 1), box.bottomRight() - QPointF(0, 1))
        top = QRectF(box.left() + 10, box.top() + 4, box.width() - 16, box.height() / 2 - 5)
        bottom = top.translated(0, top.height() + 1)
        top.setRight(top.right() - draw_text(painter, top, self._model.status(job), colours.text, RIGHT) - 8)
        name = words.with_party(job.request.id, job.request.party)
        top.setLeft(top.left() + draw_text(painter, top, name, colours.text, font=theme.font(bold=True)) + 8)
        draw_text(painter, top, self._model.state(job), colours.job(job))
        for mark, colour, holds in (
            (tr("late"), colours.bad, job.lateness),
            (tr("pinned"), colours.accent, job.pinned),
        ):
            if holds and job.is_open:
                bottom.setRight(
                    bottom.right() - draw_text(painter, bottom, mark, colour, RIGHT, theme.font(0.92, bold=True)) - 6
                )
        about = words.reason(job.reason) if job.reason else words.trip(job, self._model.snapshot.city)
        about = f"{job.booking.name} · {about}" if job.booking.name else about
        draw_text(painter, bottom, about, colours.muted, font=theme.font(0.92))
        painter.restore()
