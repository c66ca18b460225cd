"""Writes a plan to a file, on a worker thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from PySide6.QtWidgets import QWidget

from coride.console import dialogs
from coride.console.ahead.shown import Shown
from coride.console.words import tr
from coride.exports.plan_csv import plan_as_csv
from coride.exports.plan_geojson import plan_as_geojson
from coride.model.errors import InputError
from coride.model.files import replacing


class Exporter:
    def __init__(self) -> None:
        self._worker = ThreadPoolExecutor(1, "coride-export")

    def ask(self, parent: QWidget, shown: Shown, then: Callable[[Future[str]], None]) -> None:
        kinds = [tr("Map for a browser (*.html)"), tr("GeoJSON (*.geojson)")] if shown.city else []
        kinds.insert(0, tr("Table of stops (*.csv)"))
        dialogs.choose_file(parent, tr("Export the plan"), kinds, lambda path: then(self.write(shown, path)), "plan")

    def write(self, shown: Shown, path: Path) -> Future[str]:
        """The future has what to tell the operator."""
        return self._worker.submit(_write, shown, path)

    def stop(self) -> None:
        """Waits for a file that is being written."""
        self._worker.shutdown()


def _write(shown: Shown, path: Path) -> str:
    kind = path.suffix.lower()
    if kind == ".csv":
        content = plan_as_csv(shown.priced, shown.city)
    elif shown.city and kind in (".geojson", ".json"):
        content = plan_as_geojson(shown.priced, shown.city)
    elif shown.city and kind in (".html", ".htm"):
        from coride.exports.plan_map import plan_as_map  # folium is slow to import

        content = plan_as_map(shown.priced, shown.city)
    else:
        raise InputError(
            tr("{}: give a name that ends in {}.").format(path, ".csv, .geojson, .html" if shown.city else ".csv")
        )
    with replacing(path) as file:
        file.write(content)
    return tr("The plan is written to {}.").format(path)
