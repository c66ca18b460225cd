"""A language's translations. They are read straight from the translators' file, so there is nothing to build."""

from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from coride.bundled import resource

OWN, RELAYED, PLACES, OTHER = "console", "relayed", "places", "other"
"""The file's contexts: what the console says itself; the messages of the packages below it; their names for places
that have none on the map; and what cannot be found in their source, such as single words and the system's errors."""


class Language(NamedTuple):
    name: str
    """In itself."""
    locale: str


LANGUAGES = {"en": Language("English", "en_GB"), "zh": Language("简体中文", "zh_CN")}


class Key(NamedTuple):
    text: str
    sense: str = ""
    """Tells apart two meanings of one English text."""


Catalogue = dict[str, dict[Key, str]]
"""By context."""


def file_of(code: str) -> Path:
    return resource("languages", f"{LANGUAGES[code].locale}.ts")


def read_catalogue(path: Path) -> Catalogue:
    return {
        context.findtext("name", ""): {
            Key(message.findtext("source", ""), message.findtext("comment", "")): translation
            for message in context.iter("message")
            if (translation := message.findtext("translation"))
        }
        for context in ElementTree.parse(path).iter("context")
    }
