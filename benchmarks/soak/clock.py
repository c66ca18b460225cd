"""The one clock of a run."""

import asyncio
import time
from typing import NamedTuple

MINUTE, HOUR = 60, 3600


class FastClock(NamedTuple):
    """It follows from the machine's own, so every process that is given it reads the same, also after a restart."""

    start: float
    speed: float
    set_at: float

    @classmethod
    def starting(cls, start, speed):
        return cls(start, speed, time.monotonic())

    def __call__(self):
        return self.start + (time.monotonic() - self.set_at) * self.speed

    def real(self, seconds):
        return seconds / self.speed

    async def sleep(self, seconds):
        await asyncio.sleep(self.real(seconds))
