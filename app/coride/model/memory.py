"""Keeps Python's cycle collector out of the way."""

import gc


def settle() -> None:
    """Call once a program has loaded what it will keep.

    A full collection walks every object of numba and Qt while all threads wait, and by default dispatch sets one
    off every few batches. It makes next to no cycles, so the collector can run rarely and skip all that is loaded.
    """
    gc.freeze()
    gc.set_threshold(50_000, 10, 10)
