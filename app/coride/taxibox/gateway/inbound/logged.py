"""The extension's records and meters."""

from collections.abc import Sequence

from coride.model.stop import DROPOFF, PICKUP
from coride.taxibox import reports
from coride.taxibox.codec.messages import extension
from coride.taxibox.gateway.inbound.heard import Handler, Heard
from coride.taxibox.reports import Record


def _head(message: extension.Logged, heard: Heard) -> tuple[str, str, int]:
    time = min(message.time - heard.device.skew.seconds, heard.now)
    return heard.device.name, heard.key("log", f"{message.log:08x}", message.entry), time


def _offer(message: extension.OfferLogged, heard: Heard) -> Sequence[Record]:
    return [reports.OfferAnswered(*_head(message, heard), message.request, bool(message.accepted))]


def _stop(message: extension.StopLogged, heard: Heard) -> Sequence[Record]:
    action, position = DROPOFF if message.dropoff else PICKUP, heard.place_at(message.point)
    amounts = message.waiting, message.tolls, message.distance
    return [reports.StopDone(*_head(message, heard), message.request, action, position, *amounts)]


def _no_show(message: extension.NoShowLogged, heard: Heard) -> Sequence[Record]:
    return [reports.NoShow(*_head(message, heard), message.request)]


def _hail(message: extension.HailLogged, heard: Heard) -> Sequence[Record]:
    return [reports.HailBegun(*_head(message, heard), heard.place_at(message.point), message.party)]


def _fare(message: extension.FareLogged, heard: Heard) -> Sequence[Record]:
    device, key, time = _head(message, heard)
    began, ends = time - max(0, message.time - message.began), (message.origin, message.destination)
    origin, destination = map(heard.place_at, ends)
    amounts = message.distance, message.waiting, message.fare, message.tolls
    return [reports.MeterRecord(device, key, time, began, origin, destination, *amounts)]


def _receipt(message: extension.ReceiptLogged, heard: Heard) -> Sequence[Record]:
    return [reports.ReceiptPrinted(*_head(message, heard), message.request, message.total)]


def _meters(message: extension.MeterStates, heard: Heard) -> Sequence[Record]:
    meters = (reports.Meter(each.request or None, each.distance, each.waiting, each.fare) for each in message.meters)
    heard.device.desk.tell(reports.Meters(heard.device.name, message.seats_left, tuple(meters)))
    return ()


HANDLERS: dict[type, Handler] = {
    extension.OfferLogged: _offer,
    extension.StopLogged: _stop,
    extension.NoShowLogged: _no_show,
    extension.HailLogged: _hail,
    extension.FareLogged: _fare,
    extension.ReceiptLogged: _receipt,
    extension.MeterStates: _meters,
}
