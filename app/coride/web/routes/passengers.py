"""The routes that need no login."""

from functools import cache, partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Header, Query, Request, Response
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.model.units import NOWHERE
from coride.roads.city import City
from coride.roads.gazetteer import LONGEST_QUERY, Gazetteer
from coride.web.access.addresses import address_of
from coride.web.access.limits import Limits
from coride.web.counter import Counter
from coride.web.denial import Denial
from coride.web.passengers.city_map import map_of
from coride.web.passengers.quoting import Quoting
from coride.web.passengers.shapes import Approval, Centre, Journey, Quote, Spot, Taxis, Ticket, Trip
from coride.web.passengers.street import Street
from coride.web.passengers.tickets import Tickets
from coride.web.wire.tags import tag_of

_BEARER = HTTPBearer(scheme_name="passenger", description="From POST /api/public/bookings", auto_error=False)
Latitude, Longitude = Query(ge=-90, le=90), Query(ge=-180, le=180)


async def _token(given: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]) -> str:
    if given is None:
        raise Denial(401, "token", "Give the booking's token.")
    return given.credentials


Token = Annotated[str, Depends(_token)]


def city_routes(counter: Counter) -> APIRouter:
    router, street = APIRouter(prefix="/api/public", tags=["Passengers"]), Street()
    gazetteer = cache(Gazetteer)  # without the operators' saved places, which may be callers' homes

    @cache
    def drawing(city: City) -> tuple[bytes, str]:
        return (content := map_of(city)), tag_of(content)

    @router.get("/centre")
    async def centre() -> Centre:
        snapshot = counter.snapshot
        city, settings = snapshot.city, snapshot.settings
        return Centre(
            city=city.name, company=settings.company, phone=settings.phone, currency=snapshot.currency,
            zone=city.zone.key, now=int(snapshot.now), is_real=snapshot.is_real and not city.fictional,
            credit=city.credit or str(city.straight_line or ""),
        )  # fmt: skip

    @router.get("/map", response_class=Response)
    async def city_map(if_none_match: Annotated[str, Header()] = "") -> Response:
        """The roads, water, parks and landmarks, as gzipped JSON."""
        content, tag = await counter.work(partial(drawing, counter.snapshot.city))
        headers = {"ETag": tag, "Cache-Control": "no-cache"}
        if if_none_match == tag:
            return Response(None, 304, headers)
        return Response(content, 200, headers | {"Content-Encoding": "gzip"}, "application/json")

    @router.get("/taxis")
    async def taxis(
        lat: Annotated[float | None, Latitude] = None, lon: Annotated[float | None, Longitude] = None
    ) -> Taxis:
        """Those on duty around a point. Vacant ones have positions; the others are counted by area."""
        return street.around(None if lat is None or lon is None else LatLon(lat, lon), counter.snapshot)

    @router.get("/places")
    async def places(text: Annotated[str, Query(max_length=LONGEST_QUERY)]) -> list[Spot]:
        city = counter.snapshot.city
        try:
            matches = await counter.work(lambda: gazetteer(city).search(text, 6))
        except InputError:
            return []
        return [Spot(lat=each.position.lat, lon=each.position.lon, name=each.name[:200]) for each in matches]

    @router.get("/place")
    async def place(lat: Annotated[float, Latitude], lon: Annotated[float, Longitude]) -> Spot:
        """Where a taxi would stop for a position."""
        city = counter.snapshot.city
        if (junction := int(city.snapper.snap_all((lat, lon))[0])) == NOWHERE:
            raise Denial(409, "off_map", "There is no road near there.")
        lat, lon = city.network.positions[junction].round(6).tolist()
        return Spot(lat=lat, lon=lon, name=city.place_name(junction)[:200])

    return router


def booking_routes(counter: Counter, limits: Limits) -> APIRouter:
    router, quoting = APIRouter(prefix="/api/public", tags=["Passengers"]), Quoting(counter, limits)
    tickets = Tickets(counter, quoting, limits)

    @router.post("/quotes")
    async def quote(trip: Trip) -> Quote:
        return await quoting.quote(trip)

    @router.post("/bookings")
    async def book(approval: Approval, request: Request) -> Ticket:
        """Approving one quote again gives the same token, and books nothing more."""
        return Ticket(token=await tickets.book(approval, address_of(request.scope)))

    @router.get("/booking")
    async def journey(token: Token) -> Journey:
        return await tickets.journey(token)

    @router.post("/booking/cancel", status_code=204)
    async def cancel(token: Token) -> None:
        await tickets.cancel(token)

    @router.get("/booking/receipts")
    async def receipts(token: Token) -> list[dict[str, Any]]:
        return await tickets.receipts(token)

    return router
