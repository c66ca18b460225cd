"""A city on disk: `city.json` for what users may edit, and `roads.npz` for the streets."""

import io
import zipfile
import zlib
from pathlib import Path

import numpy as np
from pydantic import BaseModel, ConfigDict, ValidationError

from coride.model.clock import time_zone
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.validation import invalid_file
from coride.roads.city import City
from coride.roads.network import LINK, Network
from coride.tables.text import read_bytes, read_text

FORMAT = 1
_SETTINGS, _ROADS = "city.json", "roads.npz"


class _Versioned(BaseModel):
    format: int


class _Settings(_Versioned):
    model_config = ConfigDict(extra="forbid")

    name: str
    timezone: str
    tariff: str


def save_city(city: City, folder: Path) -> None:
    """Write a new folder, or renew a city's. A tariff file is copied in, so that the folder can be moved."""
    ours = (folder / _SETTINGS).exists() or (folder / _ROADS).exists()
    if folder.exists() and not ours and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder}: already holds something that is not a city; choose a new or empty folder")
    network = city.network
    with replacing(folder / _ROADS) as file:
        names = np.array(network.street_names, dtype=str)
        np.savez_compressed(file, ids=network.ids, positions=network.positions, links=network.links, street_names=names)
    tariff = _copy_tariff(Path(city.tariff), folder) if Path(city.tariff).is_file() else city.tariff
    settings = _Settings(format=FORMAT, name=city.name, timezone=city.zone.key, tariff=tariff)
    with replacing(folder / _SETTINGS) as file:
        file.write(settings.model_dump_json(indent=2).encode() + b"\n")


def _copy_tariff(source: Path, folder: Path) -> str:
    """Under a new name if need be: a copy that is already there may have been edited."""
    content, copy, number = read_bytes(source), folder / "tariff.toml", 1
    while copy.exists() and read_bytes(copy) != content:
        number += 1
        copy = folder / f"tariff-{number}.toml"
    with replacing(copy) as file:
        file.write(content)
    return copy.name


def open_city(folder: Path) -> City:
    settings = _read_settings(folder)
    try:
        zone = time_zone(settings.timezone)
    except InputError as error:
        raise InputError(f"{folder / _SETTINGS}: timezone {error}") from None
    tariff = str(folder / settings.tariff) if (folder / settings.tariff).is_file() else settings.tariff
    return City(settings.name, _read_network(folder / _ROADS), zone, tariff)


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


def _read_network(path: Path) -> Network:
    damaged = InputError(f"{path}: the file is damaged; import the city again")
    try:
        with np.load(io.BytesIO(read_bytes(path))) as arrays:
            links, names = arrays["links"].astype(LINK), tuple(arrays["street_names"].tolist())
            network = Network(arrays["ids"], arrays["positions"], links, names)
    except (ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
        raise damaged from None
    ends = np.concatenate([links["tail"], links["head"]])
    if not len(ends) or ends.min() < 0 or ends.max() >= len(network):  # kernels do not check their indexes
        raise damaged
    return network
