"""What waits to reach one device, across its connections."""

import random
from collections.abc import Hashable
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import partial

from coride.model.clock import DAY
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.channel import Channel, Serials, succeeded
from coride.taxibox.codec.messages.session import Answering
from coride.taxibox.codec.messages.talk import Ask
from coride.taxibox.codec.standard import JT905
from coride.taxibox.gateway.desk import Desk
from coride.taxibox.gateway.wording import Listener, messages_for
from coride.taxibox.instructions import Delivery, Instruction, Question, Receipt

MAX_WAITING = 100
LIFETIME, RECEIPT_LIFETIME = 600, DAY
_QUESTIONS_REMEMBERED = 64


@dataclass
class _Errand:
    what: Instruction | Message
    expires: float
    outcome: Future[Delivery] | None
    worded_for: Listener | None = None
    unanswered: dict[int, Message] = field(default_factory=dict)
    """By serial."""


class Outbox:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        # An answer names its question by serial, so a new run must not count as the last one did.
        self.serials = Serials(random.getrandbits(16))
        self.questions: dict[int, Question] = {}
        self.listener: Listener | None = None
        self._channel: Channel | None = None
        self._errands: dict[Hashable, _Errand] = {}

    def send(self, instruction: Instruction, outcome: Future[Delivery]) -> None:
        if sum(errand.outcome is not None for errand in self._errands.values()) >= MAX_WAITING:
            outcome.set_result(Delivery.TOO_MANY)
        else:
            lifetime = RECEIPT_LIFETIME if isinstance(instruction, Receipt) else LIFETIME
            self._begin(outcome, _Errand(instruction, self._desk.ticks() + lifetime, outcome))

    def put(self, slot: Hashable, what: Instruction | Message, lifetime: float = DAY) -> None:
        """In place of whatever still waits in the same slot."""
        self.drop(slot)
        self._begin(slot, _Errand(what, self._desk.ticks() + lifetime, None))

    def drop(self, slot: Hashable, delivery: Delivery = Delivery.EXPIRED) -> None:
        if errand := self._errands.pop(slot, None):
            if self._channel:
                for serial in errand.unanswered:
                    self._channel.withdraw(serial)
            if errand.outcome:
                errand.outcome.set_result(delivery)

    def connect(self, channel: Channel, listener: Listener) -> None:
        self._channel, self.listener = channel, listener
        for slot, errand in list(self._errands.items()):
            self._dispatch(slot, errand)

    def disconnect(self) -> None:
        self._channel = self.listener = None

    def expire(self, ticks: float) -> None:
        for slot in [slot for slot, errand in self._errands.items() if errand.expires <= ticks]:
            self.drop(slot)

    def abandon(self, delivery: Delivery) -> None:
        for slot in list(self._errands):
            self.drop(slot, delivery)

    def _begin(self, slot: Hashable, errand: _Errand) -> None:
        self._errands[slot] = errand
        self._dispatch(slot, errand)

    def _dispatch(self, slot: Hashable, errand: _Errand) -> None:
        channel, listener, what = self._channel, self.listener, errand.what
        if not channel or not listener:
            return
        answered = partial(self._answered, slot, errand)
        if errand.worded_for == listener:
            for serial, message in list(errand.unanswered.items()):
                channel.send(message, partial(answered, serial), serial)
        elif errand.worded_for and isinstance(what, Message):  # another kind of device now has this id
            del self._errands[slot]
        else:
            errand.worded_for, errand.unanswered = listener, {}
            for message in [what] if isinstance(what, Message) else messages_for(what, listener, self._desk.now()):
                serial = self.serials.following
                errand.unanswered[serial] = message
                if isinstance(message, Ask) and isinstance(what, Question):
                    self._remember(message.question_id if listener.standard is JT905 else serial, what)
                channel.send(message, partial(answered, serial))

    def _remember(self, reference: int, question: Question) -> None:
        self.questions.pop(reference, None)
        self.questions[reference] = question
        if len(self.questions) > _QUESTIONS_REMEMBERED:
            del self.questions[next(iter(self.questions))]

    def _answered(self, slot: Hashable, errand: _Errand, serial: int, reply: Answering) -> None:
        errand.unanswered.pop(serial, None)
        if not succeeded(reply):
            self.drop(slot, Delivery.REFUSED)
        elif not errand.unanswered:
            self.drop(slot, Delivery.DELIVERED)
