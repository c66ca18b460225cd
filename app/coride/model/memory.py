"""Keeps Python's cycle collector out of the way."""

import gc


def expect_loading() -> None:
    """Call before a program imports and loads what it will keep, in which a collection would find next to nothing."""
    gc.set_threshold(500_000)


def freeze_loaded() -> None:
    """Call once a program has loaded what it will keep.

    A full collection walks every object of numba and Qt while all threads wait, and by default dispatch sets one
    off every few batches. It makes next to no cycles, so the collector can skip all that is loaded, take
    the young objects a few milliseconds' worth at a time, and hardly ever walk the rest.
    """
    gc.freeze()
    gc.set_threshold(2000, 1, 5000)
