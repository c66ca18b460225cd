"""A plan as GeoJSON: a line along the streets for each carpool, and a point for each stop."""

import json
from collections.abc import Iterator
from typing import Any

from coride.exports.stops import stop_lines
from coride.model.money import format_money
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City


def plan_as_geojson(priced: PricedPlan, city: City) -> bytes:
    """It is written a feature at a time, since a day's plan would take gigabytes as Python objects."""
    features = (json.dumps(feature, separators=(",", ":")).encode() for feature in _features(priced, city))
    head = f'{{"type":"FeatureCollection","name":{json.dumps(city.title)},"features":[\n'
    return head.encode() + b",\n".join(features) + b"\n]}\n"


def route_feature(priced: PricedPlan, index: int, city: City) -> dict[str, Any]:
    plan, split = priced.plan, priced.splits[index]
    carpool = plan.carpools[index]
    junctions = plan.problem.travel.way(city.network.graph, [stop.place for stop in carpool.stops])
    amounts = {"regular_fares": sum(split.regular), "fares": split.driver, "driver_gain": split.driver_gain}
    properties = {
        **{"carpool": index + 1, "parties": len(split.fares), "distance": carpool.distance},
        **{name: format_money(amount) for name, amount in amounts.items()},
    }
    return _feature(
        "LineString",
        city.network.projection.to_earth(city.outline.of_path(junctions))[:, ::-1].round(6).tolist(),
        properties,
    )


def _features(priced: PricedPlan, city: City) -> Iterator[dict[str, Any]]:
    for index in range(len(priced.plan.carpools)):
        yield route_feature(priced, index, city)
        for line in stop_lines(priced, index, city):
            properties = line._asdict()
            yield _feature("Point", [properties.pop("lon"), properties.pop("lat")], properties)
    for request, _, explanation in priced.plan.unserved:
        properties = {"action": "unserved", "request": request.id, "party": request.party, "reason": explanation}
        yield {"type": "Feature", "geometry": None, "properties": properties}


def _feature(kind: str, coordinates: object, properties: object) -> dict[str, Any]:
    return {"type": "Feature", "geometry": {"type": kind, "coordinates": coordinates}, "properties": properties}
