"""The settings as a TOML file in the data folder. It is the user's to edit, so their comments and order are kept."""

import re
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any

import tomlkit
from pydantic import ValidationError

from coride.centre.settings import Settings, declarations
from coride.model.errors import InputError
from coride.model.files import write_whole
from coride.model.validation import invalid_file
from coride.tables.text import read_text

SETTINGS = "settings.toml"


def read_settings(folder: Path) -> Settings:
    if not (path := folder / SETTINGS).exists():
        return Settings()
    try:
        return Settings.model_validate(tomllib.loads(_valid_toml(path)))
    except ValidationError as error:
        raise invalid_file(path, error) from None


def save_settings(folder: Path, settings: Settings, keys: Collection[str]) -> None:
    """Only these keys, so that what the user has edited since the start stays."""
    path = folder / SETTINGS
    text = _valid_toml(path) if path.exists() else settings_template()
    values = settings.model_dump(mode="json", include=set(keys))
    document = tomlkit.parse(_uncommented(text, [key for key, value in values.items() if value is not None]))
    for key, value in values.items():
        if value is None:
            document.pop(key, None)
        else:
            document[key] = _inline(value)
    write_whole(path, tomlkit.dumps(document).encode())


def write_template(folder: Path) -> None:
    write_whole(folder / SETTINGS, settings_template().encode())


def settings_template() -> str:
    lines = ["# coRide's settings, with their defaults. A centre reads this file when it starts."]
    defaults = Settings().model_dump(mode="json")
    for each in declarations():
        unit, default = f" [{each.unit}]" if each.unit else "", defaults[each.key]
        setting = "is not set" if default is None else f"= {tomlkit.item(_inline(default)).as_string()}"
        lines += ["", f"# {each.help}{unit}", f"# {each.key} {setting}"]
    return "\n".join([*lines, ""])


def _valid_toml(path: Path) -> str:
    """With a line end at its end, so that a fault in its last line is given with that line's number too."""
    text = read_text(path).removesuffix("\n") + "\n"
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None
    return text


def _uncommented(text: str, keys: Collection[str]) -> str:
    """A key that is new takes the place of its default, under its help. Below a [table], it would be that table's."""
    top, *tables = re.split(r"(?m)^(?=\s*\[)", text, maxsplit=1)
    for key in set(keys) - tomllib.loads(text).keys():
        top = re.sub(rf"(?m)^# {key} (= .*|is not set)$", f"{key} = 0", top, count=1)
    return "".join([top, *tables])


def _inline(value: Any) -> Any:
    """A [[table]] at the file's end would take in any key that the user adds after it."""
    if not isinstance(value, list):
        return value
    array = tomlkit.array()
    for content in value:
        array.append(table := tomlkit.inline_table())
        table.update(content)
    return array
