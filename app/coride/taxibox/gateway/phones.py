"""A phone in place of a box's GPS, over HTTP."""

from collections.abc import Callable
from http import HTTPStatus

import h11

from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.points import on_earth
from coride.taxibox.gateway.device import Device
from coride.taxibox.gateway.osmand import PhoneReport, read_report, time_of
from coride.taxibox.gateway.roster import Roster
from coride.taxibox.reports import AlarmChanged, Connected, Fix, Readings, Record, Sensors, Unknown

MAX_REQUEST = 16_384
"""Bytes, for the head and for the body."""


class PhoneConnection:
    def __init__(self, roster: Roster, peer: str, write: Callable[[bytes], None], shut: Callable[[], None]) -> None:
        self._roster, self._desk, self._link = roster, roster.desk, f"OsmAnd from {peer}"
        self._write, self._shut = write, shut
        self._http = h11.Connection(h11.SERVER, max_incomplete_event_size=MAX_REQUEST)
        self._request: h11.Request | None = None
        self._body, self._unanswered, self._since, self.closed = b"", 0, self._desk.ticks(), False
        self._reading = False

    def receive(self, data: bytes) -> None:
        self._unanswered += len(data)
        if self._unanswered > 2 * MAX_REQUEST:
            self._respond(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, last=True)
        elif not self.closed:
            self._http.receive_data(data)
            self._read()

    def tick(self, ticks: float) -> None:
        if ticks - self._since >= self._desk.config.stranger_closed_after:
            self.close("idle")

    def close(self, reason: str) -> None:
        if not self.closed:
            self.closed = True
            self._shut()

    def _read(self) -> None:
        if self._reading:  # an answer given at once comes back here
            return
        self._reading = True
        try:
            while not self.closed and (event := self._http.next_event()) not in (h11.NEED_DATA, h11.PAUSED):
                self._on(event)
        except h11.RemoteProtocolError as error:
            self._respond(HTTPStatus(error.error_status_hint), last=True)
        except Exception:
            self._desk.blame("a phone's report could not be handled")
            self._respond(HTTPStatus.SERVICE_UNAVAILABLE, last=True)
        finally:
            self._reading = False

    def _on(self, event: object) -> None:
        if isinstance(event, h11.Request):
            self._request, self._body = event, b""
            if self._http.they_are_waiting_for_100_continue:
                self._write(self._http.send(h11.InformationalResponse(status_code=100, headers=[])))
        elif isinstance(event, h11.Data):
            self._body += event.data
        elif isinstance(event, h11.EndOfMessage) and self._request:
            content_type = dict(self._request.headers).get(b"content-type", b"")
            self._take(read_report(self._request.target, content_type, self._body))
        else:
            self.close("closed")

    def _take(self, report: PhoneReport | None) -> None:
        if report is None:
            self._respond(HTTPStatus.BAD_REQUEST)
        elif device := self._roster.devices.get(report.device):
            device.keeper.keep(_records_of(report, device, self._link), self._kept)
        else:
            self._roster.turn_away(Unknown(report.device, self._link))
            self._respond(HTTPStatus.NOT_FOUND if report.as_json else HTTPStatus.BAD_REQUEST)

    def _kept(self, stored: bool) -> None:
        self._respond(HTTPStatus.OK if stored else HTTPStatus.SERVICE_UNAVAILABLE)

    def _respond(self, status: HTTPStatus, last: bool = False) -> None:
        if self.closed:
            return
        response = h11.Response(status_code=status.value, reason=status.phrase, headers=[("Content-Length", "0")])
        self._write(self._http.send(response) + self._http.send(h11.EndOfMessage()))
        if last or self._http.our_state is not h11.DONE or self._http.their_state is not h11.DONE:
            self.close("done")
        else:
            self._http.start_next_cycle()
            self._unanswered, self._since = len(self._http.trailing_data[0]), self._desk.ticks()
            self._read()


def _records_of(report: PhoneReport, device: Device, link: str) -> list[Record]:
    now = device.desk.now()
    if not device.connection:  # beside a box, it gives positions and no more
        if device.presence:
            device.hear()
        else:
            device.arrive(Connected(device.name, False, link, takes_orders=False))
        if report.battery is not None:
            device.desk.tell(Sensors(device.name, Readings(battery=min(100, round(report.battery)))))
    stated = time_of(report.stamp, device.quirks.zone, now)
    position = report.position and device.quirks.to_wgs84(report.position)
    if position and stated is not None:
        device.check_clock(device.phone_skew, stated)
        speed = report.speed and report.speed * (1 if report.as_json else device.quirks.speed_unit)
        heading = report.heading and report.heading % 360
        device.locate(Fix(device.name, stated - device.phone_skew.seconds, position, heading, speed))
    if not report.emergency:
        return []
    key, position = f"{device.name}/sos/{stated or now:.3f}", position and on_earth(*position)
    presses = (True,) if Alarm.EMERGENCY in device.alarms else (True, False)  # a phone holds no alarm
    return [AlarmChanged(device.name, f"{key}/{int(on)}", int(now), Alarm.EMERGENCY, on, position) for on in presses]
