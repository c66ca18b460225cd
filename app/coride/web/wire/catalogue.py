"""The commands and questions that the API takes, and the role that each needs."""

from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, get_args

import numpy as np
from pydantic import TypeAdapter

from coride.centre import commands as do
from coride.centre import questions as ask
from coride.centre.store.records import Track, Trip
from coride.web.access.roles import Role

VERSION = 1
"""Of what consoles and centres exchange. It rises when an older console would misread it."""

COMMANDS: tuple[type, ...] = (
    *get_args(do.DeskCommand), *get_args(do.OverrideCommand), *get_args(do.Playback),
    do.Answer, do.NoShow, do.StopDone, do.Locate, do.Enlist, do.Configure, do.AddLate, do.WithdrawPlan,
)  # fmt: skip
"""Each needs a dispatcher."""
DISPATCHERS_SETTINGS = frozenset({"mode", "rho", "rho_areas"})
"""The others need an administrator."""

QUESTIONS: dict[type, Role] = {
    ask.PreviewOf: Role.DISPATCHER,  # it reserves taxis
    **dict.fromkeys(
        (ask.OffersFor, ask.TaxisFor, ask.SwapsFor, ask.TripsOfCaller, ask.HistoryOf, ask.PastOf), Role.VIEWER
    ),
    **dict.fromkeys((ask.ReceiptOf, ask.StatementOf, ask.TakingsOf, ask.Manifest, ask.AuditOf), Role.VIEWER),
}


@dataclass(frozen=True)
class Login:
    name: str
    password: str


class PastSheet(NamedTuple):
    """`Past`, with lists for its arrays."""

    times: list[int]
    positions: list[tuple[float, float]]
    states: list[int]
    trips: list[Trip]


def answer_type(question: type) -> Any:
    return PastSheet if question is ask.PastOf else get_args(question.__orig_bases__[0])[0]  # type: ignore[attr-defined]


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def dumped(kind: Any, value: object) -> bytes:
    """A notice's values can be anything, and are only ever shown."""
    if isinstance(value, ask.Past):
        (times, positions, states), trips = value
        value = PastSheet(times.tolist(), list(map(tuple, positions.tolist())), states.tolist(), trips)
    return adapter(kind).dump_json(value, fallback=_plain, warnings=False)


def loaded(kind: Any, content: bytes) -> Any:
    if isinstance(value := adapter(kind).validate_json(content), PastSheet):
        positions = np.array(value.positions, np.float64).reshape(-1, 2)
        return ask.Past(
            Track(np.array(value.times, np.int64), positions, np.array(value.states, np.uint8)), value.trips
        )
    return value


def _plain(value: object) -> object:
    return value.item() if isinstance(value, np.generic) else str(value)
