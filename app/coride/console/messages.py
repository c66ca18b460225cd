"""What the operator should know of: requests that were lost, the centre's notices, and commands that were refused."""

from itertools import takewhile

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from coride.centre.jobs import Job
from coride.centre.snapshot import Selection, Snapshot
from coride.console import words
from coride.console.words import tr
from coride.model.request import RequestState

_KEPT = 500
_REQUEST = Qt.ItemDataRole.UserRole


class Messages(QListWidget):
    """The newest is on top. Choosing one selects its request."""

    selected = Signal(Selection)

    def __init__(self) -> None:
        super().__init__()
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Messages"))
        self._last_loss: Job | None = None
        self._last_notice, self._said_finished = 0, False
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def sizeHint(self) -> QSize:
        return QSize(400, 3 * self.fontMetrics().height() + 12)

    def minimumSizeHint(self) -> QSize:
        return QSize(100, self.fontMetrics().height() + 6)

    def say(self, snapshot: Snapshot, text: str, request: str | None = None, time: float | None = None) -> None:
        item = QListWidgetItem(f"{words.clock(time or snapshot.now, snapshot.city, seconds=True)}   {text}")
        item.setData(_REQUEST, request)
        self.insertItem(0, item)
        if self.count() > _KEPT:
            self.takeItem(_KEPT)

    def show_snapshot(self, snapshot: Snapshot) -> None:
        news = list(takewhile(lambda job: job != self._last_loss, reversed(snapshot.losses)))
        for job in reversed(news):
            self.say(snapshot, f"{_loss(job)}   {words.trip(job, snapshot.city)}", job.request.id, job.ended)
            self._last_loss = job
        for notice in snapshot.notices:
            if notice.number > self._last_notice:
                self.say(snapshot, words.notice(notice), notice.request)
                self._last_notice = notice.number
        if snapshot.finished and not self._said_finished:
            self._said_finished = True
            self.say(snapshot, tr("There are no more requests, and the last rider is home."))

    def _choose(self, item: QListWidgetItem) -> None:
        if request := item.data(_REQUEST):
            self.selected.emit(Selection(request=request))


def _loss(job: Job) -> str:
    if job.reason:
        return tr("Request {} is unserved. {}.").format(job.request.id, words.reason(job.reason))
    text = tr("Request {} did not show up.") if job.state is RequestState.NO_SHOW else tr("Request {} was cancelled.")
    return text.format(job.request.id)
