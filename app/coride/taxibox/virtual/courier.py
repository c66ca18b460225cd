"""What a box must not lose, sent one at a time so that a repeat cannot change the order."""

from collections import deque

from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.channel import Channel
from coride.taxibox.codec.messages.session import Answering


class Courier:
    def __init__(self) -> None:
        self.waiting: deque[Message] = deque()
        self._channel: Channel | None = None
        self._is_out = False

    def add(self, *messages: Message) -> None:
        self.waiting.extend(messages)
        self._set_out()

    def use(self, channel: Channel | None) -> None:
        self._channel, self._is_out = channel, False
        self._set_out()

    def _set_out(self) -> None:
        if self._channel and self.waiting and not self._is_out:
            self._is_out = True
            self._channel.send(self.waiting[0], self._answered)

    def _answered(self, _: Answering) -> None:
        """A refusal is final too. A gateway that could not store something stays silent."""
        self.waiting.popleft()
        self._is_out = False
        self._set_out()
