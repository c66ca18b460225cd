"""The city's place search and its saved places, on a worker thread."""

from concurrent.futures import Future, ThreadPoolExecutor

from coride.model.geo import LatLon
from coride.roads.city import City
from coride.roads.gazetteer import Gazetteer, Match
from coride.roads.saved_places import save_place, saved_places


class PlaceFinder:
    """Its futures fail with InputError."""

    def __init__(self, city: City) -> None:
        self.city = city
        self._worker = ThreadPoolExecutor(1, "coride-places")
        self._gazetteer: Gazetteer | None = None

    def search(self, text: str) -> Future[list[Match]]:
        return self._worker.submit(self._search, text)

    def save(self, name: str, position: LatLon) -> Future[None]:
        return self._worker.submit(self._save, name, position)

    def stop(self) -> None:
        self._worker.shutdown()

    def _search(self, text: str) -> list[Match]:
        self._gazetteer = self._gazetteer or Gazetteer(self.city, saved_places(self.city))
        return self._gazetteer.search(text)

    def _save(self, name: str, position: LatLon) -> None:
        save_place(self.city, name, position)
        self._gazetteer = None
