"""The city's place search and its saved places, on a worker thread."""

from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress

from coride.centre.refused import Refused
from coride.model.geo import LatLon
from coride.roads.city import City
from coride.roads.gazetteer import Gazetteer, Match
from coride.roads.saved_places import PlacesOf, SavedPlaces
from coride.roads.scenery import Site


class PlaceFinder:
    """Its futures fail with InputError."""

    def __init__(self, city: City, places: SavedPlaces | None = None) -> None:
        self.city, self._places = city, places or PlacesOf(city)
        self._saved: list[Site] = []
        self._worker = ThreadPoolExecutor(1, "coride-places")
        self._gazetteer: Gazetteer | None = None

    def search(self, text: str) -> Future[list[Match]]:
        return self._worker.submit(self._search, text)

    def save(self, name: str, position: LatLon) -> Future[None]:
        return self._worker.submit(self._places.save, name, position)

    def stop(self) -> None:
        self._worker.shutdown()

    def _search(self, text: str) -> list[Match]:
        """An empty search, as when a field gets the focus, also looks for places that others have saved."""
        if self._gazetteer is None or not text:
            with suppress(Refused):  # a console that is cut off keeps those that it has
                if (saved := self._places.read()) != self._saved:
                    self._saved, self._gazetteer = saved, None
        self._gazetteer = self._gazetteer or Gazetteer(self.city, self._saved)
        return self._gazetteer.search(text)
