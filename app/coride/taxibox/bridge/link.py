"""A local link that starts the gateway along with a real centre."""

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING

from coride.centre.local_link import LocalLink
from coride.centre.runner import TICK
from coride.centre.service import RealService, Service
from coride.model.progress import Progress
from coride.taxibox.address import Address

if TYPE_CHECKING:
    from coride.taxibox.bridge.bridge import Bridge


class BridgedLink(LocalLink):
    def __init__(
        self,
        prepare: Callable[[Progress], Service],
        speed: float = 1,
        operator: str = "",
        tick: float = TICK,
        ports: Mapping[str, Address] | None = None,
    ) -> None:
        """`ports` are in place of those of the gateway's file."""
        self._ports = ports or {}
        self.bridge: Bridge | None = None
        """Set before the first snapshot. A simulation has none."""
        super().__init__(partial(self._prepare, prepare), speed, operator, tick)

    def close(self) -> None:
        super().close()  # first, because it may be making the bridge just now
        if self.bridge:
            self.bridge.close()

    def _prepare(self, prepare: Callable[[Progress], Service], progress: Progress) -> Service:
        """The bridge's first commands wait in the queue, so the first batch knows which taxis are in alarm."""
        service = prepare(progress)
        if isinstance(service, RealService) and service.store:
            from coride.taxibox.bridge.bridge import Bridge  # slow to import, and a simulation has no use for it

            with ExitStack() as on_failure:
                on_failure.callback(service.close)
                progress("Starting the gateway", None)
                centre, folder = service.centre, service.store.folder
                self.bridge = Bridge(
                    self, folder, centre.city, centre.fleet.listings, self._operator, self._ports, service.wall_clock
                )
                on_failure.pop_all()
        return service
