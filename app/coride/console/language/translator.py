"""The language in use."""

from functools import cached_property

from coride.console.language.catalogue import OTHER, OWN, PLACES, RELAYED, Catalogue
from coride.console.language.relay import TR, Relay


class Translator:
    def __init__(self, code: str, catalogue: Catalogue) -> None:
        self.code, self._catalogue = code, catalogue
        self.own: dict[tuple[str, str], str] = {
            key: _Relaying(text) if f":{TR}}}" in text else text for key, text in catalogue.get(OWN, {}).items()
        }

    @cached_property
    def messages(self) -> Relay:
        return self._relay(RELAYED, OTHER)

    @cached_property
    def places(self) -> Relay:
        return self._relay(PLACES)

    def _relay(self, *contexts: str) -> Relay:
        return Relay({key.text: text for name in contexts for key, text in self._catalogue.get(name, {}).items()})


class _Relaying(str):
    """One of the console's own texts, with a hole that is marked for English from below."""

    def format(self, *values: object) -> str:  # type: ignore[override]
        return str.format(self, *map(_Value, values))


class _Value:
    def __init__(self, value: object) -> None:
        self._value = value

    def __format__(self, spec: str) -> str:
        return _current.messages.read(str(self._value)).text if spec == TR else format(self._value, spec)


_current = Translator("en", {})


def use(translator: Translator) -> None:
    global _current
    _current = translator


def current() -> Translator:
    return _current
