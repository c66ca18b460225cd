"""What each message from a device means. A handler tells its news, and gives the records that its reply waits for."""

from coride.taxibox.gateway.inbound import locating, logged, media, stock
from coride.taxibox.gateway.inbound.heard import Handler, Heard, UnknownSubject

HANDLERS: dict[type, Handler] = locating.HANDLERS | logged.HANDLERS | stock.HANDLERS | media.HANDLERS

__all__ = ["HANDLERS", "Heard", "UnknownSubject"]
