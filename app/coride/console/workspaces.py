"""The workspaces beside Dispatch. Each is loaded and built when it is first wanted, since most shifts use few."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QStackedWidget

from coride.centre.link import Link
from coride.centre.snapshot import Selection
from coride.console.actions import Workspace
from coride.console.line import Line
from coride.console.places.finder import PlaceFinder
from coride.console.workspace_page import WorkspacePage

if TYPE_CHECKING:
    from coride.console.ahead.workspace import PlanAhead
    from coride.console.bench.workspace import BenchPage
    from coride.console.boxes.workspace import Boxes
    from coride.console.fleet.workspace import Fleet
    from coride.console.reports.workspace import Reports
    from coride.console.simulator.workshop import Workshop
    from coride.console.simulator.workspace import Simulator

Page = TypeVar("Page", bound=WorkspacePage)


class Workspaces(QObject):
    opened = Signal(Selection)
    """Something to be shown in Dispatch."""

    finder: PlaceFinder
    """From when the city is known, before which none can be built."""

    def __init__(self, stack: QStackedWidget, link: Link, line: Line, actions: Mapping[str, QAction]) -> None:
        super().__init__(stack)
        self._stack, self._link, self._line, self._actions = stack, link, line, actions
        self.built: list[WorkspacePage] = []

    def page(self, workspace: Workspace) -> WorkspacePage | None:
        """None for Dispatch, which is the window itself."""
        return None if workspace is Workspace.DISPATCH else getattr(self, workspace.name.lower())

    @cached_property
    def plan_ahead(self) -> "PlanAhead":
        from coride.console.ahead.workspace import PlanAhead

        return self._add(PlanAhead(self._line, self._link, self._actions, self.finder))

    @cached_property
    def fleet(self) -> "Fleet":
        from coride.console.fleet.workspace import Fleet

        fleet = Fleet(self._line, self._actions, self.finder)
        fleet.past.opened.connect(lambda request: self.opened.emit(Selection(request=request)))
        return self._add(fleet)

    @cached_property
    def boxes(self) -> "Boxes":
        from coride.console.boxes.workspace import Boxes

        boxes = Boxes(self._line)
        boxes.opened.connect(lambda taxi: self.opened.emit(Selection(taxi=taxi)))
        return self._add(boxes)

    @cached_property
    def bench(self) -> "BenchPage":
        from coride.console.bench.workspace import BenchPage

        return self._add(BenchPage(self._line, self.workshop))

    @cached_property
    def simulator(self) -> "Simulator":
        from coride.console.simulator.workspace import Simulator

        return self._add(Simulator(self._line, self.workshop))

    @cached_property
    def reports(self) -> "Reports":
        from coride.console.reports.workspace import Reports

        return self._add(Reports(self._line, self._actions))

    @cached_property
    def workshop(self) -> "Workshop":
        from coride.console.simulator.workshop import Workshop

        return Workshop(self._line)

    def _add(self, page: Page) -> Page:
        self.built.append(page)
        self._stack.addWidget(page)
        page.restyle()
        return page
