"""Fleet lists: each taxi, and where it starts."""

from pathlib import Path

from coride.model.errors import InputError
from coride.model.geo import LatLon
from coride.tables.numbers import LATITUDE, LONGITUDE, required_positions, unique_names
from coride.tables.table import Column, read_table

_COLUMNS = [Column("id", "taxi taxi_id vehicle vehicle_id plate 车牌 车牌号"), LATITUDE, LONGITUDE]


def read_fleet(path: Path) -> dict[str, LatLon]:
    """By id, in the file's order."""
    table = read_table(path, _COLUMNS)
    if not len(table):
        raise InputError(f"{path}: there are no taxis under its header")
    starts = required_positions(table).tolist()
    return {name: LatLon(*starts[index]) for name, index in unique_names(table, "id").items()}
