"""Setting a TaxiBox up over its USB serial port."""

from coride.taxibox.bench.bench import Bench, SelfTest
from coride.taxibox.bench.profiles import read_profile, save_profile
from coride.taxibox.bench.wire import Traffic

__all__ = ["Bench", "SelfTest", "Traffic", "read_profile", "save_profile"]
