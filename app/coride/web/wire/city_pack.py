"""A whole city as one download."""

import io
import json
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np

from coride.fares.tariff import bundled_tariffs
from coride.model.clock import time_zone
from coride.model.files import write_whole
from coride.roads.city import City
from coride.roads.city_arrays import as_arrays, network_of, with_scenery
from coride.roads.straight_line import StraightLine
from coride.tables.text import read_text


def packed(city: City) -> bytes:
    about = {
        "name": city.name, "zone": city.zone.key, "fictional": city.fictional, "hours": city.hours,
        "credit": city.credit, "tariff": read_text(bundled_tariffs().get(city.tariff, Path(city.tariff))),
        "straight_line": city.straight_line and asdict(city.straight_line), "spacing": city.network.spacing,
    }  # fmt: skip
    np.savez_compressed(
        file := io.BytesIO(), about=np.frombuffer(json.dumps(about).encode(), np.uint8), **as_arrays(city)
    )
    return file.getvalue()


def unpacked(content: bytes, folder: Path) -> City:
    """`folder` is for its tariff, and for the index of a large city's paths."""
    with np.load(io.BytesIO(content), allow_pickle=False) as arrays:
        about = json.loads(arrays["about"].tobytes())
        write_whole(tariff := folder / "tariff.toml", about["tariff"].encode())
        city = City(
            about["name"], replace(network_of(arrays), spacing=about["spacing"]), time_zone(about["zone"]), str(tariff),
            fictional=about["fictional"], hours=tuple(about["hours"]), folder=folder, credit=about["credit"],
            straight_line=about["straight_line"] and StraightLine(**about["straight_line"]),
        )  # fmt: skip
        return with_scenery(city, arrays)
