"""The alarms that are open. One closes when its cause has gone and an operator has acknowledged it."""

from collections.abc import Iterable
from typing import Any

from coride.centre.audit import Deed
from coride.model.geo import LatLon
from coride.taxibox.alarms import Alarm
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.view import LinkState, OpenAlarm
from coride.taxibox.instructions import EndAlarm
from coride.taxibox.reports import AlarmChanged

_HELD_BY_DEVICES = Alarm.EMERGENCY, Alarm.CRASH


class AlarmBoard:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._by_device: dict[str, dict[Alarm, OpenAlarm]] = {}
        for content in station.logbook.notes("alarm").values():
            alarm = _read(content)
            self._by_device.setdefault(alarm.device, {})[alarm.alarm] = alarm
        self._listed: tuple[OpenAlarm, ...] | None = None

    @property
    def alarms(self) -> tuple[OpenAlarm, ...]:
        if self._listed is None:
            every = (alarm for alarms in self._by_device.values() for alarm in alarms.values())
            self._listed = tuple(sorted(every, key=lambda alarm: alarm.time))
        return self._listed

    def refit(self, moved: Iterable[str]) -> None:
        """A device that has left the fleet will never say that its alarm has cleared."""
        station = self._station
        for alarm in self.alarms:
            if alarm.device not in station.boxes and not alarm.cleared:
                self._put(alarm._replace(cleared=True))
        for device in self._by_device.keys() & moved:
            station.update(device, alarms=frozenset(self._by_device[device]))
            raised = [each.alarm for each in self._by_device[device].values() if not each.cleared]
            station.gateway.assume_alarms(device, raised)

    def hear(self, change: AlarmChanged, taxi_id: str) -> None:
        """A second one of a kind takes the place of the first, and needs acknowledging anew."""
        if change.raised:
            self._put(OpenAlarm(change.key, change.device, taxi_id, change.alarm, change.time, change.position))
            self._station.announce(Deed.ALARM_RAISED, taxi_id, change.alarm)
        elif alarm := self._by_device.get(change.device, {}).get(change.alarm):
            self._put(alarm._replace(cleared=True))
            self._station.announce(Deed.ALARM_CLEARED, taxi_id, change.alarm)

    def acknowledge(self, alarm_id: str, who: str) -> None:
        for alarm in self.alarms:
            if alarm.id == alarm_id and not alarm.acknowledged:
                self._put(alarm._replace(acknowledged=True))
                self._station.announce(Deed.ALARM_ACKNOWLEDGED, alarm.taxi_id, alarm.alarm, by=who)
                if alarm.alarm in _HELD_BY_DEVICES:
                    self.release(alarm.device)

    def release(self, device: str) -> None:
        """Again whenever it connects: it may have been away for longer than an instruction waits."""
        alarms = self._by_device.get(device, {}).values()
        held = [alarm for alarm in alarms if alarm.alarm in _HELD_BY_DEVICES and not alarm.cleared]
        box = self._station.boxes.get(device)
        if held and all(alarm.acknowledged for alarm in held) and box and box.link is LinkState.CONNECTED:
            self._station.gateway.send(device, EndAlarm())

    def _put(self, alarm: OpenAlarm) -> None:
        alarms, is_over = self._by_device.setdefault(alarm.device, {}), alarm.cleared and alarm.acknowledged
        alarms[alarm.alarm], self._listed = alarm, None
        if is_over:
            del alarms[alarm.alarm]
        if not alarms:
            del self._by_device[alarm.device]
        self._station.update(alarm.device, alarms=frozenset(alarms))
        self._station.logbook.note("alarm", f"{alarm.device}/{alarm.alarm}", None if is_over else alarm._asdict())


def _read(content: dict[str, Any]) -> OpenAlarm:
    position = content["position"] and LatLon(*content["position"])
    return OpenAlarm(**content)._replace(alarm=Alarm(content["alarm"]), position=position)
