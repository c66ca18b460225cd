"""Where a gateway listens."""

import re
from typing import NamedTuple

from coride.model.errors import InputError

LOOPBACK = "127.0.0.1"


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def parse_address(text: str) -> Address:
    """HOST:PORT, or a port on loopback."""
    match = re.fullmatch(r"(?:\[([0-9a-fA-F:.]+)\]:|([\w.-]{1,253}):|:)?([0-9]{1,5})", text.strip())
    if not match or int(match[3]) > 65535:
        raise InputError(f"{text[:80]!r} is not an address such as {LOOPBACK}:6905")
    return Address(match[1] or match[2] or LOOPBACK, int(match[3]))
