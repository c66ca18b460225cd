"""A user's file as text, however it was compressed and encoded."""

import codecs
import gzip
import io
import tomllib
import zlib
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from coride.model.errors import InputError
from coride.tables.encoding import encoding_of

MAX_BYTES = 512 * 2**20
"""Of one file, unpacked: about three million trips with all of New York's columns."""
CUT_SHORT = "the file is cut short; copy or download it again"
UNKNOWN_ENCODING = "not text in an encoding that can be told for sure; save it as UTF-8 (in Excel, as CSV UTF-8)"
ILLEGIBLE = "\N{OBJECT REPLACEMENT CHARACTER}"

_BLOCK, _LONGEST_LINE = 4 * 2**20, 16 * 2**20
_GZIP_MARK = b"\x1f\x8b"


def read_text(path: Path) -> str:
    """With plain line ends and spaces, whichever system wrote it."""
    if (encoding := encoding_of(data := read_bytes(path))) is None:
        raise InputError(f"{path}: {UNKNOWN_ENCODING}")
    return _plain(data.decode(encoding, errors="replace"))


def read_toml(path: Path, parse_float: Callable[[str], Any] = float) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path), parse_float=parse_float)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None


def read_bytes(path: Path) -> bytes:
    too_large = InputError(f"{path}: larger than the limit of {MAX_BYTES // 2**20} MB; split it, for example by day")
    with _unpacked(path) as file:
        if path.stat().st_size > MAX_BYTES or len(data := file.read(MAX_BYTES + 1)) > MAX_BYTES:
            raise too_large
    return data


def read_blocks(path: Path) -> Generator[bytes]:
    """A file of any size, a few megabytes at a time."""
    with _unpacked(path) as file:
        while block := file.read(_BLOCK):
            # So that its encoding can be told, a block ends with a whole character. In UTF-16 it does already.
            yield block if b"\0" in block[:1000] else block + file.readline(_BLOCK)


def is_gzip(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(2) == _GZIP_MARK


@contextmanager
def _unpacked(path: Path) -> Iterator[io.BufferedIOBase]:
    try:
        with path.open("rb") as file:
            yield gzip.GzipFile(fileobj=file) if file.peek(2).startswith(_GZIP_MARK) else file
    except EOFError:
        raise InputError(f"{path}: {CUT_SHORT}") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise InputError(f"{path}: the compressed data is damaged ({error})") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None


def decode_blocks(blocks: Iterable[bytes], source: Path) -> Iterator[str]:
    """In pieces of whole lines. The first block that is not plain ASCII settles the encoding.

    If it cannot be told, all but ASCII becomes ILLEGIBLE: a table is still of use if none of that is in a wanted cell.
    """
    decode, rest = None, ""
    for block in blocks:
        if decode is None and (not block.isascii() or b"\0" in block):
            encoding = encoding_of(block)
            decode = codecs.getincrementaldecoder(encoding)(errors="replace").decode if encoding else _ascii_alone
        text = rest + (decode(block) if decode else block.decode())
        end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        yield _plain(text[:end])
        if len(rest := text[end:]) > _LONGEST_LINE:
            raise InputError(f"{source}: not a table: it has a line of over {_LONGEST_LINE // 2**20} MB")
    yield _plain(rest)


def _ascii_alone(block: bytes) -> str:
    return block.decode("ascii", errors="replace").replace("\N{REPLACEMENT CHARACTER}", ILLEGIBLE)


def _plain(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\N{NO-BREAK SPACE}", " ").replace("\0", "")
