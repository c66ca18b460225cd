"""Translates finished English: the packages below the console, remote centres and the store all speak only that.

A text is matched against the templates that it could have been made from, and the reading that accounts for the most of
it wins. What fills a template's holes is kept as it is, unless the translation marks the hole:

    {0:tr}      more of coRide's own words, to be translated in turn
    {0:typed}   what somebody typed, which no other reading may split, whatever it looks like
    {0:figure}  no words at all, so that a short template such as "{} to {}" fits nothing else
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import islice
from string import Formatter
from typing import NamedTuple

TR, TYPED, FIGURE = MARKS = "tr", "typed", "figure"
_JOINT = re.compile(r"[.;:,] | and |\n")
_STOPS = ".", "…"
_LONGEST, _MOST_JOINTS, _MOST_FILLINGS = 800, 30, 200
"""A message can quote a whole row of a user's file, which must not hold the window up. The rest stays as it is."""


class Reading(NamedTuple):
    text: str
    known: int = 0
    """How many of the English text's characters it accounts for."""


class _Template(NamedTuple):
    literals: list[str]
    """Before, between and after the holes."""
    marks: dict[int, str]
    translation: str
    longest: str
    """Of its literals. Most texts are ruled out by not having it."""

    def fillings(self, text: str) -> Iterator[list[str]]:
        first, *later = self.literals
        if text.startswith(first) and text.endswith(later[-1]):
            for values in islice(_fillings(text.removeprefix(first), later), _MOST_FILLINGS):
                if all(_is_figure(values[hole]) for hole, mark in self.marks.items() if mark == FIGURE):
                    yield values


class Relay:
    def __init__(self, translations: Mapping[str, str]) -> None:
        self._joints = {text: each for text, each in translations.items() if _JOINT.fullmatch(text) or text == "."}
        stop = self._joints.get(".", ".")
        # A message gains or loses its full stop on its way up, and a clause its comma.
        bare = {
            text.removesuffix(".").lstrip(",;: "): translation.removesuffix(stop)
            for text, translation in translations.items()
            if text not in self._joints and text != translation
        }
        self._plain = {text: translation for text, translation in bare.items() if "{}" not in text}
        self._templates = [_template(text, translation) for text, translation in bare.items() if "{}" in text]
        self._templates.sort(key=lambda template: -sum(map(len, template.literals)))  # a special case goes first
        self.read, self.read_whole = lru_cache(4096)(self._read), lru_cache(4096)(self._read_whole)

    def _read(self, text: str) -> Reading:
        """As one message, or as several that were joined."""
        joints = list(islice(_JOINT.finditer(text, 0, _LONGEST), _MOST_JOINTS + 1))
        if len(text) > (end := joints[-1].start() if len(joints) > _MOST_JOINTS else _LONGEST):
            head = self.read(text[:end])
            return Reading(head.text + text[end:], head.known)
        readings = [*self._before_stop(text), self.read_whole(text), *(self._around(text, each) for each in joints)]
        return max(readings, key=lambda reading: reading.known)  # the first, of those that are as good

    def _before_stop(self, text: str) -> Iterator[Reading]:
        body, stop = text[:-1], text[-1:]
        if stop in _STOPS and not body.endswith(_STOPS) and (reading := self.read(body)).known:
            yield Reading(reading.text + self._joints.get(stop, stop), reading.known + 1)

    def _around(self, text: str, joint: re.Match[str]) -> Reading:
        left, right = text[: joint.start()], text[joint.end() :]
        head = Reading(left) if _may_be_a_name(left) else self.read_whole(left)
        tail = Reading(right) if _may_be_a_name(right) else self.read(right)
        is_clause = not left and tail.known > 0  # which came with its comma
        known = head.known + tail.known + len(joint[0]) * is_clause
        return Reading(head.text + self._joints.get(joint[0], joint[0]) + tail.text, known)

    def _read_whole(self, text: str) -> Reading:
        bare = text.strip()
        spellings = {bare: None} if _may_be_a_name(bare) else dict.fromkeys((bare, bare[:1].lower() + bare[1:]))
        readings = (reading for spelling in spellings for reading in self._readings(spelling))
        return max(readings, key=lambda reading: reading.known, default=Reading(text))

    def _readings(self, text: str) -> Iterator[Reading]:
        if text in self._plain:
            yield Reading(self._plain[text], len(text))
            return
        for template in [each for each in self._templates if each.longest in text]:
            yield from (self._filled(template, values) for values in template.fillings(text))

    def _filled(self, template: _Template, values: list[str]) -> Reading:
        parts = [
            self.read(value) if mark == TR else Reading(value, len(value) if mark == TYPED else 0)
            for value, mark in ((value, template.marks.get(hole)) for hole, value in enumerate(values))
        ]
        known = sum(map(len, template.literals)) + sum(part.known for part in parts)
        return Reading(template.translation.format(*(part.text for part in parts)), known)


def holes(template: str) -> list[tuple[int, str]]:
    """Each with its number and its format or mark."""
    fields = [(name, spec or "") for _, name, spec, _ in Formatter().parse(template) if name is not None]
    return [(int(name) if name else place, spec) for place, (name, spec) in enumerate(fields)]


def _template(text: str, translation: str) -> _Template:
    unmarked = re.sub(rf":({'|'.join(MARKS)})\}}", "}", translation)
    return _Template(text.split("{}"), dict(holes(translation)), unmarked, max(text.split("{}"), key=len))


def _fillings(text: str, literals: list[str]) -> Iterator[list[str]]:
    """Every way to read the text as a hole, a literal, a hole, a literal and so on."""
    literal, *later = literals
    if not later:
        yield from [[text.removesuffix(literal)]] if text.endswith(literal) else []
    elif all(each in text for each in later):
        places = [at for at in range(len(text) + 1) if text.startswith(literal, at)]
        for at in places if literal else reversed(places):  # of two holes side by side, the second is mostly empty
            yield from ([text[:at], *rest] for rest in _fillings(text[at + len(literal) :], later))


def _may_be_a_name(text: str) -> bool:
    """An operator called Night, or a file called Total, is no part of a message."""
    return text[:1].isupper() and " " not in text


def _is_figure(text: str) -> bool:
    has_words = any(letter.isalpha() and not letter.isupper() for letter in text)
    return bool(text) and not (has_words or _JOINT.search(text))
