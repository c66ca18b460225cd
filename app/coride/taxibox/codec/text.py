"""Text fields. The standards use GBK, which GB 18030 includes; the extension uses UTF-8."""

from dataclasses import dataclass

from coride.taxibox.codec.kinds import Cursor, Kind
from coride.taxibox.codec.standard import Malformed, Standard

GBK, UTF8 = "gb18030", "utf-8"


class _AsSent(str):
    """Text that came oddly padded, unended or invalid, and remembers its bytes."""

    kind: Kind
    data: bytes


@dataclass(frozen=True)
class Chars(Kind):
    """Text to the end of the body; or of a fixed `width`, padded with 00; or `ended` by 00."""

    width: int | None = None
    ended: bool = False
    encoding: str = GBK

    def read(self, cursor: Cursor) -> str:
        data = cursor.take(self._extent(cursor))
        text = data.strip(b"\0").decode(self.encoding, errors="replace")
        if self._encoded(text) == data:
            return text
        odd = _AsSent(text)
        odd.kind, odd.data = self, data
        return odd

    def write(self, value: str, standard: Standard) -> bytes:
        if isinstance(value, _AsSent) and value.kind == self:
            return value.data
        data = self._encoded(value.replace("\0", "") if self.ended else value)
        if self.width and len(data) > self.width:
            raise Malformed(f"{value!r} is longer than {self.width} bytes")
        return data

    def _extent(self, cursor: Cursor) -> int:
        if self.ended and (end := cursor.data.find(0, cursor.at)) >= 0:
            return end + 1 - cursor.at
        return self.width or cursor.left

    def _encoded(self, text: str) -> bytes:
        data = text.encode(self.encoding, errors="replace")
        return data + b"\0" if self.ended else data.ljust(self.width or 0, b"\0")


def clipped(text: str, size: int, encoding: str = GBK) -> str:
    """As much as fits in `size` bytes, without cutting a character."""
    return text.encode(encoding, errors="replace")[:size].decode(encoding, errors="ignore")


def portions(text: str, size: int) -> list[str]:
    """All of a text in parts of at most `size` bytes of GBK, cut at line ends or spaces where there are any."""
    parts = []
    while text:
        part = clipped(text, size)
        if len(part) < len(text):
            part = part[: part.rfind("\n") + 1 or part.rfind(" ") + 1 or None]
        parts.append(part)
        text = text[len(part) :]
    return parts
