"""The likeliest hubs, and the far ends of one hub's trips, as a page for a browser."""

import folium
import numpy as np

from coride.exports.plan_map import blank_map
from coride.model.counts import count_of
from coride.roads.city import City
from coride.study.hubs import Hubs


def hubs_as_map(hubs: Hubs, city: City) -> bytes:
    positions = np.array(
        [hubs.position, *hubs.leaving.far_ends, *hubs.arriving.far_ends, *(at for at, _ in hubs.others)]
    )
    page = blank_map(city, positions)
    layers = ("Destinations from the hub", hubs.leaving, "#1d5fd0"), ("Origins to the hub", hubs.arriving, "#c2500a")
    for name, spread, colour in layers:
        dot = folium.CircleMarker(radius=3, stroke=False, fill=True, fill_color=colour, fill_opacity=0.6)
        points = {"type": "MultiPoint", "coordinates": [(round(lon, 5), round(lat, 5)) for lat, lon in spread.far_ends]}
        if spread.far_ends:
            folium.GeoJson(points, name=f'<span style="color: {colour}">●</span> {name}', marker=dot).add_to(page)
    others = folium.FeatureGroup("○ The likeliest hubs, by pickups").add_to(page)
    most = max(count for _, count in hubs.others)
    for position, count in hubs.others:
        radius = 6 + 14 * (count / most) ** 0.5
        folium.CircleMarker(position, radius, tooltip=count_of(count, "pickup"), color="#1c2430", weight=2).add_to(
            others
        )
    folium.CircleMarker(hubs.position, 8, tooltip="The hub", color="#1c2430", fill=True, fill_opacity=1).add_to(page)
    folium.LayerControl(collapsed=False).add_to(page)
    return page.get_root().render().encode()
