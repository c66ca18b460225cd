"""Results that one thread hands to another."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

T = TypeVar("T")


def running_future() -> Future[Any]:
    """A future that its holder cannot cancel, so that settling it never fails."""
    future: Future[Any] = Future()
    future.set_running_or_notify_cancel()
    return future


def settle(outcome: Future[T], action: Callable[[], T]) -> None:
    try:
        outcome.set_result(action())
    except Exception as error:
        outcome.set_exception(error)
