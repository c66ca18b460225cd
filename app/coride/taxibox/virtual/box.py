"""The device's program. It is not thread-safe: in a `Garage`, reach it through `Garage.do`."""

import random
import time
from collections import deque
from collections.abc import Callable, Mapping
from typing import NamedTuple

from coride import __version__
from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.units import Money
from coride.taxibox.address import Address
from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.channel import Channel, Patience, Serials
from coride.taxibox.codec.messages.extension import Hello, MeterStates, StopEntry
from coride.taxibox.codec.messages.session import Heartbeat
from coride.taxibox.codec.messages.talk import Answer, Ask
from coride.taxibox.codec.standard import Standard
from coride.taxibox.instructions import Receipt
from coride.taxibox.reports import Readings
from coride.taxibox.settings import DEFAULTS, edited
from coride.taxibox.virtual.courier import Courier
from coride.taxibox.virtual.instruments import Instruments
from coride.taxibox.virtual.reporter import Reporter
from coride.taxibox.virtual.session import Session, sign_in
from coride.taxibox.virtual.work import Work

_LONGEST_PAUSE, _BOOT, _DRAIN_A_PERCENT = 30, 0.3, 60


class Display(NamedTuple):
    """All that the driver sees and hears."""

    device: str
    is_online: bool
    fix: LatLon | None
    readings: Readings
    alarms: frozenset[Alarm]
    stops: tuple[StopEntry, ...]
    next_stop: StopEntry | None
    meters: MeterStates
    shown: tuple[str, ...]
    spoken: tuple[str, ...]
    question: Ask | None
    printed: tuple[Receipt, ...]
    takings: Money
    unsent: int
    """Records that the gateway has yet to acknowledge."""


