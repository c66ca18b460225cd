"""A city on disk: `city.json` for what users may edit, `roads.npz` for the map, and `speeds.npz` once calibrated."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, ConfigDict, ValidationError

from coride.model.clock import time_zone
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.validation import invalid_file
from coride.roads.city import City
from coride.roads.city_arrays import as_arrays, network_of, with_scenery
from coride.roads.pace import HOUR
from coride.tables.text import read_bytes, read_text

FORMAT = 2
_SETTINGS, _ROADS, _SPEEDS = "city.json", "roads.npz", "speeds.npz"


class _Versioned(BaseModel):
    format: int


class _Settings(_Versioned):
    model_config = ConfigDict(extra="forbid")

    name: str
    timezone: str
    tariff: str
    credit: str = ""


def save_city(city: City, folder: Path) -> None:
    """Write a new folder, or renew a city's. A tariff file is copied in, so that the folder can be moved."""
    require_room(folder)
    with replacing(folder / _ROADS) as file:
        np.savez_compressed(file, **as_arrays(city))
    tariff = _copy_tariff(Path(city.tariff), folder) if Path(city.tariff).is_file() else city.tariff
    settings = _Settings(format=FORMAT, name=city.name, timezone=city.zone.key, tariff=tariff, credit=city.credit)
    with replacing(folder / _SETTINGS) as file:
        file.write(settings.model_dump_json(indent=2).encode() + b"\n")


def require_room(folder: Path) -> None:
    ours = (folder / _SETTINGS).exists() or (folder / _ROADS).exists()
    if folder.exists() and not ours and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder}: already holds something that is not a city; choose a new or empty folder")


def save_speeds(city: City, link_seconds: NDArray[np.int32], hours: Sequence[int]) -> None:
    """Beside the roads, which keep their source's speeds. They hold for as long as those roads do."""
    assert city.folder is not None
    with replacing(city.folder / _SPEEDS) as file:
        np.savez_compressed(file, roads=city.network.fingerprint(), seconds=link_seconds, hours=hours)


def has_stale_speeds(city: City) -> bool:
    """Whether it was calibrated, but on other roads than it has now."""
    return city.folder is not None and (city.folder / _SPEEDS).exists() and _with_speeds(city, city.folder) is city


def _copy_tariff(source: Path, folder: Path) -> str:
    """Under a new name if need be: a copy that is already there may have been edited."""
    content, copy, number = read_bytes(source), folder / "tariff.toml", 1
    while copy.exists() and read_bytes(copy) != content:
        number += 1
        copy = folder / f"tariff-{number}.toml"
    with replacing(copy) as file:
        file.write(content)
    return copy.name


def open_city(folder: Path, *, calibrated: bool = True) -> City:
    settings = _read_settings(folder)
    try:
        zone = time_zone(settings.timezone)
    except InputError as error:
        raise InputError(f"{folder / _SETTINGS}: timezone {error}") from None
    tariff = str(folder / settings.tariff) if (folder / settings.tariff).is_file() else settings.tariff
    with _arrays(folder / _ROADS, "import the city again") as arrays:
        city = with_scenery(
            City(settings.name, network_of(arrays), zone, tariff, folder=folder, credit=settings.credit), arrays
        )
    return _with_speeds(city, folder) if calibrated and (folder / _SPEEDS).exists() else city


def city_name(folder: Path) -> str:
    """Without loading its roads."""
    return _read_settings(folder).name


def _read_settings(folder: Path) -> _Settings:
    path = folder / _SETTINGS
    if not path.is_file():
        raise InputError(f"{folder}: not a city (it has no {_SETTINGS}); make one with `coride city import`")
    text = read_text(path)
    try:
        if (version := _Versioned.model_validate_json(text).format) > FORMAT:
            raise InputError(f"{path}: format {version} is from a newer coRide; this one reads up to {FORMAT}")
        return _Settings.model_validate_json(text)
    except ValidationError as error:
        raise invalid_file(path, error) from None


def _with_speeds(city: City, folder: Path) -> City:
    with _arrays(folder / _SPEEDS, "calibrate the city again") as arrays:
        if str(arrays["roads"]) != city.network.fingerprint():
            return city
        links, hours = city.network.graph.links.copy(), tuple(arrays["hours"].reshape(24).clip(1, HOUR).tolist())
        links["seconds"] = arrays["seconds"].clip(1)
        return replace(city, network=replace(city.network, links=links), hours=hours)


@contextmanager
def _arrays(path: Path, remedy: str) -> Iterator[Mapping[str, Any]]:
    try:
        with np.load(io.BytesIO(read_bytes(path))) as arrays:
            yield arrays
    except (ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
        raise InputError(f"{path}: the file is damaged; {remedy}") from None
