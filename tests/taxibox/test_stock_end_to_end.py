"""A terminal that knows only its standard, over loopback, and a real centre."""

import socket
import time
from contextlib import closing, suppress

from coride.model.request import RequestState
from coride.taxibox.bridge.view import Kind
from coride.taxibox.codec.catalogue import calls_for_reply, decode
from coride.taxibox.codec.channel import Channel, Patience, Serials, general_reply
from coride.taxibox.codec.frames import Splitter, unpack
from coride.taxibox.codec.meaning import Whereabouts, position_of
from coride.taxibox.codec.messages import business
from coride.taxibox.codec.messages.positions import Located, Report
from coride.taxibox.codec.messages.session import Authenticate, Register, RegisterResult, Result
from coride.taxibox.codec.messages.talk import Answer, Ask, ShowText
from coride.taxibox.codec.standard import JT808_2013, JT905
from coride.taxibox.codec.times import time_digits
from tests.taxibox.rig import ID, until


class StockTerminal:
    """In taxi A, at place 1."""

    def __init__(self, depot, standard):
        depot.enlist("A", 20, ID)
        self.depot, self.standard, self.splitter, self.unread = depot, standard, Splitter(), []
        self.socket = socket.create_connection(depot.bridge.view.addresses["jt905" if standard is JT905 else "jt808"])
        self.socket.setblocking(False)
        self.send = Channel(self.socket.sendall, standard, ID, Serials(1), Patience(), time.monotonic).post
        if standard is not JT905:
            self.send(Register(maker="m", model="m", terminal_id="t", plate="A"))
            self.send(Authenticate(token=self.take(RegisterResult)[1].token))
        self.report(hired=False)
        until(lambda: depot.is_at(0, 1))

    def close(self):
        self.socket.close()

    def position(self, hired=False):
        where = Whereabouts(*self.depot.at(1), 0, 0, True, hired)
        return position_of(where, set(), time_digits(int(time.time())), self.standard)

    def report(self, hired):
        self.send(Located(report=Report(position=self.position(hired))))

    def take(self, kind, begins=""):
        """Waits for a message, and gives it after its serial."""

        def found():
            self._read()
            of_kind = (each for each in self.unread if isinstance(each[1], kind))
            return next((each for each in of_kind if not begins or each[1].text.startswith(begins)), None)

        self.unread.remove(taken := until(found))
        return taken

    def answer(self, question, choice=1):
        serial, ask = self.take(Ask, question)
        self.send(Answer(question=ask.question_id or serial, choice=choice))

    def meter(self, order_id, fare):
        ends = {"start": self.position(), "end": self.position(), "boarded": self.position().time[:10]}
        ends["alighted_hhmm"] = int(ends["boarded"][6:])
        self.send(business.Metered(**ends, trip_id=order_id, trip_number=1, order_id=order_id, distance=50, fare=fare))

    def _read(self):
        with suppress(BlockingIOError):
            for wire in self.splitter.feed(self.socket.recv(65536)):
                frame = unpack(wire, self.standard)
                self.unread.append((frame.serial, decode(frame)))
                if calls_for_reply(frame):
                    self.send(general_reply(frame, Result.OK))


def test_jt905_rides_by_orders_and_only_a_street_hail_is_priced_by_its_meter(depot):
    with closing(StockTerminal(depot, JT905)) as terminal:
        depot.book("r", 1, 6)
        order = terminal.take(business.OfferOrder)[1].order_id
        terminal.send(business.GrabOrder(order_id=order))
        assert terminal.take(business.AwardOrder)[1].order_id == order
        terminal.report(hired=True)
        until(lambda: depot.job("r").state is RequestState.ON_BOARD)
        terminal.send(business.OrderCompleted(order_id=order))
        terminal.meter(order, fare=999)
        terminal.take(ShowText, "Fare 20.20\n")
        for hired in (False, True):
            terminal.report(hired)
        until(lambda: depot.box(ID).hailed)
        for _ in range(2):
            terminal.meter(0, fare=135)
        until(lambda: not depot.box(ID).hailed and depot.takings() > 2020)
    assert (depot.takings(), depot.box(ID).kind) == (2020 + 1350, Kind.TERMINAL)


def test_jt808_rides_by_questions_and_may_decline(depot):
    with closing(StockTerminal(depot, JT808_2013)) as terminal:
        depot.book("r", 1, 6)
        for question in ("Offer", "Next: pick up", "Next: drop off"):
            terminal.answer(question)
        terminal.take(ShowText, "Fare 20.20\n")
        depot.book("unwanted", 6, 9)
        terminal.answer("Offer", choice=2)
        until(lambda: depot.job("unwanted").barred == {0})
    assert (depot.job("r").state, depot.takings()) == (RequestState.COMPLETED, 2020)
