"""One connection to a gateway, from the box's end: signing in, and then frames both ways."""

from collections.abc import Callable
from typing import NamedTuple

from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.channel import Channel, succeeded
from coride.taxibox.codec.messages.extension import Hello
from coride.taxibox.codec.messages.session import Answering, Authenticate, Register, RegisterResult
from coride.taxibox.codec.standard import JT905

MAKER, MODEL = "CORID", "Virtual TaxiBox"


class Session(NamedTuple):
    channel: Channel
    shut: Callable[[], None]
    on_cable: bool = False


def sign_in(channel: Channel, hello: Hello, plate: str, then: Callable[[bool], None]) -> None:
    """`then` is told whether the gateway has let the box in."""

    def step(message: Message, onward: Callable[[Answering], None]) -> None:
        channel.send(message, lambda reply: onward(reply) if succeeded(reply) else then(False))

    def greet(_: object = None) -> None:
        step(hello, lambda _: then(True))

    def authenticate(reply: Answering) -> None:
        step(Authenticate(token=reply.token if isinstance(reply, RegisterResult) else ""), greet)

    if channel.standard is JT905:
        greet()
    else:
        step(Register(maker=MAKER, model=MODEL, terminal_id=channel.device[-7:], plate=plate), authenticate)
