"""What the parts of the bridge share. All but `soon` is for the bridge's thread."""

import queue
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from coride.centre.audit import DEVICE, Deed
from coride.centre.commands import Announce
from coride.centre.link import Link
from coride.model.unexpected import ErrorLog
from coride.roads.city import City
from coride.taxibox.bridge.logbook import Logbook
from coride.taxibox.bridge.setup import Setup
from coride.taxibox.bridge.view import BoxStatus
from coride.taxibox.gateway import Gateway

T = TypeVar("T")


@dataclass
class Station:
    link: Link
    gateway: Gateway
    logbook: Logbook
    setup: Setup
    city: City
    now: Callable[[], float]
    boxes: dict[str, BoxStatus] = field(default_factory=dict)
    touched: set[str] = field(default_factory=set)
    """The devices whose status has changed in this turn, in more than their fix."""
    inbox: queue.SimpleQueue[Callable[[], object]] = field(default_factory=queue.SimpleQueue)
    errors: ErrorLog = field(default_factory=lambda: ErrorLog("coride.taxibox.bridge"))

    def soon(self, function: Callable[..., object], *arguments: object) -> None:
        self.inbox.put(partial(function, *arguments))

    def after(self, future: Future[T], then: Callable[[Future[T]], object]) -> None:
        future.add_done_callback(partial(self.soon, then))

    def update(self, device: str, **changes: Any) -> None:
        if box := self.boxes.get(device):
            self.boxes[device] = box._replace(**changes)
            self.touched.add(device)

    def announce(self, what: Deed | str, *values: object, by: str = DEVICE) -> None:
        self.link.send(Announce(what, values, by))
