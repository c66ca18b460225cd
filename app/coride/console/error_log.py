"""Unexpected errors, from any thread of the console's process: each is written to a file, and then told of."""

import faulthandler
import logging
import platform
import queue
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from logging.handlers import QueueHandler, QueueListener, RotatingFileHandler
from pathlib import Path

from coride import __version__
from coride.model.unexpected import Repeats

_MOST_BYTES, _OLD_FILES = 2_000_000, 3
_FORMAT = logging.Formatter(
    f"%(asctime)s %(levelname)s in %(name)s on %(threadName)s (coRide {__version__}, "
    f"Python {platform.python_version()}, {sys.platform})\n%(message)s"
)
_log = logging.getLogger("coride")


class _Teller(logging.Handler):
    def __init__(self, tell: Callable[[str], object]) -> None:
        super().__init__(logging.ERROR)
        self._tell = tell

    def emit(self, record: logging.LogRecord) -> None:
        if record.__dict__["times"] == 1:
            self._tell(self.format(record))


@contextmanager
def logging_errors(path: Path, tell: Callable[[str], object]) -> Iterator[Path | None]:
    """Gives the path, or None if it cannot be written. `tell` gets each new error's report, on the log's own thread."""
    with ExitStack() as held:
        file = _opened(path, held)
        handlers = [each for each in (file, sys.stderr and logging.StreamHandler(), _Teller(tell)) if each]
        for handler in handlers:
            handler.setFormatter(_FORMAT)
        records: queue.SimpleQueue[logging.LogRecord] = queue.SimpleQueue()  # so that the window waits on no disk
        (writer := QueueListener(records, *handlers, respect_handler_level=True)).start()
        held.callback(writer.stop)
        (entrance := QueueHandler(records)).addFilter(Repeats())  # a fault in painting comes 30 times a second
        logging.root.addHandler(entrance)
        held.callback(logging.root.removeHandler, entrance)
        held.enter_context(_catching_the_uncaught())
        yield path if file else None


def _opened(path: Path, held: ExitStack) -> logging.Handler | None:
    with suppress(OSError):
        path.parent.mkdir(0o700, parents=True, exist_ok=True)  # an error's text can quote a caller
        file = RotatingFileHandler(path, "a", _MOST_BYTES, _OLD_FILES, "utf-8", errors="backslashreplace")
        held.callback(file.close)
        if not faulthandler.is_enabled():  # a fault in Qt or in a kernel ends the process, but says where
            faulthandler.enable(held.enter_context(path.with_name("fatal.log").open("a", encoding="utf-8")))
            held.callback(faulthandler.disable)
        return file
    return None


@contextmanager
def _catching_the_uncaught() -> Iterator[None]:
    """Qt hands what a slot or an event handler raises to `sys.excepthook`, and goes on."""

    def log(error: BaseException | None) -> None:
        _log.error("An error was not caught", exc_info=error)

    before = sys.excepthook, threading.excepthook
    sys.excepthook, threading.excepthook = lambda _, error, __: log(error), lambda raised: log(raised.exc_value)
    try:
        yield
    finally:
        sys.excepthook, threading.excepthook = before
