"""Bringing a device's schedule to it: whole to a TaxiBox, as orders and text to a stock terminal, and aloud to both."""

from collections.abc import Sequence

from coride.model.stop import DROPOFF, Action
from coride.taxibox.codec.messages.extension import MAX_PLACE_NAME, MAX_STOPS, SetSchedule, StopEntry
from coride.taxibox.codec.points import point_of
from coride.taxibox.codec.text import UTF8, clipped
from coride.taxibox.gateway import phrases
from coride.taxibox.gateway.config import Quirks
from coride.taxibox.gateway.orders import Orders
from coride.taxibox.gateway.outbox import Outbox
from coride.taxibox.instructions import Schedule, ScheduledStop, Text

_SPEECH_LIFETIME = 60


class Scheduler:
    def __init__(self, device: str, outbox: Outbox) -> None:
        self.orders = Orders(device, outbox)
        self._outbox = outbox
        self._schedule: Schedule | None = None
        self._spoken: list[tuple[str, Action]] = []
        self._spoken_next: tuple[str, Action] | None = None

    def set(self, schedule: Schedule) -> None:
        if self._schedule is None or schedule.version > self._schedule.version:
            self._schedule = schedule
            self.orders.learn(schedule)
            self.deliver(afresh=False)

    def withhold(self) -> None:
        """Before a new connection, so that nothing out of date goes ahead of `deliver`."""
        for slot in ("schedule", "spoken schedule", "spoken next"):
            self._outbox.drop(slot)
        self.orders.withhold()

    def deliver(self, afresh: bool) -> None:
        listener = self._outbox.listener
        if not listener or not self._schedule:
            return
        stops = self._schedule.stops[:MAX_STOPS]
        if listener.extension:
            entries = tuple(_entry(stop, listener.quirks) for stop in stops)
            self._outbox.put("schedule", SetSchedule(version=self._schedule.version, stops=entries))
        else:
            self.orders.deliver(listener, afresh)
        self._speak(stops)

    def _speak(self, stops: Sequence[ScheduledStop]) -> None:
        """Only news: neither a new expected time, nor the loss of the stops that were just made."""
        tasks = [(stop.request, stop.action) for stop in stops]
        made = self._spoken[: max(0, len(self._spoken) - len(tasks))]
        withdrawn = any((request, DROPOFF) in made for request, action in made if action is not DROPOFF)
        if made + tasks != self._spoken or withdrawn:
            self._say("spoken schedule", phrases.spoken_schedule(stops))
        following = next((stop for stop in stops if not stop.offer), None)
        task = (following.request, following.action) if following else None
        if following and task != self._spoken_next:
            self._say("spoken next", phrases.spoken_next(following))
        self._spoken, self._spoken_next = tasks, task

    def _say(self, slot: str, words: str) -> None:
        self._outbox.put(slot, Text(words, shown=False, spoken=True), _SPEECH_LIFETIME)


def _entry(stop: ScheduledStop, quirks: Quirks) -> StopEntry:
    return StopEntry(
        request=stop.request,
        dropoff=stop.action is DROPOFF,
        offer=stop.offer,
        point=point_of(quirks.from_wgs84(stop.position)),
        expected=int(stop.expected),
        party=stop.party,
        fare=stop.fare,
        name=clipped(stop.name, MAX_PLACE_NAME, UTF8),
    )
