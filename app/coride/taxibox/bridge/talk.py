"""What operators and drivers say to each other, and the photos and audio that devices send."""

import re
import uuid
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from coride.model.files import replacing
from coride.model.units import Seconds
from coride.taxibox.bridge.logbook import Logbook
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.view import Recording, Said
from coride.taxibox.gateway.inbound.heard import digest
from coride.taxibox.instructions import Delivery, Question, Text
from coride.taxibox.reports import Media, Replied

T = TypeVar("T", Said, Recording)

_SHOWN = 1000
_SUFFIXES = {
    "image/jpeg": "jpg", "image/tiff": "tif", "audio/mpeg": "mp3", "audio/wav": "wav", "audio/amr": "amr",
    "video/x-ms-wmv": "wmv",
}  # fmt: skip


class _Latest(Generic[T]):
    """The latest of a kind, oldest first. They are noted in the logbook, and so outlive a restart."""

    def __init__(self, logbook: Logbook, kind: str, read: Callable[[dict[str, Any]], T]) -> None:
        self._logbook, self._kind = logbook, kind
        noted = sorted(logbook.notes(kind).items(), key=lambda note: note[1]["number"])
        self._numbers = {name: content.pop("number") for name, content in noted}
        self._count: int = max(self._numbers.values(), default=0)
        self.by_name: dict[str, T] = {name: read(content) for name, content in noted}

    def put(self, name: str, entry: T, **noted_as: object) -> None:
        self._count += 1
        self.by_name[name], number = entry, self._numbers.setdefault(name, self._count)
        self._logbook.note(self._kind, name, entry._asdict() | noted_as | {"number": number})
        if len(self.by_name) > _SHOWN:
            self.strike(next(iter(self.by_name)))

    def strike(self, name: str) -> None:
        if self.by_name.pop(name, None):
            del self._numbers[name]
            self._logbook.note(self._kind, name, None)


class Talk:
    def __init__(self, station: Station, folder: Path) -> None:
        self._station, self._folder = station, folder / "recordings"
        self._lines = _Latest(station.logbook, "said", _said)
        self._recordings = _Latest(station.logbook, "recording", self._recording)

    @property
    def lines(self) -> tuple[Said, ...]:
        return tuple(self._lines.by_name.values())

    @property
    def recordings(self) -> tuple[Recording, ...]:
        return tuple(self._recordings.by_name.values())

    def note(self, device: str, words: Text | Question, outcome: Future[Delivery]) -> None:
        name = words.id if isinstance(words, Question) else uuid.uuid4().hex
        self._lines.put(name, Said(name, device, int(self._station.now()), words.text))
        self._station.after(outcome, partial(self._delivered, name))

    def hear(self, reply: Replied, taxi_id: str) -> None:
        text = reply.text or f"(answer {reply.choice + 1} to an earlier question)"
        said = Said(reply.key, reply.device, reply.time, text, by_driver=True, answers=reply.question)
        self._lines.put(said.id, said)
        self._station.announce("Taxi {} answers: {}", taxi_id, text)

    def save(self, media: Media) -> None:
        """Raises InputError."""
        stamp, device = datetime.fromtimestamp(media.time, UTC), re.sub(r"\W", "_", media.device)
        name = f"{stamp:%Y%m%d-%H%M%S}-{device}-{digest(media.data)[:8]}.{_SUFFIXES.get(media.mime_type, 'bin')}"
        with replacing(self._folder / name) as file:
            file.write(media.data)
        recording = Recording(media.device, media.time, media.mime_type, self._folder / name)
        self._recordings.put(name, recording, path=name)  # the data folder may be moved

    def expire(self, before: Seconds) -> None:
        for said in self.lines:
            if said.time < before:
                self._lines.strike(said.id)
        for path in self._folder.glob("????????-??????-*-????????.???"):
            with suppress(OSError):
                if path.stat().st_mtime < before:
                    path.unlink()
                    self._recordings.strike(path.name)

    def _recording(self, content: dict[str, Any]) -> Recording:
        return Recording(**content)._replace(path=self._folder / content["path"])

    def _delivered(self, name: str, outcome: Future[Delivery]) -> None:
        if said := self._lines.by_name.get(name):
            self._lines.put(name, said._replace(delivery=outcome.result()))


def _said(content: dict[str, Any]) -> Said:
    """What was still on its way when the centre stopped is sent no further."""
    said = Said(**content)
    return said if said.by_driver else said._replace(delivery=Delivery(said.delivery or Delivery.CLOSED))
