"""Writes a plan to a file."""

from pathlib import Path

from coride.console.ahead.shown import Shown
from coride.console.words import tr
from coride.exports.plan_csv import plan_as_csv
from coride.exports.plan_geojson import plan_as_geojson
from coride.model.errors import InputError
from coride.model.files import write_whole


def export_kinds(shown: Shown) -> list[str]:
    on_map = [tr("Map for a browser (*.html)"), tr("GeoJSON (*.geojson)")] if shown.city else []
    return [tr("Table of stops (*.csv)"), *on_map]


def export(shown: Shown, path: Path) -> str:
    """For a worker thread. Gives what to tell the operator."""
    kind = path.suffix.lower()
    if kind == ".csv":
        content = plan_as_csv(shown.priced, shown.city)
    elif shown.city and kind in (".geojson", ".json"):
        content = plan_as_geojson(shown.priced, shown.city)
    elif shown.city and kind in (".html", ".htm"):
        from coride.exports.plan_map import plan_as_map  # folium is slow to import

        content = plan_as_map(shown.priced, shown.city)
    else:
        endings = ".csv, .geojson, .html" if shown.city else ".csv"
        raise InputError(tr("{}: give a name that ends in {}.").format(path, endings))
    write_whole(path, content)
    return tr("The plan is written to {}.").format(path)
