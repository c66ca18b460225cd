"""Answers questions about the past on threads of its own, and takes a real centre's daily backup."""

import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from coride.centre.papers import Papers
from coride.centre.questions import StoredQuestion, T
from coride.centre.refused import Refused, Unexpected
from coride.centre.state import CentreState
from coride.centre.store.backups import back_up_daily
from coride.centre.store.records import reading
from coride.model.errors import InputError
from coride.model.progress import Stopped
from coride.model.unexpected import ErrorLog

_FIRST_LOOK, _LOOK_EVERY = 60, 3600
"""Seconds until it sees whether a backup is due. A start has enough to do without one."""


class Archive:
    def __init__(self, folder: Path) -> None:
        self._folder, self._closing, self._errors = folder, threading.Event(), ErrorLog(__name__)
        self._readers = ThreadPoolExecutor(4, "coride-records")  # a caller is found while a backup runs
        self._backup: Future[Path | None] | None = None
        self._next_look = time.monotonic() + _FIRST_LOOK

    def ask(self, question: StoredQuestion[T], company: str) -> Future[T]:
        """For any thread. Once it is closed, the future is a cancelled one."""
        try:
            return self._readers.submit(self._answer, question, company)
        except RuntimeError:
            (unanswered := Future[T]()).cancel()
            return unanswered

    def see_to_backup(self, centre: CentreState) -> None:
        """For the centre's thread."""
        if self._backup is None and centre.is_real and time.monotonic() >= self._next_look:
            self._next_look = time.monotonic() + _LOOK_EVERY
            self._backup = self._readers.submit(back_up_daily, self._folder, centre.settings.backups, self._check_in)
        elif self._backup is not None and self._backup.done():
            backup, self._backup = self._backup, None
            try:
                backup.result()
            except (InputError, OSError) as fault:
                centre.ledger.notify(centre.now, "The daily backup has failed. {}.", fault)

    def close(self) -> None:
        self._closing.set()
        self._readers.shutdown(cancel_futures=True)

    def _answer(self, question: StoredQuestion[T], company: str) -> T:
        try:
            with reading(self._folder, self._closing.is_set) as records:
                return question.answer(records, Papers(records, company))
        except (Refused, InputError) as refusal:
            if refusal.__cause__:  # rows that make no sense may as well be a fault of ours
                self._errors.note(f"{type(question).__name__} has failed")
            raise
        except Exception:
            self._errors.note(f"{type(question).__name__} has failed")
            raise Unexpected from None

    def _check_in(self) -> None:
        if self._closing.is_set():
            raise Stopped
