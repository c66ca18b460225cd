"""From fixes to junctions. The centre gets them in batches, and of each taxi only the latest."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Future
from functools import partial

import numpy as np

from coride.centre.commands import Sight
from coride.model.units import NOWHERE
from coride.roads.snapping import Snapper
from coride.taxibox.bridge.station import Station
from coride.taxibox.reports import Fix

_MOVING = 2
"""Metres a second. Below this, a GPS's heading is noise."""


class Tracking:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._fixes: dict[str, Fix] = {}
        self._is_sending = False
        station.city.snapper.next_junctions(
            station.city.network.positions[:1], [0]
        )  # builds its index before it is due

    def take(self, fix: Fix) -> None:
        if not fix.backfill and (box := self._station.boxes.get(fix.device)):
            self._station.boxes[fix.device], self._fixes[fix.device] = box._replace(fix=fix), fix

    def overtake(self, device: str) -> None:
        """A stop has been made since, which says better where the taxi is."""
        self._fixes.pop(device, None)

    def pass_on(self) -> None:
        if self._is_sending or not self._fixes:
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
        station.after(station.link.send(Sight(places)), partial(self._sent, fixes))

    def _sent(self, fixes: Mapping[str, Fix], reply: Future[None]) -> None:
        self._is_sending = False
        if reply.exception():
            self._fixes = {**fixes, **self._fixes}


def _places(snapper: Snapper, fixes: Sequence[Fix]) -> list[int]:
    positions = np.array([fix.position for fix in fixes])
    headings = np.array([fix.heading for fix in fixes], np.float64)
    places = snapper.snap_all(positions)
    moving = np.array([(fix.speed or 0) >= _MOVING for fix in fixes])
    ahead = np.flatnonzero((moving & np.isfinite(headings)) | (places == NOWHERE))  # in a jam on a motorway, too
    if len(ahead):
        places[ahead] = snapper.next_junctions(positions[ahead], np.nan_to_num(headings[ahead]))
    return list(places.tolist())