class Box:
    def __init__(
        self, position: LatLon, settings: Mapping[str, object] | None = None, now: Callable[[], float] = time.time
    ) -> None:
        self.settings, self.now = edited(DEFAULTS, settings or {}), now
        self.serial_number = f"V{self.settings['device']}"
        self.instruments, self.serials = Instruments(position), Serials(random.getrandbits(16))
        self.log, self.uploads = Courier(), Courier()
        self.work = Work(self.instruments, self.settings, now, self._enter)
        self.shown: deque[str] = deque(maxlen=20)
        self.spoken: deque[str] = deque(maxlen=20)
        self.questions: deque[Ask] = deque(maxlen=20)
        self.session: Session | None = None
        self.is_online, self.has_signal = False, True
        self.standard, self.device = Standard(str(self.settings["protocol"])), str(self.settings["device"])
        self._reporter = Reporter(self.uploads, self._report_if_cleared)
        self._meters_sent: MeterStates | None = None
        self._told: set[Alarm] = set()
        self._pause = self._booted = self._dial_at = self._report_at = self._beat_at = self._drain_at = 0.0

    def display(self) -> Display:
        work, instruments = self.work, self.instruments
        return Display(
            self.device, self.is_online, instruments.fix, instruments.readings, instruments.alarms, work.stops,
            work.next_stop, work.meters(), tuple(self.shown), tuple(self.spoken), next(iter(self.questions), None),
            tuple(work.printed), work.takings, len(self.log.waiting),
        )  # fmt: skip

    def reply(self, choice: int) -> None:
        """To the question on the display, from 0."""
        if not self.questions or not 0 <= choice < len(self.questions[0].choices):
            raise InputError("the display has no such answer")
        question = self.questions.popleft()
        self.log.add(Answer(question=question.question_id, choice=question.choices[choice].id))

    def press_emergency(self) -> None:
        self.instruments.held.add(Alarm.EMERGENCY)
        self.review()

    def sense(self, readings: Readings) -> None:
        """Those that are None stay as they are."""
        given = (old if new is None else new for old, new in zip(self.instruments.readings, readings, strict=True))
        self.instruments.readings = Readings._make(given)
        self.review()
        self.report()

    def set_gps(self, has_fix: bool) -> None:
        self.instruments.has_fix = has_fix

    def set_power(self, has_power: bool) -> None:
        self.instruments.has_power, self._drain_at = has_power, self.now() + _DRAIN_A_PERCENT
        self.review()

    def set_signal(self, has_signal: bool) -> None:
        self.has_signal, self._dial_at, self._pause = has_signal, 0, 0
        if not has_signal and self.session and not self.session.on_cable:
            self.hang_up()

    @property
    def is_up(self) -> bool:
        return self.now() >= self._booted and bool(self.instruments.has_power or self.instruments.readings.battery)

    def reboot(self) -> None:
        """Its settings, schedule and log are in flash memory, and stay."""
        self.hang_up()
        standard = Standard(str(self.settings["protocol"]))
        if standard is not self.standard:  # these are in the old one's layouts
            self._reporter.forget()
            self.uploads.waiting.clear()
            self.questions.clear()
            self.log.waiting = deque(each for each in self.log.waiting if not isinstance(each, Answer))
        self.standard, self.device = standard, str(self.settings["device"])
        self._booted, self._dial_at, self._pause = self.now() + _BOOT, 0, 0

    def to_dial(self) -> Address | None:
        """Where to connect to, if it is time to."""
        if self.session or not (self.settings["host"] and self.has_signal and self.is_up) or self.now() < self._dial_at:
            return None
        return Address(str(self.settings["host"]), int(self.settings["port"]))

    def channel_over(self, write: Callable[[bytes], None]) -> Channel:
        patience = Patience(int(self.settings["reply_timeout"]), int(self.settings["retries"]))
        return Channel(write, self.standard, self.device, self.serials, patience, self.now)

    def connect(self, session: Session) -> None:
        self.hang_up()
        self.session = session
        self.work.begin_session()
        hello = Hello(seats=int(self.settings["seats"]), firmware=__version__)
        sign_in(session.channel, hello, str(self.settings["plate"]), self._signed_in)

    def hang_up(self) -> None:
        session, self.session, self.is_online = self.session, None, False
        for courier in (self.log, self.uploads):
            courier.use(None)
        if session:
            session.shut()
            self.back_off()

    def back_off(self) -> None:
        """Each failure doubles the pause, and chance keeps a fleet from dialling in step."""
        self._pause = min(2 * self._pause or 1, _LONGEST_PAUSE)
        self._dial_at = self.now() + random.uniform(0, self._pause)

    def tick(self) -> None:
        now = self.now()
        if not self.instruments.has_power:
            self._drain(now)
        if self.session and not (self.is_up and self.session.channel.retry(now)):
            self.hang_up()
        if now >= self._report_at and self.is_up:
            self.report()
        if self.session and self.is_online:
            self._reporter.fill_in(self.standard)
            if now >= self._beat_at:
                self._beat_at = now + int(self.settings["heartbeat"])
                self.session.channel.send(Heartbeat())

    def review(self) -> None:
        """After anything that may raise or clear an alarm."""
        before = self.instruments.alarms
        if self.instruments.review(self.settings):
            self._reporter.untold |= self.instruments.alarms - before
            self.report()

    def report(self) -> None:
        now, alarms = self.now(), self._reporter.untold | self.instruments.alarms
        interval = int(self.settings["emergency_interval" if Alarm.EMERGENCY in alarms else "report_interval"])
        if not now < self._report_at <= now + interval:  # one out of turn leaves the rhythm as it is
            is_late = now - self._report_at >= interval or now < self._report_at
            self._report_at = now + random.uniform(0, interval) if is_late else self._report_at + interval
        self._beat_at, self._told = now + int(self.settings["heartbeat"]), alarms
        report = self.instruments.report(alarms, self.work.is_hired, now, self.standard)
        self._reporter.send(report, alarms, self.session.channel if self.session and self.is_online else None)
        self.send_meters()

    def send_meters(self) -> None:
        if self.session and self.is_online and (meters := self.work.meters()) != self._meters_sent:
            self._meters_sent = meters
            self.session.channel.post(meters)

    def _report_if_cleared(self) -> None:
        if self._told != self._reporter.untold | self.instruments.alarms:
            self.report()

    def _enter(self, record: Message) -> None:
        self.log.add(record)
        self.send_meters()

    def _signed_in(self, is_let_in: bool) -> None:
        if not (is_let_in and self.session):
            self.hang_up()
            return
        self.is_online, self._pause, self._meters_sent = True, 0, None
        self.report()
        for courier in (self.log, self.uploads):
            courier.use(self.session.channel)

    def _drain(self, now: float) -> None:
        readings = self.instruments.readings
        if now >= self._drain_at and readings.battery:
            self._drain_at = now + _DRAIN_A_PERCENT
            self.instruments.readings = readings._replace(battery=readings.battery - 1)
