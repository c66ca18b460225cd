"""The planners' names. It imports nothing heavy, so that a command line can list them."""

from enum import StrEnum


class Solver(StrEnum):
    AUTO = "auto"
    SEARCH = "search"
    EXACT = "exact"
    ILP = "ilp"
    TREE = "tree"
    ONLINE = "online"


def default_time_limit(requests: int) -> float:
    """Seconds: ten, or a millisecond a request if that is more."""
    return max(10, requests / 1000)
