"""`coride box decode`"""

import re
from enum import StrEnum
from typing import Annotated

from typer import Argument, Option

from coride.cli import options
from coride.cli.output import show, warn
from coride.model.errors import InputError
from coride.taxibox.plain_text import flattened


class Protocol(StrEnum):
    JT808 = "jt808"
    JT905 = "jt905"


def decode(
    digits: Annotated[list[str], Argument(metavar="HEX", help="One frame. Spaces and the 7E flags are optional.")],
    protocol: Annotated[Protocol, Option(help="Its protocol. jt808 reads both editions.")],
    extension: Annotated[bool, Option("--extension", help="Read position items E8 and E9 as a TaxiBox's.")] = False,
    as_json: options.Json = False,
) -> None:
    """Print one frame's fields."""
    from coride.taxibox.codec.describing import describe
    from coride.taxibox.codec.frames import unpack
    from coride.taxibox.codec.standard import JT808_2013, JT905, Malformed

    try:
        frame = unpack(_bytes_of(" ".join(digits)), JT905 if protocol is Protocol.JT905 else JT808_2013)
    except Malformed as fault:
        raise InputError(f"HEX is not a {protocol} frame: {fault}") from None
    described = describe(frame, extension)
    if "malformed" in described:
        warn(f"the body is not that of {described['message']} in {frame.standard}; is --protocol right?")
    show(as_json, described, flattened(described))


def _bytes_of(text: str) -> bytes:
    """As logs and debuggers print them."""
    digits = re.sub(r"\b0[xX]|\\x|[\s,:-]", "", text)
    if stray := re.search(r"[^0-9a-fA-F]", digits):
        raise InputError(f"HEX: {stray[0]!r} is not a hexadecimal digit")
    if len(digits) % 2:
        raise InputError(f"HEX: {len(digits)} digits do not make whole bytes")
    return bytes.fromhex(digits)
