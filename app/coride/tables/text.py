"""A user's file as text, however it was compressed and encoded."""

import codecs
import csv
import gzip
import io
import re
import tomllib
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import charset_normalizer

from coride.model.errors import InputError

MAX_BYTES = 512 * 2**20
"""Of one file, unpacked: about three million trips with all of New York's columns."""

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
    try:
        if path.stat().st_size > MAX_BYTES:
            raise too_large
        with path.open("rb") as file:
            packed = file.peek(2).startswith(b"\x1f\x8b")
            data = (gzip.GzipFile(fileobj=file) if packed else file).read(MAX_BYTES + 1)
    except EOFError:
        raise InputError(f"{path}: the file is cut short; copy or download it again") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise InputError(f"{path}: the compressed data is damaged ({error})") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise too_large
    return data


def decode(data: bytes, source: Path) -> str:
    """Text with plain line ends and spaces, whichever system wrote it."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if encoding is None:
        encoding = "utf-8-sig" if _is_utf8(data) else _guess_encoding(data, source)
    text = data.decode(encoding, errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\N{NO-BREAK SPACE}", " ").replace("\0", "")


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
