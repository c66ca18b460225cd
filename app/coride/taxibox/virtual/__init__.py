"""A TaxiBox in software. `Box` is the device's program, free of I/O; a `Garage` gives boxes sockets, ports and time."""

from coride.taxibox.virtual.box import Box, Display
from coride.taxibox.virtual.driver import Driver
from coride.taxibox.virtual.garage import Garage

__all__ = ["Box", "Display", "Driver", "Garage"]
