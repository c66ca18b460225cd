"""Serial ports, with pyserial's many ways of failing reduced to three."""

import errno
import logging
import queue
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple, TypeAlias

import serial
from serial.tools.list_ports import comports

from coride.model.errors import InputError
from coride.taxibox.wide_select import widen_pyserial

if sys.platform == "win32":
    _FAILURES: tuple[type[Exception], ...] = (OSError,)
else:
    import termios

    _FAILURES = (OSError, termios.error)  # a SerialException is an OSError
_REFUSALS: tuple[type[Exception], ...] = (*_FAILURES, ValueError, TypeError)

BAUD = 115_200
_log = logging.getLogger(__name__)
widen_pyserial()


class PortError(InputError):
    """It cannot be opened."""


class PortInUse(PortError):
    def __init__(self, name: str) -> None:
        super().__init__(f"{name}: Port in use; close the program that holds it")


class PortLost(PortError):
    """It was open, and has gone."""


class Port(NamedTuple):
    name: str
    description: str = ""
    usb_serial: str | None = None


Ports: TypeAlias = Callable[[], Sequence[Port]]


def serial_ports() -> list[Port]:
    return [Port(port.device, port.description, port.serial_number) for port in sorted(comports())]


class Line:
    """An open port: a device's name, or a pyserial URL such as socket://127.0.0.1:7000."""

    def __init__(self, name: str, baud: int = BAUD) -> None:
        self.name = name
        try:
            self._port = serial.serial_for_url(name, baud, timeout=0.02, write_timeout=5, exclusive=True)
        except _REFUSALS as error:
            raise _explained(name, error) from None

    def read(self) -> bytes:
        """What comes within a fiftieth of a second."""
        try:
            return self._port.read(4096)
        except _FAILURES:
            raise PortLost(f"{self.name}: the box was unplugged") from None

    def write(self, data: bytes) -> None:
        try:
            self._port.write(data)
        except _FAILURES:
            raise PortLost(f"{self.name}: the box was unplugged") from None

    def close(self) -> None:
        with suppress(*_FAILURES):
            self._port.close()


def _explained(name: str, error: Exception) -> PortError:
    number = getattr(error, "errno", None)
    if number in (errno.EBUSY, errno.EAGAIN) or (sys.platform == "win32" and "PermissionError" in str(error)):
        return PortInUse(name)
    if number == errno.EACCES:
        return PortError(f"{name}: no permission; on Linux, add yourself to the group dialout and log in again")
    if number == errno.ENOENT or "FileNotFoundError" in str(error):
        return PortError(f"{name}: there is no such port; `coride box ports` lists them")
    return PortError(f"{name}: cannot be opened as a serial port: {str(error).rpartition(f'{name}: ')[2]}")


class Pump:
    """Keeps a port open from a thread of its own, and finds it again under any name after an unplug.

    `received` and `changed` are called on that thread. `changed` gets None when the port opens, else why it is shut.
    """

    def __init__(
        self,
        name: str,
        received: Callable[[bytes], object],
        changed: Callable[[str | None], object],
        ports: Ports = serial_ports,
    ) -> None:
        self._name, self._received, self._changed, self._ports = name, received, changed, ports
        self._usb_serial: str | None = None
        self._outgoing: queue.Queue[bytes] = queue.Queue(maxsize=4096)
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name=f"serial {name}", daemon=True)
        self._thread.start()

    def write(self, data: bytes) -> None:
        with suppress(queue.Full):  # a line may lose bytes; the protocol tries again
            self._outgoing.put_nowait(data)

    def stop(self) -> None:
        self._stopping.set()

    def join(self) -> None:
        self._thread.join()

    def _run(self) -> None:
        troubled = False
        while not self._stopping.is_set():
            try:
                line = Line(self._present_name())
                troubled = False
                self._carry(line)
            except PortError as error:
                if not troubled:
                    _log.info("%s", error)
                    self._changed(str(error))
                troubled = True
                self._stopping.wait(0.5)

    def _present_name(self) -> str:
        for port in () if "://" in self._name else self._ports():
            if port.usb_serial == self._usb_serial if self._usb_serial else port.name == self._name:
                self._usb_serial = port.usb_serial
                return port.name
        return self._name

    def _carry(self, line: Line) -> None:
        try:
            self._outgoing = queue.Queue(maxsize=self._outgoing.maxsize)
            self._changed(None)
            while not self._stopping.is_set():
                while not (self._outgoing.empty() or self._stopping.is_set()):
                    line.write(self._outgoing.get())
                if data := line.read():
                    self._received(data)
        finally:
            line.close()
