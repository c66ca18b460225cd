"""From fixes to junctions. The centre gets them in batches: of each taxi the latest, and then some back-fill."""

from collections import deque
from collections.abc import Mapping, Sequence
from concurrent.futures import Future
from functools import partial

import numpy as np

from coride.centre.commands import PastFix, Sight
from coride.centre.refused import Unexpected
from coride.centre.store.recorder import TRACK_EVERY
from coride.model.units import NOWHERE
from coride.roads.snapping import Snapper
from coride.taxibox.bridge.station import Station
from coride.taxibox.reports import Fix

_MOVING = 2
"""Metres a second. Below this, a GPS's heading is noise."""
_PAST_AT_ONCE, _MOST_PAST = 100, 200_000
"""A whole fleet may come back at once, and its back-fill must not hold dispatch up."""
_LONGEST_INTERVAL = 300


class Tracking:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._fixes: dict[str, Fix] = {}
        self._past: deque[PastFix] = deque(maxlen=_MOST_PAST)
        self._filled_to: dict[str, float] = {}
        self._is_sending = False
        station.city.snapper.prepare()

    def take(self, fix: Fix) -> None:
        if (box := self._station.boxes.get(fix.device)) and fix.backfill:
            self._fill_in(box.taxi, fix)
        elif box:
            self._station.boxes[fix.device], self._fixes[fix.device] = box._replace(fix=fix), fix

    def _fill_in(self, taxi: int, fix: Fix) -> None:
        """It holds until a little after the next is due, or the track would jump back in between."""
        interval, self._filled_to[fix.device] = fix.time - self._filled_to.get(fix.device, 0), fix.time
        holds = 1.2 * (interval if TRACK_EVERY < interval <= _LONGEST_INTERVAL else TRACK_EVERY)
        self._past.append(PastFix(taxi, int(fix.time), int(fix.time + holds), fix.position))

    def overtake(self, device: str) -> None:
        """A stop has been made since, which says better where the taxi is."""
        self._fixes.pop(device, None)

    def pass_on(self) -> None:
        if self._is_sending or not (self._fixes or self._past):
            return
        station, places = self._station, {}
        fixes, self._fixes = self._fixes, {}
        for device, place in zip(fixes, _places(station.city.snapper, list(fixes.values())), strict=True):
            if box := station.boxes.get(device):
                if place != NOWHERE:
                    places[box.taxi] = place
                if box.off_the_map != (place == NOWHERE):
                    station.update(device, off_the_map=place == NOWHERE)
        self._is_sending = True
        past = tuple(self._past.popleft() for _ in range(min(len(self._past), _PAST_AT_ONCE)))
        station.after(station.link.send(Sight(places, past)), partial(self._sent, fixes, past))

    def _sent(self, fixes: Mapping[str, Fix], past: Sequence[PastFix], reply: Future[None]) -> None:
        self._is_sending = False
        if (error := reply.exception()) and not isinstance(error, Unexpected):  # those would only fail again
            self._fixes = {**fixes, **self._fixes}
            self._past.extendleft(reversed(past))


def _places(snapper: Snapper, fixes: Sequence[Fix]) -> list[int]:
    if not fixes:
        return []
    positions = np.array([fix.position for fix in fixes])
    headings = np.array([fix.heading for fix in fixes], np.float64)
    places = snapper.snap_all(positions)
    moving = np.array([(fix.speed or 0) >= _MOVING for fix in fixes])
    ahead = np.flatnonzero((moving & np.isfinite(headings)) | (places == NOWHERE))  # in a jam on a motorway, too
    if len(ahead):
        places[ahead] = snapper.next_junctions(positions[ahead], np.nan_to_num(headings[ahead]))
    return list(places.tolist())
