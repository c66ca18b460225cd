"""The settings as a TOML file in the data folder. It is the user's to edit, so their comments and order are kept."""

import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any

import tomlkit
from pydantic import ValidationError

from coride.centre.settings import Settings, declarations
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.validation import invalid_file
from coride.tables.text import read_text

SETTINGS = "settings.toml"


def read_settings(folder: Path) -> Settings:
    if not (path := folder / SETTINGS).exists():
        return Settings()
    try:
        return Settings.model_validate(tomllib.loads(read_text(path)))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    except ValidationError as error:
        raise invalid_file(path, error) from None


def save_settings(folder: Path, settings: Settings, keys: Collection[str]) -> None:
    """Only these keys, so that what the user has edited since the start stays."""
    path = folder / SETTINGS
    try:
        document = tomlkit.parse(read_text(path) if path.exists() else settings_template())
    except tomlkit.exceptions.TOMLKitError as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    for key, value in settings.model_dump(mode="json", include=set(keys)).items():
        if value is None:
            document.pop(key, None)
        else:
            document[key] = _inline(value)
    with replacing(path) as file:
        file.write(tomlkit.dumps(document).encode())


def settings_template() -> str:
    lines = ["# coRide's settings, with their defaults. A centre reads this file when it starts."]
    defaults = Settings().model_dump(mode="json")
    for each in declarations():
        unit, default = f" [{each.unit}]" if each.unit else "", defaults[each.key]
        setting = "is not set" if default is None else f"= {tomlkit.item(_inline(default)).as_string()}"
        lines += ["", f"# {each.help}{unit}", f"# {each.key} {setting}"]
    return "\n".join([*lines, "", ""])


def _inline(value: Any) -> Any:
    """A [[table]] at the file's end would take in any key that the user adds after it."""
    if not isinstance(value, list):
        return value
    array = tomlkit.array()
    for content in value:
        array.append(table := tomlkit.inline_table())
        table.update(content)
    return array
