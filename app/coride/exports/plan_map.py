"""A plan as a page for a browser: its routes on their streets, with numbered stops and fares."""

import json
from typing import Any

import folium
import numpy as np
from folium.template import Template

from coride.bundled import resource
from coride.exports.plan_geojson import route_feature
from coride.exports.stops import stop_lines
from coride.model.counts import count_of
from coride.model.errors import InputError
from coride.model.geo import Floats
from coride.model.money import format_money
from coride.planning.ahead.plan_fares import PricedPlan
from coride.roads.city import City

MAX_REQUESTS = 50_000
_MOST_STREETS = 20_000
"""A smaller city's streets are drawn too, so that the page reads without its background."""


def require_mappable(requests: int) -> None:
    if requests > MAX_REQUESTS:
        raise InputError(f"a map takes at most {MAX_REQUESTS:,} requests, not {requests:,}; export GeoJSON instead")


def plan_as_map(priced: PricedPlan, city: City) -> bytes:
    """The page loads Leaflet from the internet, and a real city's background too."""
    require_mappable(len(priced.plan.problem.requests))
    stops = [stop.place for carpool in priced.plan.carpools for stop in carpool.stops]
    page = blank_map(city, city.network.positions[stops or slice(None)])
    page.add_child(_PlanLayer(_content(priced, city)))
    return page.get_root().render().encode()


def blank_map(city: City, positions: Floats) -> folium.Map:
    """With these positions in view."""
    page = folium.Map(tiles=None if city.fictional else "OpenStreetMap", prefer_canvas=True, control_scale=True)
    page.default_js = [link for link in page.default_js if link[0] == "leaflet"]
    page.default_css = [link for link in page.default_css if link[0] == "leaflet_css"]
    page.fit_bounds([positions.min(axis=0).tolist(), positions.max(axis=0).tolist()], padding=(30, 30))
    return page


class _PlanLayer(folium.MacroElement):
    def __init__(self, content: dict[str, Any]) -> None:
        folium.MacroElement.__init__(self)
        self._template = Template(resource("templates", "plan_map.html").read_text(encoding="utf-8"))
        # folium renders its output as a template again, so braces and tags may appear only as escapes in one string.
        escapes = {ord(character): f"\\u{ord(character):04x}" for character in "<>&{}"}
        self.content = json.dumps(json.dumps(content, separators=(",", ":"))).translate(escapes)


def _content(priced: PricedPlan, city: City) -> dict[str, Any]:
    plan, links = priced.plan, city.network.links
    streets = np.unique(np.sort(np.column_stack([links["tail"], links["head"]]), axis=1), axis=0)
    regular, paid = (format_money(amount, priced.currency) for amount in (priced.regular, priced.paid))
    return {
        "title": f"Carpool plan for {city.title}",
        "facts": [
            f"{count_of(plan.served, 'request')} in {count_of(len(plan.carpools), 'carpool')}",
            f"{plan.distance / 1000:,.1f} km instead of {plan.solo_distance / 1000:,.1f} km: {plan.saved:.1%} saved",
            f"Fares of {paid} instead of {regular}: {priced.saved:.1%} saved",
        ],
        "unserved": [f"{request.id}: {explanation}" for request, _, explanation in plan.unserved],
        "currency": priced.currency,
        "streets": city.network.positions[streets].round(5).tolist() if len(streets) <= _MOST_STREETS else [],
        "routes": [route_feature(priced, index, city) for index in range(len(plan.carpools))],
        "stops": [list(stop_lines(priced, index, city)) for index in range(len(plan.carpools))],
    }
