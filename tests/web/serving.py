"""A real centre behind the real server, on loopback."""

import time
from contextlib import ExitStack, closing
from functools import cache

import httpx

from coride.centre.service import RealService
from coride.centre.snapshot import Snapshot
from coride.centre.store.folder import Store
from coride.taxibox.address import LOOPBACK, Address
from coride.taxibox.bridge import BridgedLink
from coride.web.access.accounts import Account, write_accounts
from coride.web.access.limits import Limits, Rate
from coride.web.access.roles import Role
from coride.web.remote.client import Client
from coride.web.remote.link import RemoteLink
from coride.web.server import Server
from coride.web.wire.catalogue import Login

PASSWORD = "correct horse"
ROLES = {"Ada": Role.ADMINISTRATOR, "Ann": Role.DISPATCHER, "Bo": Role.DISPATCHER, "Vi": Role.VIEWER}
ROOMY = Limits(public_requests=Rate(10_000, 1))


@cache
def accounts():
    return {name: Account.of(role, PASSWORD, cost=4) for name, role in ROLES.items()}


def until(condition, seconds=120):
    ends = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < ends, "it never came about"
        time.sleep(0.01)
    return result


class Served:
    def __init__(self, city, folder, wall_clock=time.time, certificate=None, **limits):
        self.city, self.folder, self.wall_clock, self.certificate = city, folder, wall_clock, certificate
        self.limits, self.port, self.links = ROOMY._replace(**limits), 0, []
        write_accounts(folder, accounts())
        (folder / "gateway.toml").write_text('jt905 = "0"\njt808 = "off"\nosmand = "off"\n')
        self.start()
        self.http = httpx.Client(base_url=self.url, trust_env=False, timeout=60)

    def start(self):
        def prepare(progress):
            return RealService(self.city, Store(self.folder, durable=False), wall_clock=self.wall_clock)

        self.running = ExitStack()
        self.link = self.running.enter_context(closing(BridgedLink(prepare, operator="Owner")))
        server = Server(Address(LOOPBACK, self.port), self.certificate, self.limits)
        self.running.enter_context(closing(server)).start(self.link)
        self.port, self.url = server.address.port, server.url
        until(lambda: isinstance(self.link.status(), Snapshot))

    def stop(self):
        self.running.close()

    def close(self):
        for each in (*self.links, self.http):
            each.close()
        self.stop()

    @property
    def jobs(self):
        return self.link.status().jobs

    def do(self, command):
        return self.link.send(command).result()

    def headers_of(self, name):
        token = self.http.post("/api/login", json={"name": name, "password": PASSWORD}).json()["token"]
        return bearing(token)

    def console(self, name, **options):
        self.links.append(link := RemoteLink(Client(self.url, Login(name, PASSWORD), **options)))
        until(lambda: not isinstance(link.status(), tuple) or hasattr(link.status(), "error"))
        return link

    def spot(self, junction, name=""):
        lat, lon = self.city.network.positions[junction].tolist()
        return {"lat": lat, "lon": lon, "name": name}

    def quote(self, origin, destination, **more):
        trip = {"origin": self.spot(origin), "destination": self.spot(destination), **more}
        return self.http.post("/api/public/quotes", json=trip)

    def approve(self, quote, phone="555 0100", **more):
        return self.http.post(
            "/api/public/bookings", json={"quote": quote, "option": "carpool", "phone": phone, **more}
        )

    def book(self, origin, destination, phone="555 0100", **more):
        """Gives the passenger's headers."""
        return bearing(self.approve(self.quote(origin, destination).json()["quote"], phone, **more).json()["token"])

    def rides(self, passenger):
        return self.http.get("/api/public/booking", headers=passenger).json()["rides"]


def bearing(token):
    return {"Authorization": f"Bearer {token}"}
