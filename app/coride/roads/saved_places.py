"""The operator's own places: a table in the city's folder, which may also be edited by hand."""

from pathlib import Path
from typing import NamedTuple, Protocol

import platformdirs

from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.geo import LatLon
from coride.roads.city import City
from coride.roads.gazetteer import LONGEST_QUERY, SAVED
from coride.roads.scenery import Site
from coride.tables.numbers import LATITUDE, LONGITUDE, required_positions
from coride.tables.table import Column, read_table
from coride.tables.writing import as_csv, from_cell

_COLUMNS = [Column("name", "place 名称"), LATITUDE, LONGITUDE]


class SavedPlaces(Protocol):
    """Wherever they are kept. These wait."""

    def read(self) -> list[Site]: ...

    def save(self, name: str, position: LatLon) -> None: ...


class PlacesOf(NamedTuple):
    city: City

    def read(self) -> list[Site]:
        return saved_places(self.city)

    def save(self, name: str, position: LatLon) -> None:
        save_place(self.city, name, position)


def saved_places_file(city: City) -> Path:
    """The cities that have no folder share one, since a search leaves out whatever is off its map."""
    return (city.folder or platformdirs.user_data_path("coride")) / "saved-places.csv"


def saved_places(city: City) -> list[Site]:
    if not (path := saved_places_file(city)).exists():
        return []
    table = read_table(path, _COLUMNS)
    if "" in table.cells["name"]:
        raise table.error(table.cells["name"].index(""), "name", "is empty")
    names = map(from_cell, table.cells["name"])
    return [Site(name, SAVED, LatLon(*at)) for name, at in zip(names, required_positions(table).tolist(), strict=True)]


def save_place(city: City, name: str, position: LatLon) -> None:
    """It replaces one of the same name."""
    if not 0 < len(name := " ".join(name.split())) <= LONGEST_QUERY:
        raise InputError(f"a place needs a name of 1 to {LONGEST_QUERY} characters")
    city.snapper.snap(position)
    places = {site.name: site.position for site in saved_places(city)} | {name: position}
    rows = ((each, round(lat, 6), round(lon, 6)) for each, (lat, lon) in places.items())
    with replacing(saved_places_file(city)) as file:
        file.write(as_csv([("name", "lat", "lon"), *rows]))
