"""All that a console knows of a centre: commands go in, and snapshots come out."""

from concurrent.futures import Future
from typing import NamedTuple, Protocol, TypeAlias

from coride.centre.commands import Order
from coride.centre.snapshot import Selection, Snapshot


class Starting(NamedTuple):
    doing: str
    finished: float | None = None


class Failed(NamedTuple):
    error: Exception


Status: TypeAlias = Starting | Snapshot | Failed


class Link(Protocol):
    """Only `close` ever waits."""

    def status(self) -> Status:
        """The latest."""

    def send(self, command: Order) -> Future[None]:
        """The future fails with `Refused` if the command was not carried out."""

    def watch(self, selection: Selection) -> None:
        """Choose what the snapshots' detail is about."""

    def close(self) -> None: ...
