"""Whether the centre's memory has levelled off, in a process that has run for most of the shift."""

from typing import NamedTuple

import numpy as np

from benchmarks.soak.clock import HOUR

MOST_MEGABYTES_AN_HOUR, MOST_BLOCKS_A_REQUEST = 0.5, 3
"""A request that is never let go of is some 15 blocks."""


class Growth(NamedTuple):
    hours: float
    megabytes: float
    megabytes_an_hour: float
    blocks: int
    blocks_a_request: float

    @property
    def complaints(self):
        if self.megabytes_an_hour > MOST_MEGABYTES_AN_HOUR:
            yield f"resident memory grows by {self.megabytes_an_hour:.2f} MB an hour"
        if self.blocks_a_request > MOST_BLOCKS_A_REQUEST:
            yield f"Python's allocated blocks grow by {self.blocks_a_request:.1f} a request"


def growth(samples, start, end, requests):
    """The slopes of straight lines through the samples of a period, in which so many requests ended."""
    times, resident, blocks = samples[(samples[:, 0] >= start) & (samples[:, 0] <= end)].T
    hours, megabytes = (times - start) / HOUR, resident / 1e6
    slopes = (np.polyfit(hours, each, 1)[0] for each in (megabytes, blocks * (end - start) / HOUR / requests))
    return Growth((end - start) / HOUR, megabytes[-1], next(slopes), int(blocks[-1]), next(slopes))
