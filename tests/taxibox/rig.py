"""A centre that remembers what it is told, and a gateway without sockets on a clock that moves when it is set."""

import time
from concurrent.futures import Future

from coride.model.geo import LatLon
from coride.model.stop import DROPOFF, PICKUP
from coride.taxibox.address import LOOPBACK, Address
from coride.taxibox.codec.catalogue import calls_for_reply, decode, encode
from coride.taxibox.codec.channel import general_reply
from coride.taxibox.codec.frames import Splitter, pack, unpack
from coride.taxibox.codec.meaning import Whereabouts, position_of
from coride.taxibox.codec.messages.extension import Hello
from coride.taxibox.codec.messages.positions import Located, Report
from coride.taxibox.codec.messages.session import Authenticate, Register, Result
from coride.taxibox.codec.standard import JT905
from coride.taxibox.codec.times import CHINA, time_digits
from coride.taxibox.distance import moved
from coride.taxibox.gateway import Config, Quirks
from coride.taxibox.gateway.connection import Connection
from coride.taxibox.gateway.desk import Desk
from coride.taxibox.gateway.roster import Roster
from coride.taxibox.instructions import ScheduledStop

NOON = 1_767_585_600
"""5 January 2026 in Shenzhen."""
HERE = LatLon(22.5431, 114.0579)
ID = "100000000001"
ANY_PORTS = Config(*[Address(LOOPBACK, 0)] * 3)


def east(metres):
    return moved(HERE, metres, 0)


def trip(request, start=0, end=1000, offer=False, fare=1700, party=1):
    return tuple(
        ScheduledStop(request, action, east(metres), f"{metres} m east", NOON, party, fare, offer)
        for action, metres in ((PICKUP, start), (DROPOFF, end))
    )


def until(condition, seconds=10):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.005)
    return result


class Centre:
    """With `slow`, records wait in `storing` until a test settles them."""

    def __init__(self):
        self.heard, self.storing, self.slow = [], [], False

    def tell(self, news):
        self.heard.append(news)

    def keep(self, record):
        future = Future()
        self.heard.append(record)
        if self.slow:
            self.storing.append(future)
        else:
            future.set_result(None)
        return future

    def of(self, kind):
        return [each for each in list(self.heard) if isinstance(each, kind)]


class Rig:
    def __init__(self):
        self.centre, self.now, self.callers = Centre(), float(NOON), []
        self.desk = Desk(self.centre, Config(), lambda: self.now, lambda: self.now, lambda call: call())
        self.roster = Roster(self.desk)
        self.enrol()

    def enrol(self, **quirks):
        self.roster.enrol({ID: Quirks(**quirks), ID.zfill(20): Quirks(**quirks)})

    def wait(self, seconds):
        for _ in range(seconds):
            self.now += 1
            self.roster.sweep()
            for caller in self.callers:
                if not caller.closed:
                    caller.tick(self.now)

    def dial(self, standard=JT905, device=ID):
        return Terminal(self, standard, device.zfill(standard.id_digits))

    def terminal(self, standard=JT905, extension=False):
        """One that is signed in, with nothing left to read but what was waiting for it."""
        terminal = self.dial(standard)
        if standard is not JT905:
            (result,) = terminal.say(Register(maker="m", model="m", terminal_id="t", plate="粤B7K21"))
            terminal.send(Authenticate(token=result.token))
        terminal.send(Hello(seats=4, firmware="1") if extension else terminal.position(fixed=False))
        return terminal

    def schedule(self, schedule, standard=JT905):
        self.roster.devices[ID.zfill(standard.id_digits)].scheduler.set(schedule)

    def send(self, instruction, standard=JT905):
        self.roster.devices[ID.zfill(standard.id_digits)].outbox.send(instruction, outcome := Future())
        return outcome


class Terminal:
    """A device that says only what a test makes it say."""

    def __init__(self, rig, standard, device):
        self.rig, self.standard, self.device, self.serial, self.unread = rig, standard, device, 0, bytearray()
        self.connection = Connection(rig.roster, standard, LOOPBACK, self.unread.extend, lambda: None)
        rig.callers.append(self.connection)

    def wires(self, message):
        frames = encode(message, self.standard, self.device, self.serial)
        self.serial += len(frames)
        return [pack(frame) for frame in frames]

    def send(self, message):
        self.connection.receive(message if isinstance(message, bytes) else b"".join(self.wires(message)))

    def frames(self):
        frames = [unpack(wire, self.standard) for wire in Splitter().feed(bytes(self.unread))]
        self.unread.clear()
        return frames

    def say(self, message):
        """And give what comes back."""
        self.unread.clear()
        self.send(message)
        return [decode(frame) for frame in self.frames()]

    def results(self, message):
        return [reply.result for reply in self.say(message)]

    def take(self, kind):
        """Acknowledge all that has come, and give the messages of one kind with their serials."""
        frames = [frame for frame in self.frames() if calls_for_reply(frame)]
        for frame in frames:
            self.send(general_reply(frame, Result.OK))
        return {frame.serial: decode(frame) for frame in frames if isinstance(decode(frame), kind)}

    def place(self, at=HERE, time=None, alarms=(), fixed=True, hired=False, offset=False, zone=CHINA):
        where = Whereabouts(*at, 10, 90, fixed, hired, offset)
        return position_of(where, set(alarms), time_digits(int(time or self.rig.now), zone), self.standard)

    def position(self, *where, items=(), **how):
        return Located(report=Report(position=self.place(*where, **how), items=items))
