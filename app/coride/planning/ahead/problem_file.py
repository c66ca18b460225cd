"""Reads a planning problem from JSON."""

import json
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StrictBool, ValidationError

from coride.model.bounds import MOST_BAGS
from coride.model.counts import count_of
from coride.model.errors import InputError
from coride.model.request import Request
from coride.model.validation import invalid_file
from coride.planning.ahead.problem import Limits, Problem
from coride.roads.travel import TravelTable
from coride.tables.text import read_text

MAX_LEG = 2**31 - 1


def _whole(value: object) -> object:
    """4.0 is a whole number, but true and "4" are not."""
    if isinstance(value, bool | str):
        raise ValueError(f"{json.dumps(value)[:40]} is not a number")
    return value


def _name(value: object) -> object:
    return str(value) if type(value) is int else value


_MOST_SEATS = 10_000
"""A problem's may stand for any load."""
Whole = Annotated[int, BeforeValidator(_whole)]
Time = Annotated[Whole, Field(ge=-(10**9), le=10**11)]


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid")

    id: Annotated[str, BeforeValidator(_name), Field(min_length=1)]
    origin: Annotated[Whole, Field(alias="from", ge=0)]
    destination: Annotated[Whole, Field(alias="to", ge=0)]
    ready: Time = 0
    pickup_by: Time | None = None
    due: Time | None = None
    party: Annotated[Whole, Field(ge=1, le=_MOST_SEATS)] = 1
    luggage: Annotated[Whole, Field(ge=0, le=MOST_BAGS)] = 0
    share: StrictBool = True


class _Problem(BaseModel):
    model_config = ConfigDict(extra="forbid")

    capacity: Annotated[Whole, Field(ge=1, le=_MOST_SEATS)]
    trunk: Annotated[Whole, Field(ge=0, le=MOST_BAGS)] | None = None
    taxis: Annotated[Whole, Field(ge=0, le=MAX_LEG)] | None = None
    dwell: Annotated[Whole, Field(ge=0, le=MAX_LEG)] = 0
    requests: list[_Request]
    distance: list[Any]
    duration: list[Any]


def is_problem(path: Path) -> bool:
    """Rather than a trip table."""
    if ".json" in (suffix.lower() for suffix in path.suffixes[-2:]):
        return True
    try:
        with path.open("rb") as file:
            return file.read(200).translate(None, b"\xef\xbb\xbf\xff\xfe\0").lstrip().startswith((b"{", b"["))
    except OSError:
        return False


def read_problem(path: Path) -> Problem:
    try:
        content = json.loads(read_text(path), object_pairs_hook=partial(_keys_once, path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}: not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}") from None
    except (RecursionError, ValueError):
        raise InputError(
            f"{path}: not a problem: it is nested too deeply, or has a number of thousands of digits"
        ) from None
    return parse_problem(content, path)


def _keys_once(path: Path, pairs: list[tuple[str, object]]) -> dict[str, object]:
    if len(keys := dict(pairs)) < len(pairs):
        raise InputError(f"{path}: {Counter(key for key, _ in pairs).most_common(1)[0][0]} is given twice")
    return keys


def parse_problem(content: object, source: object = "the problem") -> Problem:
    if not isinstance(content, dict):
        raise InputError(f"{source}: a problem is a JSON object with capacity, requests, distance and duration")
    try:
        given = _Problem.model_validate(content)
    except ValidationError as error:
        raise invalid_file(source, error) from None
    size = len(given.distance)
    matrices = [_matrix(f"{source}: {name}", getattr(given, name), size) for name in ("duration", "distance")]
    _check_requests(source, given.requests, size)
    limits = Limits(capacity=given.capacity, trunk=given.trunk, taxis=given.taxis, dwell=given.dwell)
    return Problem(tuple(Request(**vars(each)) for each in given.requests), TravelTable(np.dstack(matrices)), limits)


def _matrix(key: str, rows: list[Any], size: int) -> NDArray[np.int32]:
    if len(rows) != size:
        raise InputError(f"{key} has {count_of(len(rows), 'row')}, but distance has {size}")
    matrix = np.empty((size, size), np.int32)
    for start, row in enumerate(rows):
        if not isinstance(row, list) or len(row) != size:
            raise InputError(f"{key}[{start}] is not a row of {size} numbers: the matrix must be square")
        if set(map(type, row)) != {int} or not 0 <= min(row) <= max(row) <= MAX_LEG:
            for end, value in enumerate(row):
                if type(value) not in (int, float) or not 0 <= value <= MAX_LEG or value % 1:
                    raise InputError(
                        f"{key}[{start}][{end}] is {json.dumps(value)[:40]}, not a whole number from 0 to {MAX_LEG:,}"
                    )
        matrix[start] = row
    return matrix


def _check_requests(source: object, requests: list[_Request], places: int) -> None:
    for name, count in Counter(request.id for request in requests).most_common(1):
        if count > 1:
            raise InputError(f"{source}: {count} requests have the id {name!r}")
    for number, request in enumerate(requests, 1):
        for key, place in (("from", request.origin), ("to", request.destination)):
            if place >= places:
                size = count_of(places, "place")
                where = f"requests.{number}.{key} (request {request.id!r})"
                raise InputError(f"{source}: {where} is {place}, but the matrices have only {size}, counted from 0")
