"""Bodies as frozen values whose annotations are their layout."""

from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, NamedTuple, TypeAlias, dataclass_transform, get_origin, get_type_hints

from coride.taxibox.codec.kinds import BYTE, DWORD, WORD, Cursor, Digits, Kind, Rest, Sized
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905, Malformed, Standard
from coride.taxibox.codec.text import UTF8, Chars

TIME, STR, STRZ = Digits(6), Chars(), Chars(ended=True)
LSTR, LUTF8 = Sized(BYTE, STR), Sized(BYTE, Chars(encoding=UTF8))

U8: TypeAlias = Annotated[int, BYTE]
U16: TypeAlias = Annotated[int, WORD]
U32: TypeAlias = Annotated[int, DWORD]
Time: TypeAlias = Annotated[str, TIME]
"""YYMMDDhhmmss on the device's clock."""
Str: TypeAlias = Annotated[str, STR]
Strz: TypeAlias = Annotated[str, STRZ]
Lstr: TypeAlias = Annotated[str, LSTR]
Utf8: TypeAlias = Annotated[str, LUTF8]
Data: TypeAlias = Annotated[bytes, Rest()]


class Varies(NamedTuple):
    """A field that differs between the standards. Where it has no kind it is absent, and keeps its default."""

    jt905: Kind | None = None
    jt808: Kind | None = None
    jt2019: Kind | None = None

    def under(self, standard: Standard) -> Kind | None:
        return {JT905: self.jt905, JT808_2013: self.jt808, JT808_2019: self.jt2019 or self.jt808}[standard]


@dataclass_transform(frozen_default=True, kw_only_default=True)
class Block:
    """Fields in the order of the wire. Each is annotated with its kind, or is a block itself."""

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, kw_only=True)(cls)


class Open(Block):
    """A block that runs to the end of its body. What follows its known fields is kept, and harms nothing."""

    tail: bytes = b""


class Message(Open):
    ids: ClassVar[dict[Standard, int]]
    is_reply: ClassVar[bool]

    def __init_subclass__(cls, both: int = 0, jt905: int = 0, jt808: int = 0, jt2019: int = 0, reply: bool = False):
        super().__init_subclass__()
        ids = {JT905: jt905 or both, JT808_2013: jt808 or both, JT808_2019: jt2019 or jt808 or both}
        cls.ids, cls.is_reply = {standard: number for standard, number in ids.items() if number}, reply


@dataclass(frozen=True)
class Nested(Kind):
    block: type[Block]

    def read(self, cursor: Cursor) -> Any:
        values = {}
        for name, kind in layout(self.block, cursor.standard):
            try:
                values[name] = kind.read(cursor)
            except Malformed as error:
                raise Malformed(f"{name}: {error}") from None
        return self.block(**values)

    def write(self, value: Block, standard: Standard) -> bytes:
        return b"".join([kind.write(getattr(value, name), standard) for name, kind in layout(self.block, standard)])


def layout(block: type[Block], standard: Standard) -> tuple[tuple[str, Kind], ...]:
    if (block, standard) not in _LAYOUTS:
        _LAYOUTS[block, standard] = _declared(block, standard)
    return _LAYOUTS[block, standard]


_LAYOUTS: dict[tuple[type[Block], Standard], tuple[tuple[str, Kind], ...]] = {}


def _declared(block: type[Block], standard: Standard) -> tuple[tuple[str, Kind], ...]:
    kinds: dict[str, Kind | None] = {}
    for name, hint in get_type_hints(block, include_extras=True).items():
        if name != "tail" and get_origin(hint) is not ClassVar:
            kind = hint.__metadata__[0] if get_origin(hint) is Annotated else Nested(hint)
            kinds[name] = kind.under(standard) if isinstance(kind, Varies) else kind
    if issubclass(block, Open):
        kinds["tail"] = Rest()
    return tuple((name, kind) for name, kind in kinds.items() if kind)
