"""All that a console knows of a centre: commands go in, and snapshots come out."""

from concurrent.futures import Future
from typing import Any, NamedTuple, Protocol, TypeAlias, runtime_checkable

from coride.centre.commands import Order
from coride.centre.questions import Question, T
from coride.centre.snapshot import Selection, Snapshot
from coride.roads.saved_places import SavedPlaces


class Starting(NamedTuple):
    doing: str
    finished: float | None = None


class Failed(NamedTuple):
    error: Exception


Status: TypeAlias = Starting | Snapshot | Failed


@runtime_checkable
class Remote(Protocol):
    """What a link to another machine has besides."""

    url: str
    operator: str
    places: SavedPlaces


class Link(Protocol):
    """Only `close` ever waits."""

    def status(self) -> Status:
        """The latest."""

    def send(self, command: Order) -> Future[Any]:
        """The future is done once the command is stored. It fails with `Refused` if that was not carried out."""

    def ask(self, question: Question[T]) -> Future[T]:
        """The future fails with `Refused` or `InputError` if there is no answer."""

    def watch(self, selection: Selection) -> None:
        """Choose what the snapshots' detail is about."""

    def close(self) -> None: ...
