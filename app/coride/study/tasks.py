"""Runs a study's tasks, in this process or on Dask, and keeps each result so that an interrupted study resumes."""

import hashlib
import logging
from collections.abc import Callable, Hashable, Iterable
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, get_type_hints

from pydantic import TypeAdapter

from coride.model.errors import InputError
from coride.model.files import write_whole
from coride.study.ground import Ground

_WAITING_A_THREAD = 3
"""Tasks carry their trips, so only a few are out at a time, however many days there are."""
_CONNECTING_SECONDS = 10
_LOOPBACK = "127.0.0.1"


class Task(NamedTuple):
    key: Hashable
    """With the study's files and settings, it settles the result."""
    function: Callable[..., Any]
    """Its first argument is the `Ground`, and its result is stored as the type that it declares."""
    arguments: tuple[Any, ...]


@dataclass(frozen=True)
class Cluster:
    workers: int | None = None
    """Local processes. None is one for each core, and 1 is this process itself."""
    scheduler: str | None = None


class Shelf:
    """The results so far, a file each."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.results: dict[Hashable, Any] = {}
        self.resumed = 0

    def has(self, task: Task) -> bool:
        with suppress(OSError, ValueError):
            self.results[task.key] = self._adapter(task).validate_json(self._path(task).read_bytes())
            self.resumed += 1
        return task.key in self.results

    def put(self, task: Task, result: object) -> None:
        write_whole(self._path(task), self._adapter(task).dump_json(result))
        self.results[task.key] = result

    def _path(self, task: Task) -> Path:
        return self._folder / f"{stamp(task.key)}.json"

    def _adapter(self, task: Task) -> TypeAdapter[Any]:
        return TypeAdapter(get_type_hints(task.function)["return"])


def stamp(*values: object) -> str:
    return hashlib.sha256(repr(values).encode(errors="replace")).hexdigest()[:16]


def run_tasks(tasks: Iterable[Task], ground: Ground, cluster: Cluster, shelf: Shelf, tell: Callable[[], None]) -> None:
    """`tell` is called as results come in and while waiting for them, and may raise `Stopped`."""
    left = (task for task in tasks if not shelf.has(task))
    if cluster.workers == 1 and not cluster.scheduler:
        for task in left:
            tell()
            shelf.put(task, task.function(ground, *task.arguments))
        return
    with ExitStack() as stack:
        dask = None
        for task in left:
            dask = dask or _Dask(stack, cluster, ground, shelf, tell)
            dask.submit(task)
        if dask:
            dask.wait(until=0)


class _Dask:
    def __init__(
        self, stack: ExitStack, cluster: Cluster, ground: Ground, shelf: Shelf, tell: Callable[[], None]
    ) -> None:
        self._client = _connect(stack, cluster)
        self._shelf, self._tell = shelf, tell
        self._out: dict[Any, Task] = {}
        self._ground = self._client.scatter(ground, broadcast=True, hash=False)

    def submit(self, task: Task) -> None:
        self.wait(until=_WAITING_A_THREAD * max(sum(self._client.nthreads().values()), 1))
        self._out[self._client.submit(_call, self._ground, _Parcel(task), pure=False)] = task

    def wait(self, until: int) -> None:
        from distributed import KilledWorker, wait

        while len(self._out) > until:
            self._tell()
            with suppress(TimeoutError):
                wait(list(self._out), timeout=0.2, return_when="FIRST_COMPLETED")
            for future in [future for future in self._out if future.done()]:
                if future.status in ("cancelled", "lost") or isinstance(future.exception(), KilledWorker):
                    raise InputError("Dask lost its workers or its scheduler; run the study again, and it resumes")
                self._shelf.put(self._out.pop(future), future.result())


@dataclass(frozen=True)
class _Parcel:
    """Dask would take a task's tuples apart, and look into every list."""

    task: Task


def _call(ground: Ground, parcel: _Parcel) -> object:
    return parcel.task.function(ground, *parcel.task.arguments)


def _connect(stack: ExitStack, cluster: Cluster) -> Any:
    from distributed import Client, LocalCluster  # slow to import, and one process has no use for it

    if cluster.scheduler:
        try:
            client = stack.enter_context(Client(cluster.scheduler, timeout=_CONNECTING_SECONDS))
            client.wait_for_workers(1, _CONNECTING_SECONDS)
        except (OSError, ValueError) as error:
            raise InputError(f"--scheduler: no Dask cluster with workers at {cluster.scheduler} ({error})") from None
        return client
    local = LocalCluster(
        n_workers=cluster.workers, threads_per_worker=1, host=_LOOPBACK, dashboard_address=None, memory_limit=0,
        scheduler_kwargs={"dashboard_address": f"{_LOOPBACK}:0"}, silence_logs=logging.CRITICAL,
    )  # fmt: skip
    return stack.enter_context(Client(stack.enter_context(local)))
