"""What was understood of a file, for `coride trips` and the console's import dialog."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from coride.model.datum import Datum
from coride.model.gcj02 import to_gcj02
from coride.model.geo import Floats
from coride.model.progress import Progress, quietly
from coride.tables.deliveries import Deliveries, read_deliveries
from coride.tables.kinds import Kind, Source
from coride.tables.trips import Trips, trips_of


@dataclass(frozen=True)
class Survey:
    source: Source
    records: Trips | Deliveries

    @classmethod
    def of(cls, source: Source, progress: Progress = quietly) -> "Survey":
        is_deliveries = source.require_complete().kind is Kind.DELIVERIES
        return cls(source, read_deliveries(source, progress) if is_deliveries else trips_of(source, progress))

    @property
    def columns(self) -> dict[str, str]:
        """What each is called in the file."""
        layout = self.source.layout
        return {name: layout.title(at) for name, at in sorted(layout.positions.items(), key=lambda each: each[1])}

    def assumptions(self) -> list[str]:
        return list(assumptions(self.source, self.records.origins)) if isinstance(self.records, Trips) else []

    def skipped_rows(self, progress: Progress = quietly) -> Iterator[list[object]]:
        """A heading, and then each bad row as it is in the file, after its number and its reason."""
        layout, reasons = self.source.layout, self._bad_rows(progress)
        yield ["row", "reason", *map(layout.title, range(layout.width))]
        for number, row in enumerate(islice(layout.grid.rows(False), max(reasons, default=0)), 1):
            if number % 20_000 == 0:
                progress("Finding the skipped rows", None)
            if number in reasons:
                yield [number, reasons[number], *row]

    def _bad_rows(self, progress: Progress) -> dict[int, str]:
        if self.source.kind is not Kind.GPS:
            return self.records.bad_rows
        from coride.tables.gps.archive import open_archive

        with open_archive() as archive:
            return archive.bad_rows(self.source, progress)


def assumptions(source: Source, positions: Floats) -> Iterator[str]:
    """What nothing in the file could settle, with the option that changes it."""
    if source.kind is Kind.PATHS and "lat_lon_path" not in source.layout.positions:
        path = source.layout.title(source.layout.positions["lon_lat_path"])
        yield f"{path} has longitude first, as in GeoJSON. If not, give --columns lat_lon_path={path}"
    if source.options.datum is Datum.WGS84 and (to_gcj02(positions[:1]) != positions[:1]).any():
        yield "Positions are WGS-84. If they are from a Chinese map or device, give --datum gcj02"
