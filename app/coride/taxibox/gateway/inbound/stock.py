"""The standards' own orders, answers, shifts and meter records."""

from collections.abc import Sequence

from coride.model.clock import DAY
from coride.model.stop import DROPOFF
from coride.taxibox.codec.messages import business, control, session, talk
from coride.taxibox.codec.times import unix_time
from coride.taxibox.gateway.inbound.heard import Handler, Heard, UnknownSubject, digest
from coride.taxibox.gateway.orders import Prompt
from coride.taxibox.reports import MeterRecord, Record, Replied, ShiftChanged


def _order(message: business.AboutOrder, heard: Heard) -> Sequence[Record]:
    orders = heard.device.scheduler.orders
    if (request := orders.request_of(message.order_id)) is None:
        raise UnknownSubject
    if isinstance(message, business.OrderCompleted):
        return orders.done(request, DROPOFF, heard.now)
    return orders.answered(request, isinstance(message, business.GrabOrder), heard.now)


def _answer(message: talk.Answer, heard: Heard) -> Sequence[Record]:
    device, choice = heard.device, message.choice - 1
    if (question := device.outbox.questions.get(message.question)) is None:
        key = heard.key("reply", message.question, heard.frame.serial)
        return [Replied(device.name, key, heard.now, None, choice, "")]
    if not 0 <= choice < len(question.choices):
        raise UnknownSubject
    if not isinstance(question, Prompt):
        key = heard.key("reply", choice, question.id)
        return [Replied(device.name, key, heard.now, question.id, choice, question.choices[choice])]
    if question.action:
        return device.scheduler.orders.done(question.request, question.action, heard.now)
    return device.scheduler.orders.answered(question.request, choice == 0, heard.now)


def _shift(message: business.AboutShift, heard: Heard) -> Sequence[Record]:
    return _shift_changed(heard, message.position.time, isinstance(message, business.SignOn), message.driver)


def _card(message: business.DriverCard, heard: Heard) -> Sequence[Record]:
    if message.state == business.CARD_IN and message.read_result:  # the card could not be read
        return ()
    driver = (message.licence.certificate or message.licence.name) if message.licence else ""
    return _shift_changed(heard, message.time, message.state == business.CARD_IN, driver)


def _shift_changed(heard: Heard, time: str, on_duty: bool, driver: str) -> Sequence[Record]:
    key = heard.key("sign-on" if on_duty else "sign-off", digest(heard.frame.body))
    return [ShiftChanged(heard.device.name, key, heard.device.time_of(time), on_duty, str(driver))]


def _metered(message: business.Metered, heard: Heard) -> Sequence[Record]:
    device = heard.device
    began = device.time_of(message.boarded + "00")
    dated = unix_time(message.boarded + "00") is not None
    lasted = (_seconds(message.alighted_hhmm) - _seconds(int(message.boarded[6:]))) % DAY if dated else 0
    record = MeterRecord(
        device.name,
        heard.key("meter", message.trip_id, message.trip_number),
        min(began + lasted, heard.now),
        began,
        heard.place(message.start),
        heard.place(message.end),
        distance=message.distance * 100,
        waiting=_seconds(message.waiting_hhmm),
        fare=message.fare * 10,
        extras=message.surcharge * 10,
        hailed=not message.order_id,
        request=device.scheduler.orders.request_of(message.order_id),
    )
    return [record]


def _seconds(hhmm: int) -> int:
    return hhmm // 100 * 3600 + hhmm % 100 * 60


def noted(message: object, heard: Heard) -> Sequence[Record]:
    return ()


HANDLERS: dict[type, Handler] = {
    session.Heartbeat: noted,
    control.Upgraded: noted,
    business.GrabOrder: _order,
    business.DriverCancels: _order,
    business.OrderCompleted: _order,
    business.SignOn: _shift,
    business.SignOff: _shift,
    business.DriverCard: _card,
    business.Metered: _metered,
    talk.Answer: _answer,
}
