"""A centre's city, fetched once and kept in the user's cache, with the index of its paths beside it."""

import hashlib
from pathlib import Path

import platformdirs

from coride.model.files import write_whole
from coride.roads.city import City
from coride.web.remote.client import LONG_PATIENCE, Client
from coride.web.wire.city_pack import unpacked
from coride.web.wire.tags import tag_of


def cache_folder() -> Path:
    return platformdirs.user_cache_path("coride") / "centres"


class CityCache:
    def __init__(self, client: Client, cache: Path | None) -> None:
        self._client = client
        self.folder = (cache or cache_folder()) / hashlib.sha256(client.url.encode()).hexdigest()[:16]
        self._tag = ""

    def city(self) -> City:
        path: Path = self.folder / "city.npz"
        content = path.read_bytes() if path.is_file() else b""
        if (newer := self._fetch(tag_of(content))) is not None:
            write_whole(path, content := newer)
        self._tag = tag_of(content)
        return unpacked(content, self.folder)

    def has_changed(self) -> bool:
        """Places are numbered by the map, so a console with the old one would book the wrong ones."""
        return self._fetch(self._tag) is not None

    def _fetch(self, tag: str) -> bytes | None:
        response = self._client.call("GET", "/api/city", headers={"If-None-Match": tag}, timeout=LONG_PATIENCE)
        return None if response.status_code == 304 else response.content
