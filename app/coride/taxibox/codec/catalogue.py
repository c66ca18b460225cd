"""From a frame to its message, and from a message to its frames."""

from collections import defaultdict

from coride.taxibox.codec.blocks import Message, Nested
from coride.taxibox.codec.frames import MAX_BODY_808, Frame, Piece
from coride.taxibox.codec.kinds import Cursor
from coride.taxibox.codec.messages import business, control, extension, media, positions, session, talk
from coride.taxibox.codec.standard import JT905, Malformed, Standard

MESSAGES: list[type[Message]] = [
    declared
    for module in (session, positions, control, talk, business, media, extension)
    for declared in vars(module).values()
    if isinstance(declared, type) and declared.__module__ == module.__name__ and getattr(declared, "ids", None)
]


def _layouts() -> dict[tuple[Standard, int], list[Nested]]:
    """Where devices disagree an id has several, which are tried in the order of their declaration."""
    layouts = defaultdict(list)
    for message in MESSAGES:
        for standard, number in message.ids.items():
            layouts[standard, number].append(Nested(message))
    return dict(layouts)


_LAYOUTS = _layouts()


def decode(frame: Frame) -> Message | None:
    """None if we do not support it. A message that came in pieces must be joined first."""
    faults = []
    for layout in () if frame.encryption else _LAYOUTS.get((frame.standard, frame.id), ()):
        try:
            message: Message = layout.read(Cursor(frame.body, frame.standard))
            return message
        except Malformed as fault:
            faults.append(fault)
    if faults:
        raise faults[0]
    return None


def declared_as(frame: Frame) -> type[Message] | None:
    layouts = _LAYOUTS.get((frame.standard, frame.id))
    return layouts[0].block if layouts and issubclass(layouts[0].block, Message) else None


def calls_for_reply(frame: Frame) -> bool:
    declared = declared_as(frame)
    return declared is None or not declared.is_reply


def encode(message: Message, standard: Standard, device: str, serial: int) -> list[Frame]:
    """One frame; or, for a long body in JT/T 808, pieces with consecutive serials."""
    if standard not in message.ids:
        raise Malformed(f"{standard} has no {type(message).__name__}")
    number, body = message.ids[standard], Nested(type(message)).write(message, standard)
    if standard is JT905 or len(body) <= MAX_BODY_808:
        return [Frame(standard, number, device, serial, body)]
    parts = [body[at : at + MAX_BODY_808] for at in range(0, len(body), MAX_BODY_808)]
    return [
        Frame(standard, number, device, (serial + index) & 0xFFFF, part, Piece(len(parts), index + 1))
        for index, part in enumerate(parts)
    ]
