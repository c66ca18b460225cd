"""Profiles: the settings that a fleet's boxes share, as TOML files."""

from pathlib import Path

import tomlkit

from coride.model.errors import InputError
from coride.model.files import replacing
from coride.tables.text import read_toml
from coride.taxibox.settings import SETTINGS, Value, Values, parsed


def save_profile(path: Path, values: Values) -> None:
    document = tomlkit.document()
    for name, value in values.items():
        if not SETTINGS[name].own:
            document.add(name, tomlkit.item(value).comment(SETTINGS[name].help))
    with replacing(path, private=True) as file:  # it may hold the access point's password
        file.write(tomlkit.dumps(document).encode())


def read_profile(path: Path) -> dict[str, Value]:
    if not (content := read_toml(path)):
        raise InputError(f"{path}: there are no settings in it")
    try:
        values = parsed(content)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if own := [name for name in values if SETTINGS[name].own]:
        raise InputError(f"{path}: {own[0]} is each box's own, so it has no place in a profile")
    return values
