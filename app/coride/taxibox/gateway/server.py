"""The gateway as the centre holds it: sockets, ports and a thread around the rest of this package."""

import socket
import time
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Future
from contextlib import ExitStack
from typing import Self

from coride.model.errors import InputError
from coride.model.futures import running_future
from coride.taxibox.address import Address
from coride.taxibox.alarms import Alarm
from coride.taxibox.gateway.config import Config, Quirks
from coride.taxibox.gateway.desk import Desk
from coride.taxibox.gateway.roster import Roster
from coride.taxibox.gateway.switchboard import Switchboard
from coride.taxibox.instructions import Delivery, Instruction, Schedule
from coride.taxibox.loop import LoopThread, bind
from coride.taxibox.reports import Sink


class Gateway:
    """Only `start` and `close` wait. The rest may be called from any thread, before `start` too, and keep order."""

    def __init__(self, sink: Sink, config: Config | None = None, now: Callable[[], float] = time.time) -> None:
        self.addresses: dict[str, Address] = {}
        """Once started: where "jt905", "jt808" and "osmand" are listened for."""
        self.troubles: dict[str, str] = {}
        self._thread = LoopThread("gateway")
        self._desk = Desk(sink, config or Config(), now, time.monotonic, self._thread.call)
        self._roster = Roster(self._desk)
        self._board = Switchboard(self._roster, self._thread)

    def start(self) -> Self:
        """An address that cannot be listened on is left out, and named in `troubles`."""
        config, bound = self._desk.config, dict[str, socket.socket]()
        with ExitStack() as undo:
            undo.callback(self.close)
            for name, address in {"jt905": config.jt905, "jt808": config.jt808, "osmand": config.osmand}.items():
                try:
                    bound |= {name: undo.enter_context(bind(address))} if address else {}
                except InputError as error:
                    self.troubles[name] = str(error)
            self.addresses = {name: Address(*listener.getsockname()[:2]) for name, listener in bound.items()}
            self._thread.start()
            self._thread.run(self._board.open(bound))
            undo.pop_all()
        return self

    def close(self) -> None:
        self._thread.close(self._board.close)
        self._board.join()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.close()

    def enrol(self, devices: Iterable[str], quirks: Mapping[str, Quirks] | None = None) -> None:
        """The whole set. A device that is left out is disconnected and forgotten."""
        usual = Quirks()
        self._thread.call(self._roster.enrol, {device: (quirks or {}).get(device, usual) for device in devices})

    def set_schedule(self, device: str, schedule: Schedule) -> None:
        """Ignored unless the device is enrolled, and the version higher than its last."""
        self._thread.call(self._set_schedule, device, schedule)

    def send(self, device: str, instruction: Instruction) -> Future[Delivery]:
        """It waits for a device that is away. The future never raises, and is settled on the gateway's thread."""
        outcome: Future[Delivery] = running_future()
        if not self._thread.call(self._send, device, instruction, outcome):
            outcome.set_result(Delivery.CLOSED)
        return outcome

    def assume_alarms(self, device: str, alarms: Iterable[Alarm]) -> None:
        """After a restart: these are known to be raised, so report when they clear, and not that they are raised."""
        self._thread.call(self._assume_alarms, device, dict.fromkeys(alarms, 0.0))

    def attach(self, port: str) -> None:
        """Work the box on a serial port as a live taxi. The port is opened again after an unplug, until `detach`."""
        self._thread.call(self._board.attach, port)

    def detach(self, port: str) -> None:
        self._thread.call(self._board.detach, port)

    @property
    def cables(self) -> dict[str, str | None]:
        """Each attached port, and why it is not open, if it is not."""
        return {port: cable.trouble for port, (cable, _) in self._board.cables.copy().items()}

    @property
    def counts(self) -> dict[str, int]:
        """Connections now; and so far frames, fixes, junk, errors, and what each filter has dropped."""
        return dict.copy(self._desk.counts) | {"connections": len(self._board.connections)}

    def _set_schedule(self, name: str, schedule: Schedule) -> None:
        if device := self._roster.devices.get(name):
            device.scheduler.set(schedule)

    def _send(self, name: str, instruction: Instruction, outcome: Future[Delivery]) -> None:
        if device := self._roster.devices.get(name):
            device.outbox.send(instruction, outcome)
        else:
            outcome.set_result(Delivery.NOT_ENROLLED)

    def _assume_alarms(self, name: str, alarms: dict[Alarm, float]) -> None:
        if device := self._roster.devices.get(name):
            device.alarms = alarms | device.alarms
