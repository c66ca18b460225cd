"""The translations in use. They are read straight from the translators' file, so there is nothing to build."""

from dataclasses import dataclass, field
from xml.etree import ElementTree

from coride.bundled import resource

OWN, RELAYED = "console", "relayed"
"""The file's two contexts: what the console says itself, and what it passes on from the packages below it."""


@dataclass(frozen=True)
class Catalogue:
    own: dict[str, str] = field(default_factory=dict)
    relayed: dict[str, str] = field(default_factory=dict)


_current = Catalogue()


def load(locale: str) -> Catalogue:
    contexts = {
        context.findtext("name"): {
            message.findtext("source", ""): translation
            for message in context.iter("message")
            if (translation := message.findtext("translation"))
        }
        for context in ElementTree.parse(resource("languages", f"{locale}.ts")).iter("context")
    }
    return Catalogue(contexts.get(OWN, {}), contexts.get(RELAYED, {}))


def use(catalogue: Catalogue) -> None:
    global _current
    _current = catalogue


def current() -> Catalogue:
    return _current
