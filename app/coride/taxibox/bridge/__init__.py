"""Between the gateway and a real centre: it turns reports into commands, and routes into schedules."""

from coride.taxibox.bridge.link import BridgedLink

__all__ = ["BridgedLink"]
