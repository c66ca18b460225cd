"""A real centre with its gateway, on loopback and the wall clock, in a town of one street."""

import http.client
import time
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime
from urllib.parse import urlencode
from zoneinfo import ZoneInfo

from coride.centre.commands import Book, Enlist
from coride.centre.link import Failed
from coride.centre.service import RealService
from coride.centre.snapshot import Snapshot
from coride.centre.store.folder import Store
from coride.centre.store.records import reading
from coride.model.geo import LatLon
from coride.model.request import Request
from coride.model.taxi import Listing, Taxi
from coride.taxibox.bridge import BridgedLink
from tests.taxibox.rig import until

ANY_PORTS = "jt905 = 0\njt808 = 0\nosmand = 0\n"


class Depot:
    def __init__(self, city, folder, setup=""):
        about_noon = ZoneInfo(f"Etc/GMT{datetime.now(UTC).hour - 12:+}")  # no night fares, and no midnight
        self.city, self.folder = replace(city, zone=about_noon), folder
        (folder / "gateway.toml").write_text(ANY_PORTS + setup)
        (folder / "settings.toml").write_text("batch = 1\nrho = 0.5\n")
        self.open()

    def open(self):
        self.link = BridgedLink(lambda _: RealService(self.city, Store(self.folder, durable=False)), operator="Ann")
        until(lambda: isinstance(self.link.status(), Snapshot | Failed), 240)
        self.bridge = self.link.bridge

    def close(self):
        self.link.close()

    def restart(self):
        """On the same ports."""
        ports = "".join(f"{name} = {address.port}\n" for name, address in self.bridge.view.addresses.items())
        self.close()
        setup = self.folder / "gateway.toml"
        setup.write_text(setup.read_text().replace(ANY_PORTS, ports))
        self.open()

    def do(self, command):
        return self.link.send(command).result(10)

    def enlist(self, name, place, device="", **listed):
        self.do(Enlist((Listing(Taxi(name), device=device, **listed),), {name: place}))
        until(lambda: not device or device in self.bridge.view.boxes)

    def book(self, name, origin, destination, **request):
        self.do(Book(Request(name, origin, destination, int(time.time()), **request)))

    def job(self, name):
        return self.link.status().jobs[name]

    def notices(self):
        return [notice.text.format(*notice.values) for notice in self.link.status().notices]

    def box(self, device):
        return self.bridge.view.boxes[device]

    def at(self, place):
        return LatLon(*self.city.network.positions[place].tolist())

    def is_at(self, taxi, place):
        return (self.link.status().fleet.points[taxi] == self.city.network.points[place]).all()

    def records(self):
        return reading(self.folder)

    def takings(self):
        with self.records() as records:
            return sum(each.fares + each.extras for each in records.takings(datetime.now(self.city.zone).date()))

    def phone(self, device, position, **fields):
        """Reports, and gives the HTTP status."""
        query = urlencode({"id": device, "lat": position[0], "lon": position[1], **fields})
        with closing(http.client.HTTPConnection(*self.bridge.view.addresses["osmand"], timeout=10)) as connection:
            connection.request("POST", f"/?{query}")
            return connection.getresponse().status
