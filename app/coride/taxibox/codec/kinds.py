"""The kinds of field that a body is made of. Whatever one reads, it writes back byte for byte."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

from coride.taxibox.codec.standard import Malformed, Standard


@dataclass(slots=True)
class Cursor:
    data: bytes
    standard: Standard
    at: int = 0

    @property
    def left(self) -> int:
        return len(self.data) - self.at

    def take(self, size: int) -> bytes:
        taken = self.data[self.at : self.at + size]
        if len(taken) < size:
            raise Malformed(f"needs {size} bytes, but {len(taken)} are left")
        self.at += size
        return taken


class Kind(ABC):
    @abstractmethod
    def read(self, cursor: Cursor) -> Any: ...

    @abstractmethod
    def write(self, value: Any, standard: Standard) -> bytes: ...


@dataclass(frozen=True)
class Int(Kind):
    size: int
    signed: bool = False

    def read(self, cursor: Cursor) -> int:
        return int.from_bytes(cursor.take(self.size), signed=self.signed)

    def write(self, value: int, standard: Standard) -> bytes:
        try:
            return value.to_bytes(self.size, signed=self.signed)
        except OverflowError:
            raise Malformed(f"{value} does not fit in {self.size} bytes") from None


@dataclass(frozen=True)
class Digits(Kind):
    """BCD kept as its digits, because devices send dates that are no dates."""

    size: int

    def read(self, cursor: Cursor) -> str:
        return cursor.take(self.size).hex()

    def write(self, value: str, standard: Standard) -> bytes:
        if len(value) > 2 * self.size or value.strip("0123456789abcdef"):
            raise Malformed(f"{value!r} is not {2 * self.size} digits")
        return bytes.fromhex(value.zfill(2 * self.size))


@dataclass(frozen=True)
class Bcd(Kind):
    size: int

    def read(self, cursor: Cursor) -> int:
        if not (digits := cursor.take(self.size).hex()).isdigit():
            raise Malformed(f"{digits} is not a decimal number")
        return int(digits)

    def write(self, value: int, standard: Standard) -> bytes:
        return Digits(self.size).write(str(value), standard)


@dataclass(frozen=True)
class Rest(Kind):
    def read(self, cursor: Cursor) -> bytes:
        return cursor.take(cursor.left)

    def write(self, value: bytes, standard: Standard) -> bytes:
        return value


@dataclass(frozen=True)
class Sized(Kind):
    """A value after its length in bytes."""

    length: Int
    kind: Kind

    def read(self, cursor: Cursor) -> Any:
        return self.kind.read(Cursor(cursor.take(self.length.read(cursor)), cursor.standard))

    def write(self, value: Any, standard: Standard) -> bytes:
        data = self.kind.write(value, standard)
        return self.length.write(len(data), standard) + data


@dataclass(frozen=True)
class Counted(Kind):
    """Values after their number."""

    count: Int
    kind: Kind

    def read(self, cursor: Cursor) -> tuple[Any, ...]:
        return tuple(self.kind.read(cursor) for _ in range(self.count.read(cursor)))

    def write(self, value: tuple[Any, ...], standard: Standard) -> bytes:
        return self.count.write(len(value), standard) + Repeated(self.kind).write(value, standard)


@dataclass(frozen=True)
class Repeated(Kind):
    """As many whole values as there are. A broken last one is left for the block's `tail`."""

    kind: Kind

    def read(self, cursor: Cursor) -> tuple[Any, ...]:
        values = []
        while cursor.left:
            start = cursor.at
            try:
                values.append(self.kind.read(cursor))
            except Malformed:
                cursor.at = start
                break
        return tuple(values)

    def write(self, value: tuple[Any, ...], standard: Standard) -> bytes:
        return b"".join([self.kind.write(each, standard) for each in value])


@dataclass(frozen=True)
class Maybe(Kind):
    """None if the body ends before it."""

    kind: Kind

    def read(self, cursor: Cursor) -> Any:
        return self.kind.read(cursor) if cursor.left else None

    def write(self, value: Any, standard: Standard) -> bytes:
        return b"" if value is None else self.kind.write(value, standard)


BYTE, WORD, DWORD = Int(1), Int(2), Int(4)
