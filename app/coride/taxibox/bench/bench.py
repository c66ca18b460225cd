"""One box on the bench. Every method waits for the box, so a window calls them from a worker thread."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, suppress
from typing import NamedTuple, Self, TypeVar

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.taxibox import settings
from coride.taxibox.bench.wire import NoAnswer, Traffic, Wire
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.channel import succeeded
from coride.taxibox.codec.messages import control
from coride.taxibox.codec.messages.extension import Check, Identity, Purpose, SelfTested, TestSelf
from coride.taxibox.codec.messages.session import Answering
from coride.taxibox.codec.points import position_at, readings_of
from coride.taxibox.ports import PortError, PortInUse, PortLost, Ports, serial_ports
from coride.taxibox.reports import Readings
from coride.taxibox.settings import SETTINGS, Change, Value

T = TypeVar("T")
A = TypeVar("A", bound=Answering)

_LOOK_EVERY = 0.2


class SelfTest(NamedTuple):
    checks: tuple[Check, ...]
    readings: Readings
    position: LatLon | None

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)


class Bench:
    """Raises InputError for whatever goes wrong with the port, the box or a value."""

    def __init__(
        self,
        port: str,
        tell: Callable[[str], object] = lambda _: None,
        watch: Callable[[Traffic], object] = lambda _: None,
        *,
        ports: Ports = serial_ports,
        patience: float = 5,
        replug_patience: float = 30,
    ) -> None:
        """`tell` hears of an unplugged box, and `watch` sees every frame."""
        self._tell, self._watch, self._ports = tell, watch, ports
        self._patience, self._replug_patience = patience, replug_patience
        self._stopping = threading.Event()
        listed = {each.name: each.usb_serial for each in ports()}
        self._others, self._usb_serial = listed.keys() - {port}, listed.get(port)
        self._wire, self.identity = self._open_when_free(port)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def port(self) -> str:
        return self._wire.name

    def close(self) -> None:
        self._wire.close()

    def stop(self) -> None:
        """From any thread: end `monitor`, or the wait for an unplugged box."""
        self._stopping.set()

    def read(self) -> dict[str, Value]:
        return self._surely(self._read)

    def preview(self, edits: Mapping[str, object]) -> list[Change]:
        """What `write` would change."""
        values = self.read()
        return settings.difference(values, settings.edited(values, edits))

    def write(self, edits: Mapping[str, object]) -> list[Change]:
        """Only what differs is written, and all of it is read back."""
        changes = self.preview(edits)
        wanted = {change.name: change.new for change in changes}
        if wanted and (wrong := settings.difference(self._surely(lambda: self._write(wanted)), wanted)):
            raise InputError(f"{self.port}: the box did not keep {', '.join(change.name for change in wrong)}")
        return changes

    def self_test(self) -> SelfTest:
        tested = self._surely(lambda: self._ask(TestSelf(), SelfTested))
        return SelfTest(tested.checks, readings_of(tested.sensors), position_at(tested.point))

    def reboot(self) -> None:
        """Returns once the box is back, with any new id and protocol in `identity`."""
        self._restart(control.REBOOT[self._wire.standard])

    def factory_reset(self) -> None:
        self._restart(control.FACTORY_RESET[self._wire.standard])

    def monitor(self, seconds: float) -> None:
        """Show `watch` the box's traffic with its gateway, for so long or until `stop`."""
        ends = time.monotonic() + seconds

        def listen() -> None:
            self._wire.identify(Purpose.MONITOR)
            while time.monotonic() < ends and not self._stopping.is_set():
                self._wire.listen()
            self._wire.identify()

        self._surely(listen)
        self._stopping.clear()

    def _open_when_free(self, port: str) -> tuple[Wire, Identity]:
        """The gateway may be letting it go just now."""
        try:
            return self._open(port)
        except PortInUse:
            time.sleep(_LOOK_EVERY)
            return self._open(port)

    def _open(self, port: str) -> tuple[Wire, Identity]:
        with ExitStack() as on_failure:
            wire = Wire(port, self._patience, self._watch)
            on_failure.callback(wire.close)
            identity = wire.identify()
            on_failure.pop_all()
        return wire, identity

    def _ask(self, message: Message, expected: type[A]) -> A:
        if not (isinstance(answer := self._wire.ask(message), expected) and succeeded(answer)):
            raise InputError(f"{self.port}: the box has refused that")
        return answer

    def _read(self) -> dict[str, Value]:
        standard = self._wire.standard
        wanted = tuple(setting.id_under(standard) for setting in SETTINGS.values())
        values = settings.from_parameters(
            self._ask(control.AskParameters(wanted=wanted), control.ParameterValues).parameters, standard
        )
        if missing := [name for name in SETTINGS if name not in values]:
            raise InputError(f"{self.port}: the box's firmware lacks the settings {', '.join(missing)}")
        return {name: values[name] for name in SETTINGS}

    def _write(self, wanted: Mapping[str, Value]) -> dict[str, Value]:
        """It reads first, because a write that was cut off may have gone through."""
        values = self._read()
        if names := [change.name for change in settings.difference(values, wanted)]:
            parameters = settings.to_parameters({**values, **wanted}, names, self._wire.standard)
            self._ask(control.SetParameters(parameters=parameters), Answering)
            return self._read()
        return values

    def _restart(self, command: int) -> None:
        self._ask(control.Control(command=command), Answering)
        try:
            self.identity = self._wire.identify()
        except PortLost:  # a board with its own USB leaves the bus as it boots
            self._find_again()

    def _surely(self, action: Callable[[], T]) -> T:
        while True:
            try:
                return action()
            except PortLost as loss:
                self._tell(f"{loss}. Waiting for it to come back")
                self._find_again()

    def _find_again(self) -> None:
        self._wire.close()
        ends = time.monotonic() + self._replug_patience
        while time.monotonic() < ends and not self._stopping.wait(_LOOK_EVERY):
            for port in self._candidates():
                with suppress(PortError, NoAnswer):
                    wire, identity = self._open(port)
                    if identity.serial_number == self.identity.serial_number:
                        self._wire, self.identity = wire, identity
                        return
                    wire.close()
        raise PortLost(f"{self.port}: the box was unplugged, and has not come back")

    def _candidates(self) -> Iterator[str]:
        """Never a port that was there all along: that is some other device's."""
        yield self.port
        for port in self._ports():
            is_ours = port.usb_serial == self._usb_serial if self._usb_serial else port.name not in self._others
            if is_ours and port.name != self.port:
                yield port.name
