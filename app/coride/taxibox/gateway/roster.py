"""Who may come in."""

from collections.abc import Mapping

from coride.taxibox.gateway.config import Quirks
from coride.taxibox.gateway.desk import Desk
from coride.taxibox.gateway.device import Device
from coride.taxibox.instructions import Delivery
from coride.taxibox.reports import Unknown

_STRANGERS_A_MINUTE = 1000


class Roster:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.devices: dict[str, Device] = {}
        self._strangers: set[str] = set()
        self._strangers_since = desk.ticks()

    def enrol(self, enrolled: Mapping[str, Quirks]) -> None:
        for name in self.devices.keys() - enrolled.keys():
            self._dismiss(self.devices.pop(name), Delivery.NOT_ENROLLED)
        for name, quirks in enrolled.items():
            if name in self.devices:
                self.devices[name].quirks = quirks
            else:
                self.devices[name] = Device(name, quirks, self.desk)

    def turn_away(self, stranger: Unknown) -> None:
        """The operator hears of each once a minute."""
        self.desk.counts["turned away"] += 1
        if self.desk.ticks() - self._strangers_since >= 60:
            self._strangers, self._strangers_since = set(), self.desk.ticks()
        if stranger.device not in self._strangers and len(self._strangers) < _STRANGERS_A_MINUTE:
            self._strangers.add(stranger.device)
            self.desk.tell(stranger)

    def sweep(self) -> None:
        ticks = self.desk.ticks()
        for device in self.devices.values():
            device.watch_silence(ticks)
            device.outbox.expire(ticks)
            device.uploads.expire(ticks)

    def close(self) -> None:
        for device in self.devices.values():
            self._dismiss(device, Delivery.CLOSED)

    def _dismiss(self, device: Device, why: Delivery) -> None:
        device.hang_up(why.value)
        device.outbox.abandon(why)
        device.uploads.clear()
