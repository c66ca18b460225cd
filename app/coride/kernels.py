"""How hot paths are compiled: by numba, without the GIL, cached on disk."""

import hashlib
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from numba.core import event
from numba.extending import overload

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile a function that works on arrays which its caller owns. It cannot allocate or return one.

    In exchange numba counts no references, which otherwise costs more than the arithmetic in small functions. So does
    passing tuples of arrays from one to the next, which is why they are inlined.
    """
    return _compiled(function, forceinline=True)


def shared_kernel(function: Function) -> Function:
    """A kernel that is not inlined, since it is long and has many callers."""
    return _compiled(function, forceinline=False)


def _compiled(function: Function, *, forceinline: bool) -> Function:
    users_folder, folder = numba.config.CACHE_DIR, cache_folder()
    numba.config.CACHE_DIR = str(folder)
    try:
        compiled = numba.njit(nogil=True, cache=_can_keep(folder), _nrt=False, forceinline=forceinline)
        return cast(Function, compiled(function))
    finally:
        numba.config.CACHE_DIR = users_folder


def cache_folder() -> Path:
    return Path(os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("coride")) / _cache_name()


@cache
def _can_keep(folder: Path) -> bool:
    """Otherwise numba would use a folder that is not named after the kernels or, finding none, refuse to compile."""
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return os.access(folder, os.W_OK)


def by_first_type(otherwise: Callable[..., Any], *by_class: tuple[type, Callable[..., Any]]) -> Callable[..., Any]:
    """A function for kernels to call, which is one of these by the class of its first argument, a named tuple."""
    kernels = dict(by_class)

    def function(*arguments: Any) -> Any:
        return kernels.get(type(arguments[0]), otherwise)(*arguments)

    @overload(function, strict=False, jit_options={"_nrt": False, "forceinline": True})  # type: ignore[untyped-decorator]
    def choose(*arguments: Any) -> Callable[..., Any]:
        chosen = kernels.get(getattr(arguments[0], "instance_class", object), otherwise)
        return lambda *arguments: chosen(*arguments)

    return function


@cache
def _cache_name() -> str:
    """Numba misses a change to a kernel that is called from another file, so the cache is named after them all."""
    sources = (path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py")))
    digest = hashlib.sha256(b"".join(source for source in sources if b"@kernel" in source))
    return f"kernels-{digest.hexdigest()[:12]}"


def set_numba_up() -> None:
    """The first call of any kernel has numba load its compiler, for a fifth of a second and with the GIL held."""
    kernel(_nothing)()


def _nothing() -> None:
    pass


class _CompilerWatch(event.Listener):  # type: ignore[misc]
    def __init__(self, notify: Callable[[], None]) -> None:
        self._notify = notify
        self._thread = threading.get_ident()

    def on_start(self, _event: object) -> None:
        if threading.get_ident() == self._thread:
            self._notify()

    def on_end(self, _event: object) -> None:
        pass


@contextmanager
def while_compiling(notify: Callable[[], None]) -> Iterator[None]:
    """Call `notify` before each compiler pass on this thread. By raising, it abandons the compilation."""
    with event.install_listener("numba:run_pass", _CompilerWatch(notify)):
        yield
