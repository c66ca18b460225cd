"""A user's file as text, however it was compressed and encoded."""

import codecs
import csv
import gzip
import io
import re
import tomllib
import zlib
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import charset_normalizer

from coride.model.errors import InputError

MAX_BYTES = 512 * 2**20
"""Of one file, unpacked: about three million trips with all of New York's columns."""
CUT_SHORT = "the file is cut short; copy or download it again"

_BLOCK, _LONGEST_LINE = 4 * 2**20, 16 * 2**20
_GZIP_MARK = b"\x1f\x8b"
_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_FORMULA = re.compile(r"(?!-[0-9]+\Z)['\s]*[-=+@\uff0d\uff1d\uff0b\uff20]|'*\t")
"""Full-width signs start one too in East Asian spreadsheets. A negative whole number is just itself."""
_UNMARKED = ["cp1252", "gb18030", "utf_16_le", "utf_16_be"]


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path))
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
            # So that its encoding can be guessed, a block ends with a whole character. In UTF-16 it does already.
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


def decode(data: bytes, source: Path) -> str:
    """Text with plain line ends and spaces, whichever system wrote it."""
    return _plain(data.decode(_encoding(data, source), errors="replace"))


def decode_blocks(blocks: Iterable[bytes], source: Path) -> Iterator[str]:
    """The same, in pieces of whole lines. The first block that is not plain ASCII settles the encoding."""
    decoder, rest = None, ""
    for block in blocks:
        if decoder is None and (not block.isascii() or b"\0" in block):
            decoder = codecs.getincrementaldecoder(_encoding(block, source))(errors="replace")
        text = rest + (decoder.decode(block) if decoder else block.decode())
        end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        yield _plain(text[:end])
        if len(rest := text[end:]) > _LONGEST_LINE:
            raise InputError(f"{source}: not a table: it has a line of over {_LONGEST_LINE // 2**20} MB")
    yield _plain(rest)


def _plain(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\N{NO-BREAK SPACE}", " ").replace("\0", "")


def _encoding(data: bytes, source: Path) -> str:
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    return marked or ("utf-8-sig" if _is_utf8(data) else _guess_encoding(data, source))


def _is_utf8(data: bytes) -> bool:
    """Also with a stray byte or two: in any other encoding, most of what is not ASCII would be invalid."""
    if data[:1000].count(0) > len(data[:1000]) // 5:  # UTF-16 with no mark
        return False
    text = data.decode(errors="replace")
    invalid = text.count("\N{REPLACEMENT CHARACTER}")
    return not invalid or 3 * invalid <= len(text) - len(text.encode("ascii", errors="ignore"))


def _guess_encoding(data: bytes, source: Path) -> str:
    match = charset_normalizer.from_bytes(data, cp_isolation=_UNMARKED, threshold=0.5).best()
    if match is None:
        raise InputError(f"{source}: not a text file in UTF-8, UTF-16, GBK or Windows-1252")
    return match.encoding


def as_cell(text: str) -> str:
    """Users' text for a CSV file that we write, marked as text if a spreadsheet would run it as a formula."""
    text = re.sub(r"\r\n?", "\n", text)  # the csv module leaves a lone \r unquoted, and it would begin a row
    return f"'{text}" if _FORMULA.match(text) else text


def from_cell(cell: str) -> str:
    """The text that `as_cell` was given."""
    return cell[1:] if cell.startswith("'") and as_cell(cell[1:]) == cell else cell


def as_csv(rows: Iterable[Iterable[object]]) -> bytes:
    """Every `str` is taken for users' text. Without a mark, Excel would read all but ASCII in the system's encoding."""
    writer = csv.writer(text := io.StringIO(), lineterminator="\n")
    writer.writerows([as_cell(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return text.getvalue().encode("utf-8" if text.getvalue().isascii() else "utf-8-sig", errors="replace")
