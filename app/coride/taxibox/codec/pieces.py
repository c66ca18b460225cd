"""Joining what comes in pieces, in any order and however often, within limits."""

import heapq
import math
from collections.abc import Hashable
from dataclasses import dataclass

from coride.taxibox.codec.frames import Frame
from coride.taxibox.codec.messages.media import MEDIA_PREFIX, MediaData
from coride.taxibox.codec.standard import Malformed

MAX_UPLOAD = 4 * 2**20
MAX_UNFINISHED = 4
"""For each device."""
UPLOAD_PATIENCE = 120
"""Seconds without a piece, after which an upload is given up."""
_OVERHEAD = 100
"""What holding a piece costs beyond its bytes, so that tiny ones count too."""


class TooMuch(Exception):
    """An upload is over a limit."""


@dataclass
class Budget:
    """The bytes that all devices' unfinished uploads may hold together."""

    left: int = 256 * 2**20


class Upload:
    """Places are counted in bytes or, if `numbered`, in pieces from 0."""

    def __init__(self, total: int, numbered: bool) -> None:
        self.total, self._numbered = total, numbered
        self.pieces: dict[int, bytes] = {}
        self.held, self.touched, self.chased = 0, 0.0, False
        self._reach, self._beyond = 0, list[int]()

    @property
    def complete(self) -> bool:
        return self._reach >= self.total

    @property
    def missing(self) -> list[int]:
        return [place + 1 for place in range(self.total) if place not in self.pieces]

    def put(self, place: int, data: bytes) -> None:
        self.pieces[place] = data
        heapq.heappush(self._beyond, place)
        while self._beyond and self._beyond[0] <= self._reach:
            first = heapq.heappop(self._beyond)
            self._reach = max(self._reach, first + (1 if self._numbered else len(self.pieces[first])))

    def joined(self) -> bytes:
        whole = bytearray()
        for place in sorted(self.pieces):
            start = len(whole) if self._numbered else place
            whole[start : start + len(self.pieces[place])] = self.pieces[place]
        return bytes(whole)


class Uploads:
    """One device's. A complete upload is held until it is `finished`, so that a failed save can be tried again."""

    def __init__(self, budget: Budget) -> None:
        self.open: dict[Hashable, Upload] = {}
        self._budget = budget
        self._finished: dict[Hashable, tuple[float, dict[int, int]]] = {}

    def add(self, key: Hashable, total: int, place: int, data: bytes, now: float, numbered: bool) -> Upload | None:
        """None for a late repeat of a piece of a finished upload."""
        if place + (1 if numbered else len(data)) > total:
            raise Malformed("a piece lies beyond the end of its file")
        if key not in self.open and key in self._finished and self._finished[key][1].get(place) == hash(data):
            return None
        if key in self.open and not _agree(self.open[key].pieces.get(place, data), data):
            self._drop(key)  # another file, under the same name
        if key not in self.open and (len(self.open) >= MAX_UNFINISHED or total > MAX_UPLOAD):
            raise TooMuch
        upload = self.open.setdefault(key, Upload(total, numbered))
        upload.touched, upload.chased = now, False
        if place not in upload.pieces or len(data) > len(upload.pieces[place]):
            self._charge(key, len(data) + _OVERHEAD)
            upload.put(place, data)
        return upload

    def add_frame(self, frame: Frame, now: float) -> Upload | None:
        assert frame.piece
        return self.add(key_of(frame), frame.piece.total, frame.piece.number - 1, frame.body, now, numbered=True)

    def finish(self, key: Hashable) -> None:
        if upload := self._drop(key):
            self._finished[key] = upload.touched, {place: hash(data) for place, data in upload.pieces.items()}
            if len(self._finished) > MAX_UNFINISHED:
                del self._finished[next(iter(self._finished))]

    def clear(self) -> None:
        self.expire(math.inf)

    def expire(self, now: float) -> None:
        if not self.open and not self._finished:
            return
        for key in [key for key, upload in self.open.items() if now - upload.touched > UPLOAD_PATIENCE]:
            self._drop(key)
        self._finished = {key: kept for key, kept in self._finished.items() if now - kept[0] <= UPLOAD_PATIENCE}

    def _charge(self, key: Hashable, cost: int) -> None:
        upload = self.open[key]
        if cost > self._budget.left or upload.held + cost > MAX_UPLOAD + MAX_UPLOAD // 4:
            self._drop(key)
            raise TooMuch
        upload.held += cost
        self._budget.left -= cost

    def _drop(self, key: Hashable) -> Upload | None:
        if upload := self.open.pop(key, None):
            self._budget.left += upload.held
        return upload


def _agree(held: bytes, data: bytes) -> bool:
    return held.startswith(data) or data.startswith(held)


def key_of(frame: Frame) -> tuple[int, int, int]:
    """The message's id, its first serial and its number of pieces."""
    assert frame.piece
    return frame.id, (frame.serial - frame.piece.number + 1) & 0xFFFF, frame.piece.total


def whole_frame(last: Frame, upload: Upload) -> Frame:
    if last.id != MediaData.ids.get(last.standard):
        return last._replace(body=upload.joined(), piece=None)
    first, *later = (upload.pieces[place] for place in range(upload.total))
    if all(piece.startswith(first[:MEDIA_PREFIX]) for piece in later):  # some devices repeat it in every piece
        later = [piece[MEDIA_PREFIX:] for piece in later]
    return last._replace(body=first + b"".join(later), piece=None)
