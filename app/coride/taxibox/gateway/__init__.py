"""The platform's side of the protocols. It knows the centre only as a `Sink`."""

from coride.taxibox.gateway.config import Config, Quirks
from coride.taxibox.gateway.server import Gateway

__all__ = ["Config", "Gateway", "Quirks"]
