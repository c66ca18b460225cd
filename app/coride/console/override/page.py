"""The override page: it keeps a preview of the chosen edit up to date, and applies just what that shows."""

import time
from collections.abc import Sequence

from PySide6.QtWidgets import QLineEdit, QWidget

from coride.centre.commands import Override
from coride.centre.overrides.edits import Edit, Move, Preview, Reorder, Swap, TakeOut
from coride.centre.overrides.overruling import LONGEST_REASON
from coride.centre.questions import PreviewOf, SwapsFor, TaxisFor
from coride.centre.snapshot import Selection
from coride.console import words
from coride.console.forms import Page
from coride.console.line import Enquiry, Line, is_about_a_change
from coride.console.map.sketch import Sketch
from coride.console.override.lists import Parties, Stops, Suggestions
from coride.console.override.preview import RiderTable, summary
from coride.console.widgets import Remark
from coride.console.words import tr
from coride.model.geo import Floats
from coride.model.stop import Stop

_FRESH_FOR = 1.0
"""Seconds on the wall clock."""


class OverridePage(Page):
    def __init__(self, line: Line) -> None:
        super().__init__()
        self._line = line
        self._ranking = Enquiry(line, self, self._show_suggestions, self._cannot)
        self._previewing = Enquiry(line, self, self._show_preview, self._cannot)
        self.parties, self.suggestions, self.stops = Parties(), Suggestions(), Stops()
        self.hint, self.summary, self.riders, self.verdict = Remark(), Remark(), RiderTable(), Remark()
        self.reason = QLineEdit(maxLength=LONGEST_REASON, placeholderText=tr("Why it is forced, for the audit trail"))
        self._edit: Edit | None = None
        self.preview: Preview | None = None
        self._swapped: int | None = None
        self._first: QWidget = self
        self._merges, self._previewed_at, self._is_sending, self._since = False, 0.0, False, 0
        for widget in (self.parties, self.hint, self.suggestions, self.stops, self.summary, self.riders):
            self.body.addWidget(widget)
        self.body.addStretch()
        for row, notice in enumerate((self.remark, self.verdict, self.reason)):
            self.foot.insertWidget(row, notice)
        self.parties.changed.connect(self._rank)
        self.suggestions.changed.connect(lambda: self._choose(self.suggestions.edit_chosen))
        self.stops.changed.connect(self._reorder)
        self.closed.connect(self._let_go)

    def move_parties(
        self,
        title: str,
        ticked: Sequence[str],
        among: Sequence[str] = (),
        *,
        merges: bool = False,
        to: Move | None = None,
    ) -> None:
        """`among` are the other parties that could go along. `to` is chosen at first, in place of the best."""
        snapshot, self._merges = self._line.snapshot, merges
        jobs = [snapshot.jobs[name] for name in dict.fromkeys([*among, *ticked]) if name in snapshot.jobs]
        hint = tr("Carpools that it could join, the best first:") if merges else tr("The best taxis, or click any:")
        self._begin(title, hint, self.suggestions)
        self.parties.show_jobs(jobs, ticked, snapshot)
        self.parties.setVisible(len(jobs) > 1)
        self._rank(to)

    def swap(self, taxi: int) -> None:
        title = tr("Swap taxi {}").format(words.taxi_id(taxi, self._line.snapshot))
        self._begin(title, tr("They exchange all who are not yet aboard. The best, or click any:"), self.suggestions)
        self._swapped = taxi
        self._ranking.ask(SwapsFor(taxi))

    def reorder(self, taxi: int) -> None:
        snapshot = self._line.snapshot
        title = tr("Reorder taxi {}").format(words.taxi_id(taxi, snapshot))
        self._begin(title, tr("Drag a stop, or move it with Shift+Up and Shift+Down:"), self.stops)
        self.stops.show_route(snapshot.detail.route, snapshot)
        self._choose(Reorder(taxi, self.stops.order))

    def take_out(self, request: str) -> None:
        hint = tr("It goes back into the queue, for any taxi but this one.")
        self._begin(tr("Take out request {}").format(request), hint, self)
        self._choose(TakeOut(request))

    def resume(self) -> None:
        self._first.setFocus()

    def keep_fresh(self) -> None:
        is_idle = not (self._previewing.is_out or self._is_sending)
        if self._edit is not None and is_idle and time.monotonic() > self._previewed_at + _FRESH_FOR:
            self._previewed_at = time.monotonic()
            self._previewing.ask(PreviewOf(self._edit))

    def clicked_at(self, point: Floats, taxi: int | None) -> None:
        if taxi is not None and self._first is self.suggestions:
            edit = Move(self.parties.ticked, taxi) if self._swapped is None else Swap(self._swapped, taxi)
            self.suggestions.mark(edit)
            self._choose(edit)
        self.resume()

    def enter(self) -> None:
        preview = self.preview
        if preview is None or preview.impossible or self._is_sending:
            return
        if preview.broken and not self.reason.text().strip():
            self.reason.setFocus()
        else:
            self._is_sending = True
            override = Override(preview, self.reason.text(), self._since)
            self._line.send(override, lambda _: self._finish(preview), self._refuse)

    def _begin(self, title: str, hint: str, first: QWidget) -> None:
        self.title.setText(title)
        self.hint.say(hint, "muted")
        self._first, self._swapped, self._since = first, None, self._line.snapshot.revision
        self.suggestions.show_previews([], self._line.snapshot)
        for widget in (self.parties, self.suggestions, self.stops):
            widget.setVisible(widget is first)
        self.reason.clear()
        self._ranking.ask(None)
        self._choose(None)

    def _reorder(self) -> None:
        if isinstance(self._edit, Reorder):
            self._choose(Reorder(self._edit.taxi, self.stops.order))

    def _rank(self, chosen: Move | None = None) -> None:
        self._choose(chosen)
        self.suggestions.show_previews([], self._line.snapshot)
        self._ranking.ask(TaxisFor(self.parties.ticked, self._merges))

    def _show_suggestions(self, previews: list[Preview]) -> None:
        self.suggestions.show_previews(previews, self._line.snapshot)
        if self._edit is not None:
            self.suggestions.mark(self._edit)
        elif previews:
            self._choose(previews[0].edit)
        else:
            self._cannot(tr("There is no carpool nearby to join.") if self._merges else tr("No other taxi is on duty."))

    def _choose(self, edit: Edit | None) -> None:
        self._edit, self._previewed_at = edit, time.monotonic()
        self.remark.say("")
        self._show_preview(None)
        self._previewing.ask(None if edit is None else PreviewOf(edit))

    def _show_preview(self, preview: Preview | None) -> None:
        self.preview, snapshot = preview, self._line.snapshot
        impossible, broken = (preview.impossible, preview.broken) if preview else ((), ())
        self.summary.say(summary(preview, snapshot) if preview else "")
        self.summary.setVisible(bool(preview and preview.riders))  # stops in no possible order have no mileage
        self.riders.show_preview(preview, snapshot)
        if impossible:
            self.verdict.complain(tr("Impossible: {}.").format(words.violations(impossible)))
        else:
            text = tr("It breaks a promise: {}.").format(words.violations(broken)) if broken else ""
            self.verdict.say(text, "warning")
        if self.reason.hasFocus() and not broken:
            self.resume()
        self.reason.setVisible(bool(broken) and not impossible)
        self.confirm.setText(tr("Force and pin (Enter)") if broken else tr("Apply and pin (Enter)"))
        self.confirm.setEnabled(preview is not None and not impossible)
        self.sketched.emit(self._sketch(preview) if preview else Sketch())

    def _sketch(self, preview: Preview) -> Sketch:
        jobs, keys = self._line.snapshot.jobs, next(iter(preview.routes.values()))
        stops = (Stop(jobs[name].request, action) for name, action in keys if name in jobs)
        return Sketch(tuple((stop.place, stop.boards) for stop in stops), preview.way)

    def _cannot(self, why: str) -> None:
        self._show_preview(None)
        self.verdict.complain(why)

    def _finish(self, preview: Preview) -> None:
        self._is_sending, request = False, preview.riders[0].request if preview.riders else None
        self._line.say(tr("Done: {}. Ctrl+Z undoes it.").format(words.relay(preview.title)), request)
        if isinstance(preview.edit, Move | Swap) and request:
            self._line.select(Selection(request=request))
        self.closed.emit()

    def _refuse(self, why: str) -> None:
        self._is_sending = False
        if is_about_a_change(why):  # the operator has now been told
            self._since = self._line.snapshot.revision
        self._choose(self._edit)
        self.remark.complain(why)

    def _let_go(self) -> None:
        """So that the dispatcher may use the taxis again."""
        self._ranking.ask(None)
        self._choose(None)
        self._line.ask(PreviewOf(None))
