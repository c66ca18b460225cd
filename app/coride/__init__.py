"""coRide: a taxi carpool dispatch console. The names in `__all__` are stable: see docs/python.md."""

from importlib import import_module

__version__ = "0.1.0"
__all__ = [
    "InputError",
    "decode_frame",
    "demo_city",
    "demo_trips",
    "import_city",
    "meter_fare",
    "open_city",
    "plan_problem",
    "plan_trips",
    "read_trips",
    "replay_trips",
    "route",
    "split_fare",
]


def __getattr__(name: str) -> object:
    """They are loaded on first use, so that a command starts without numba. `__init__.pyi` gives their types."""
    if name not in __all__:
        raise AttributeError(f"module 'coride' has no attribute {name!r}")
    return getattr(import_module("coride.study.scripting"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
