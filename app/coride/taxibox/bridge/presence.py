"""Which devices are enrolled, how each one's link stands, and so which taxis get no new work."""

from collections.abc import Mapping, Sequence
from concurrent.futures import Future
from functools import partial
from typing import Any

from coride.centre.commands import Hinder
from coride.model.taxi import Duty, Hindrance, Listing
from coride.taxibox.bridge.station import Station
from coride.taxibox.bridge.view import BoxStatus, Kind, LinkState
from coride.taxibox.reports import Connected, Gone, Meters, Sensors, Silent, Skewed, Unknown

MAX_STRANGERS = 1000


class Presence:
    def __init__(self, station: Station) -> None:
        self._station = station
        self.listings: Sequence[Listing] = ()
        self.strangers: dict[str, Unknown] = {}
        self._heard: dict[str, dict[str, Any]] = station.logbook.notes("heard")
        self._told: dict[int, Hindrance] = {}
        self._untold: dict[int, Hindrance] = {}

    def enrol(self, listings: Sequence[Listing]) -> set[str]:
        """Gives the devices that are new to their taxis."""
        station, before, self.listings = self._station, self._station.boxes, listings
        fitted = [(taxi, each) for taxi, each in enumerate(listings) if each.device and each.duty is not Duty.RETIRED]
        station.boxes = {each.device: self._status(taxi, each, before.get(each.device)) for taxi, each in fitted}
        station.gateway.enrol(station.boxes, {each.device: station.setup.quirks_of(each) for _, each in fitted})
        self._untold |= {
            box.taxi: Hindrance.NONE for box in before.values() if station.boxes.get(box.device) is not box
        }
        moved = {device for device, box in station.boxes.items() if before.get(device) is not box}
        station.touched |= moved
        self.strangers = {device: each for device, each in self.strangers.items() if device not in station.boxes}
        return moved

    def _status(self, taxi: int, listing: Listing, before: BoxStatus | None) -> BoxStatus:
        if before:
            return before if before.taxi == taxi else before._replace(taxi=taxi, taxi_id=listing.taxi.id)
        box = BoxStatus(listing.device, taxi, listing.taxi.id)
        if heard := self._heard.get(listing.device):
            kind = Kind(heard["kind"]) if heard.get("kind") else None
            box = box._replace(link=LinkState.GONE, detail="not heard since the centre started", kind=kind)
            return box._replace(takes_orders=heard["takes_orders"], hailed=heard["hailed"])
        return box

    def hear(self, news: Connected | Silent | Gone | Unknown | Skewed | Sensors | Meters) -> None:
        update = partial(self._station.update, news.device)
        match news:
            case Connected(_, extension, link):
                takes_orders = (kind := self._kind(news)) in (Kind.TAXIBOX, Kind.TERMINAL)
                update(link=LinkState.CONNECTED, detail=link, extension=extension, takes_orders=takes_orders, kind=kind)
            case Silent():
                update(link=LinkState.SILENT)
            case Gone(_, reason):
                update(link=LinkState.GONE, detail=reason)
            case Sensors(_, readings):
                update(readings=readings)
            case Meters():
                update(meters=news)
            case Skewed(device, seconds):
                update(skew=seconds)
                if seconds:
                    self._station.announce("The clock of device {} is off by {} s.", device, seconds)
            case Unknown():
                self._meet(news)

    def _kind(self, news: Connected) -> Kind:
        if not news.takes_orders:
            return Kind.PHONE
        if self._station.setup.habits_of(news.device).positions_only:
            return Kind.TRACKER
        return Kind.TAXIBOX if news.extension else Kind.TERMINAL

    def _meet(self, stranger: Unknown) -> None:
        if stranger.device in self._station.boxes:  # it was turned away just before it was enrolled
            return
        if stranger.device not in self.strangers and len(self.strangers) < 10:  # more would bury the other notices
            self._station.announce("Device {} ({}) is in no taxi, and was turned away.", stranger.device, stranger.link)
        self.strangers[stranger.device] = stranger
        if len(self.strangers) > MAX_STRANGERS:
            del self.strangers[next(iter(self.strangers))]

    def pass_on(self) -> None:
        station = self._station
        for box in filter(None, map(station.boxes.get, station.touched)):
            self._untold[box.taxi] = box.hindrance
            heard = {"takes_orders": box.takes_orders, "hailed": box.hailed, "kind": box.kind}
            if box.link is not LinkState.NEVER_HEARD and heard != self._heard.get(box.device):
                self._heard[box.device] = heard
                station.logbook.note("heard", box.device, heard)
        news = {taxi: each for taxi, each in self._untold.items() if each != self._told.get(taxi)}
        station.touched, self._untold = set(), {}
        if news:
            self._told |= news
            station.after(station.link.send(Hinder(news)), partial(self._passed_on, news))

    def _passed_on(self, news: Mapping[int, Hindrance], reply: Future[None]) -> None:
        if reply.exception():
            self._untold = {taxi: self._told.pop(taxi) for taxi in news if taxi in self._told} | self._untold
