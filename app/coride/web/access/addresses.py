"""Whom a request comes from, as the limits count clients."""

from contextlib import suppress
from ipaddress import IPv6Address, IPv6Network, ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers
from starlette.types import Scope

_OWN_PROXIES = "127.0.0.1", "::1"
_LONGEST = 60


def address_of(scope: Scope) -> str:
    """Each proxy adds whom it heard from, so the last that is not this machine is the first that nobody vouches for."""
    forwarded = [each for line in Headers(scope=scope).getlist("x-forwarded-for") for each in line.split(",")]
    address = _client(scope["client"][0]) if scope.get("client") else ""
    while forwarded and address in _OWN_PROXIES:
        address = _client(forwarded.pop().strip())
    return address


def _client(text: str) -> str:
    """With no port. A household has a whole /64 of IPv6, and may change its address in it at will."""
    with suppress(ValueError):
        has_port = text.startswith("[") or text.count(":") == 1
        address = ip_address(urlsplit(f"//{text}").hostname or "" if has_port else text)
        if isinstance(address, IPv6Address) and not address.is_loopback:
            return str(address.ipv4_mapped or IPv6Network((int(address), 64), strict=False))
        return str(address)
    return text[:_LONGEST]
