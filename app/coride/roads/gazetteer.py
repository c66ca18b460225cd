"""Finds places by name as one types, with no network: streets, corners, addresses, landmarks and saved places."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from rapidfuzz import fuzz, process

from coride.model.geo import Floats, LatLon, parse_position
from coride.model.units import NOWHERE, Place
from coride.roads.city import City
from coride.roads.naming import street_ends
from coride.roads.scenery import Site

SAVED = "saved"
LONGEST_QUERY = 200
_CORNER = re.compile(r"\s*[&＆×/]\s*|\s+(?:and|at|x)\s+|[与和]")
_CORNER_WORDS = re.compile(r"^corner of\s+|的?(交叉路口|交叉口|交汇处|交界处|(?<=[路街道])路口|(?<=[路街道])口)$")
_SHORT_FORMS = {"st": "street", "ave": "avenue", "av": "avenue", "rd": "road", "blvd": "boulevard", "bd": "boulevard"}
_GOOD_ENOUGH = 66
_BONUS = {
    SAVED: 10,
    "airport": 7,
    "station": 6,
    "street": 3,
    "hospital": 2,
    "university": 2,
    "district": 2,
    "address": -2,
}


class Match(NamedTuple):
    name: str
    kind: str
    position: LatLon
    place: Place
    """Where a taxi would stop for it."""


class Gazetteer:
    def __init__(self, city: City, saved: Sequence[Site] = ()) -> None:
        self._city, self._corners = city, street_ends(city.network)
        others = {site.name: site.also for site in city.sites if site.kind == "street"}
        self._streets = _Names([site._replace(also=others.get(site.name, "")) for site in self._street_sites()])
        landmarks = (Site(each.name, each.kind, each.position) for each in city.landmarks)
        sites = (site for site in city.sites if site.kind != "street")
        self._all = _Names([*saved, *self._streets.sites, *sites, *landmarks])

    def search(self, text: str, most: int = 8) -> list[Match]:
        """The best first. Coordinates that are off the map raise InputError, with the reason."""
        text = unicodedata.normalize("NFKC", text[:LONGEST_QUERY]).strip()
        if exact := self._by_number(text):
            return [exact]
        found = [*self._corners_of(text), *self._all.best(text, 5 * most)]
        places = self._city.snapper.snap_all([site.position for site in found]).tolist() if found else []
        matches: dict[tuple[str, object], Match] = {}
        for site, place in zip(found, places, strict=True):
            if place != NOWHERE:  # namesakes are kept apart only if they are far apart
                area = tuple(round(degrees * 100) for degrees in site.position)
                matches.setdefault((site.name, area), Match(site.name, site.kind, site.position, place))
        return list(matches.values())[:most]

    def _by_number(self, text: str) -> Match | None:
        city = self._city
        if numbers := re.fullmatch(r"[(\[]?([-−]?\d+(?:\.\d+)?)°?[,;\s]+([-−]?\d+(?:\.\d+)?)°?[)\]]?", text):
            position = parse_position(" ".join(numbers.groups()).replace("−", "-"))
            place = city.snapper.snap(position)
            return Match(city.place_name(place), "position", position, place)
        if text.casefold().startswith("junction "):
            for place in np.flatnonzero(city.network.ids == text.split(maxsplit=1)[1])[:1].tolist():
                return Match(city.place_name(place), "corner", LatLon(*city.network.positions[place].tolist()), place)
        return None

    def _corners_of(self, text: str) -> Iterator[Site]:
        """Of the streets that the first name could be, each corner with a street that the second could be."""
        parts = _CORNER.split(_CORNER_WORDS.sub("", text.casefold()), maxsplit=1)
        if len(parts) < 2 or not parts[0]:
            return
        network, (junctions, streets), found = self._city.network, self._corners.T, dict[str, tuple[float, Site]]()
        firsts, seconds = self._streets.scores(parts[0]), self._streets.scores(parts[1]) if parts[1] else None
        for one in np.argsort(-firsts)[: min(5, np.count_nonzero(firsts >= _GOOD_ENOUGH))].tolist():
            for place, other in self._corners[
                np.isin(junctions, junctions[streets == one]) & (streets != one)
            ].tolist():
                if (score := 100 if seconds is None else seconds[other]) >= _GOOD_ENOUGH:
                    name = f"{network.street_names[one]} & {network.street_names[other]}"
                    site = Site(name, "corner", LatLon(*network.positions[place].tolist()))
                    found.setdefault(name, (firsts[one] + score, site))
        yield from (site for _, site in sorted(found.values(), key=lambda pair: -pair[0])[:20])

    def _street_sites(self) -> Iterator[Site]:
        """One for each of the network's names, at the junction nearest to the street's middle."""
        network, order = self._city.network, np.argsort(self._corners[:, 1], kind="stable")
        firsts = np.searchsorted(self._corners[order, 1], np.arange(len(network.street_names) + 1))
        for number, name in enumerate(network.street_names):
            on = network.positions[self._corners[order[firsts[number] : firsts[number + 1]], 0]]
            middle = on[np.hypot(*(on - on.mean(axis=0)).T).argmin()].tolist() if len(on) else (0, 0)
            yield Site(name, "street", LatLon(*middle))


class _Names:
    def __init__(self, sites: Sequence[Site]) -> None:
        self.sites = sites
        named = [
            (number, _plain(name))
            for number, site in enumerate(sites)
            for name in (site.name, *site.also.split("|"))
            if name
        ]
        self._owners, self._keys = np.array([number for number, _ in named], np.intp), [key for _, key in named]
        self._lengths = np.array(list(map(len, self._keys)))
        self._bonus = np.array([_BONUS.get(site.kind, 0) for site in sites])

    def scores(self, text: str) -> Floats:
        """For each site, about 100 if it is just that. The text may be part of a name, or in another order."""
        scores = np.zeros(len(self.sites))
        if (query := _plain(text)) and self._keys:
            whole, part, mixed = (
                process.cdist([query], self._keys, scorer=scorer)[0]
                for scorer in (fuzz.ratio, fuzz.partial_ratio, fuzz.token_sort_ratio)
            )
            within = part * np.minimum(self._lengths / len(query), 1)
            word = f" {query}"
            begins = np.fromiter((4 if key.startswith(query) else 3 * (word in key) for key in self._keys), float)
            np.maximum.at(
                scores,
                self._owners,
                np.maximum(0.85 * within + 0.15 * whole + begins, 0.97 * mixed + 12 * (mixed == 100)),
            )
        return scores

    def best(self, text: str, most: int) -> list[Site]:
        scores = self.scores(text)
        good = np.flatnonzero(scores >= _GOOD_ENOUGH)
        ranked = good[np.argsort(-(scores + self._bonus)[good], kind="stable")[:most]]
        return [self.sites[number] for number in ranked.tolist()]


def _plain(text: str) -> str:
    """No case, no accents, no punctuation and no abbreviations."""
    letters = text if text.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))
    return " ".join(_SHORT_FORMS.get(word, word) for word in re.findall(r"\w+", letters.casefold()))
