"""What operators and drivers say to each other, and the photos and audio that devices send."""

import re
import time
import uuid
from collections import deque
from concurrent.futures import Future
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from coride.model.files import replacing
from coride.model.units import Seconds
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.view import Recording, Said
from coride.taxibox.gateway.inbound.heard import digest
from coride.taxibox.instructions import Delivery, Question, Text
from coride.taxibox.reports import Media, Replied

_SHOWN = 1000
_SUFFIXES = {
    "image/jpeg": "jpg", "image/tiff": "tif", "audio/mpeg": "mp3", "audio/wav": "wav", "audio/amr": "amr",
    "video/x-ms-wmv": "wmv",
}  # fmt: skip


class Talk:
    def __init__(self, station: Station, folder: Path) -> None:
        self._station, self._folder = station, folder / "recordings"
        self.lines: dict[str, Said] = {}
        self.recordings: deque[Recording] = deque(maxlen=_SHOWN)

    def note(self, device: str, words: Text | Question, outcome: Future[Delivery]) -> None:
        name = words.id if isinstance(words, Question) else uuid.uuid4().hex
        self._add(Said(name, device, int(time.time()), words.text))
        self._station.after(outcome, partial(self._delivered, name))

    def hear(self, reply: Replied, taxi_id: str) -> None:
        text = reply.text or f"(answer {reply.choice + 1} to an earlier question)"
        self._add(Said(reply.key, reply.device, reply.time, text, by_driver=True, answers=reply.question))
        self._station.announce("Taxi {} answers: {}", taxi_id, text)

    def save(self, media: Media) -> None:
        """Raises InputError."""
        stamp, device = datetime.fromtimestamp(media.time, UTC), re.sub(r"\W", "_", media.device)
        name = f"{stamp:%Y%m%d-%H%M%S}-{device}-{digest(media.data)[:8]}.{_SUFFIXES.get(media.mime_type, 'bin')}"
        with replacing(self._folder / name) as file:
            file.write(media.data)
        self.recordings.append(Recording(media.device, media.time, media.mime_type, self._folder / name))

    def expire(self, before: Seconds) -> None:
        for path in self._folder.glob("????????-??????-*-????????.???"):
            with suppress(OSError):
                if path.stat().st_mtime < before:
                    path.unlink()

    def _add(self, said: Said) -> None:
        self.lines[said.id] = said
        if len(self.lines) > _SHOWN:
            del self.lines[next(iter(self.lines))]

    def _delivered(self, name: str, outcome: Future[Delivery]) -> None:
        if name in self.lines:
            self.lines[name] = self.lines[name]._replace(delivery=outcome.result())
