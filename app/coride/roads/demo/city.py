"""The demo city, kept in the user's cache folder because generating it takes a second."""

import hashlib
import io
import zipfile
from contextlib import suppress
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
import platformdirs

from coride import __version__
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.roads.city import DEMO_TARIFF, City
from coride.roads.city_arrays import as_arrays, network_of, with_scenery
from coride.roads.network import Network


def demo_city(seed: int = 0) -> City:
    path = platformdirs.user_cache_path("coride") / f"demo-{_sources_digest()}-{seed}.npz"
    with suppress(OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile):
        arrays = np.load(io.BytesIO(path.read_bytes()))
        return with_scenery(larkhaven(network_of(arrays)), arrays)
    from coride.roads.demo.generating import generate  # slow to import

    city = generate(seed)
    with suppress(InputError), replacing(path) as file:
        np.savez(file, **as_arrays(city))
    return city


def larkhaven(network: Network) -> City:
    return City("Larkhaven", network, ZoneInfo("UTC"), DEMO_TARIFF, fictional=True)


def _sources_digest() -> str:
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    return hashlib.sha256(__version__.encode() + sources).hexdigest()[:12]
