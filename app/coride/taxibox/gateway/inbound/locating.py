"""Positions, and the alarms and readings that come with them."""

from collections.abc import Sequence

from coride.model.geo import LatLon
from coride.model.stop import PICKUP
from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.meaning import Whereabouts, alarms_in, sensors_in, whereabouts
from coride.taxibox.codec.messages import positions
from coride.taxibox.codec.messages.extension import SENSORS_ITEM
from coride.taxibox.codec.messages.positions import Report
from coride.taxibox.codec.points import readings_of
from coride.taxibox.codec.standard import JT905
from coride.taxibox.codec.times import unix_time
from coride.taxibox.gateway.device import Device
from coride.taxibox.gateway.inbound.heard import Handler, Heard
from coride.taxibox.reports import AlarmChanged, Fix, HailBegun, Record, Sensors

_MOST_UNSAVED = 24
_RESENT_WITHIN = 600
"""A position up to so many seconds older than the last is a late one. Beyond that, the clock has been put back."""


def _located(message: positions.Located | positions.PositionAnswer, heard: Heard) -> Sequence[Record]:
    _take(message.report, heard, live=True)
    return _unsaved(heard.device)


def _batch(message: positions.Batch, heard: Heard) -> Sequence[Record]:
    return _several(message.reports, heard, last_is_live=not message.backfill)


def _backfill(message: positions.Backfill, heard: Heard) -> Sequence[Record]:
    return _several([Report(position=position) for position in message.positions], heard, last_is_live=False)


def _several(reports: Sequence[Report], heard: Heard, last_is_live: bool) -> Sequence[Record]:
    if heard.device.last_batch != hash(heard.frame.body):
        for number, report in enumerate(sorted(reports, key=lambda report: report.position.time), 1):
            _take(report, heard, live=last_is_live and number == len(reports))
        heard.device.last_batch = hash(heard.frame.body)
    return _unsaved(heard.device)


def _unsaved(device: Device) -> Sequence[Record]:
    if device.unsaved:
        device.unsaved = [each for each in device.unsaved if not device.keeper.has_stored(each.key)][-_MOST_UNSAVED:]
    return device.unsaved


def _take(report: Report, heard: Heard, live: bool) -> None:
    device, where = heard.device, whereabouts(report.position, heard.frame.standard)
    stated = unix_time(report.position.time, device.quirks.zone)
    if where.fixed and stated is not None:
        if live:
            device.check_clock(device.skew, stated)
        position = device.quirks.to_wgs84(LatLon(where.lat, where.lon), where.offset)
        device.locate(Fix(device.name, stated - device.skew.seconds, position, where.heading, where.speed, not live))
    else:
        device.desk.counts["filtered: no fix"] += 1
    alarms = alarms_in(report, heard.frame.standard, heard.extension)
    if alarms or device.alarms:
        _watch_alarms(alarms, report, heard, live)
    if live and heard.extension:
        _read_sensors(report, device)
    elif live and heard.frame.standard is JT905:
        _watch_meter(where, report, heard)


def _watch_alarms(alarms: set[Alarm], report: Report, heard: Heard, live: bool) -> None:
    """Any position raises an alarm. Only a live one that is not older than the alarm clears it."""
    device, position = heard.device, report.position
    time = device.time_of(position.time)
    overtaken = [alarm for alarm, since in device.alarms.items() if 0 < since - time <= _RESENT_WITHIN]
    cleared = device.alarms.keys() - alarms - set(overtaken) if live else set()
    for alarm in sorted((alarms - device.alarms.keys()) | cleared):
        raised = alarm in alarms
        key = heard.key(alarm, "raised" if raised else "cleared", position.time, heard.frame.serial)
        if device.keeper.has_stored(key):  # a late repeat, which must not hide the next real change
            continue
        if raised:
            device.alarms[alarm] = time
        else:
            del device.alarms[alarm]
        device.unsaved.append(AlarmChanged(device.name, key, time, alarm, raised, heard.place(position)))


def _read_sensors(report: Report, device: Device) -> None:
    if (item := report.item(SENSORS_ITEM)) != device.sensors and (values := sensors_in(report)):
        device.sensors = item
        device.desk.tell(Sensors(device.name, readings_of(values)))


def _watch_meter(where: Whereabouts, report: Report, heard: Heard) -> None:
    """A stock terminal shows a pickup, or a street hail, only by its meter starting."""
    device, position, orders = heard.device, report.position, heard.device.scheduler.orders
    time = device.time_of(position.time)
    if 0 < device.hired_at - time <= _RESENT_WITHIN:
        return
    started, device.hired, device.hired_at = where.hired and device.hired is False, where.hired, time
    if started and orders.next_stop is None:
        device.unsaved.append(HailBegun(device.name, heard.key("hail", position.time), time, heard.place(position)))
    elif started and orders.next_stop and not orders.is_anyone_aboard:  # else it starts for whoever has boarded
        device.unsaved += orders.done(orders.next_stop.request, PICKUP, time, heard.place(position))


HANDLERS: dict[type, Handler] = {
    positions.Located: _located,
    positions.Tracked: _located,
    positions.PositionAnswer: _located,
    positions.VehicleControlled: _located,
    positions.Batch: _batch,
    positions.Backfill: _backfill,
}
