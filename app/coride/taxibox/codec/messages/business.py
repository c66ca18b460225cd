"""Orders, shifts and the meter. Distances are in 0.1 km and money in 0.1 yuan, unless a field says otherwise."""

from typing import Annotated, TypeAlias

from coride.taxibox.codec.blocks import U8, U16, U32, Block, Lstr, Message, Nested, Strz, Time
from coride.taxibox.codec.kinds import BYTE, Bcd, Digits, Maybe
from coride.taxibox.codec.messages.positions import Position
from coride.taxibox.codec.text import Chars

Bcd2: TypeAlias = Annotated[int, Bcd(2)]
Bcd3: TypeAlias = Annotated[int, Bcd(3)]
Bcd4: TypeAlias = Annotated[int, Bcd(4)]
Stamp: TypeAlias = Annotated[str, Digits(6)]
"""YYYYMMDDhhmm."""


class AboutOrder(Message):
    order_id: U32


class OfferOrder(AboutOrder, jt905=0x8B00):
    order_type: U8 = 0
    pickup_time: Time
    text: Strz


class GrabOrder(AboutOrder, jt905=0x0B01): ...


class OrderDetails(Block):
    order_type: U8 = 0
    pickup_time: Time
    pickup_lon: U32
    pickup_lat: U32
    destination_lon: U32
    destination_lat: U32
    fee: Bcd2 = 0
    phone: Strz = ""
    text: Strz


class AwardOrder(AboutOrder, jt905=0x8B01):
    details: Annotated[OrderDetails | None, Maybe(Nested(OrderDetails))] = None
    """None tells the driver that the order went to another."""


class OrderCompleted(AboutOrder, jt905=0x0B07): ...


class DriverCancels(AboutOrder, jt905=0x0B08):
    reason: U8 = 2


class CancelOrder(AboutOrder, jt905=0x8B09): ...


class AboutShift(Message):
    position: Position
    company: Annotated[str, Chars(16)] = ""
    driver: Annotated[str, Chars(19)]
    plate: Annotated[str, Chars(6)] = ""


class SignOn(AboutShift, jt905=0x0B03):
    began: Stamp


class SignOff(AboutShift, jt905=0x0B04):
    meter_constant: Bcd2 = 0
    began: Stamp
    ended: Stamp
    distance: Bcd3 = 0
    hired_distance: Bcd3 = 0
    trips: Bcd2 = 0
    charged_hhmmss: Bcd3 = 0
    takings: Bcd3 = 0
    card_takings: Bcd3 = 0
    card_payments: Bcd2 = 0
    between_shifts: Bcd2 = 0
    lifetime_distance: Bcd4 = 0
    lifetime_hired_distance: Bcd4 = 0
    unit_price_cents: Bcd2 = 0
    lifetime_trips: U32 = 0
    forced: U8 = 0


class Metered(Message, jt905=0x0B05):
    start: Position
    end: Position
    trip_id: U32
    rating_id: U32 = 0
    rating: U8 = 0
    reserved: U16 = 0
    order_id: U32 = 0
    plate: Annotated[str, Chars(6)] = ""
    company: Annotated[str, Chars(16)] = ""
    driver: Annotated[str, Chars(19)] = ""
    boarded: Annotated[str, Digits(5)]
    """YYMMDDhhmm."""
    alighted_hhmm: Bcd2
    distance: Bcd3
    empty_distance: Bcd2 = 0
    surcharge: Bcd3 = 0
    waiting_hhmm: Bcd2 = 0
    fare: Bcd3
    trip_number: U32
    payment: U8 = 0


class Licence(Block):
    name: Lstr
    certificate: Annotated[str, Chars(20)]
    issuer: Lstr = ""
    expiry: Annotated[str, Digits(4)] = "0" * 8


CARD_IN, CARD_OUT = 1, 2


class DriverCard(Message, jt808=0x0702):
    state: U8
    time: Time
    read_result: Annotated[int | None, Maybe(BYTE)] = None
    licence: Annotated[Licence | None, Maybe(Nested(Licence))] = None
