"""A console's end of `news`: the centre as it was last heard of."""

from collections.abc import Mapping
from typing import Any

from coride.centre.snapshot import Selection, Snapshot
from coride.fares.pricing import Pricing
from coride.model.taxi import Listing, Taxi
from coride.roads.city import City
from coride.roads.travel import TravelTable
from coride.taxibox.bridge.view import BoxesView
from coride.web.wire.catalogue import adapter
from coride.web.wire.news import DEVICE_PARTS, PARTS, TABLES, Own, Watch, fleet_of
from coride.web.wire.plans import PlanSheet


class Mirror:
    """What has not changed stays the same object, which is how the panels know that they need not draw it again."""

    def __init__(self, city: City, travel: TravelTable, pricing: Pricing) -> None:
        self.city, self.travel, self.pricing = city, travel, pricing
        self._run, self._version, self._notices_before = "", 0, 0
        self._tables: dict[str, dict[str, Any]] = {name: {} for name in TABLES}
        self._parts: dict[str, Any] = {}
        self._listings: tuple[Listing, ...] = ()
        self._taxis: tuple[Taxi, ...] = ()
        self.boxes: BoxesView | None = None

    def watch(self, selection: Selection) -> Watch:
        return Watch(self._run, self._version, selection)

    def take(self, news: Mapping[str, Any]) -> Snapshot:
        if news["run"] != self._run and self._parts.get("notices"):  # a restarted centre numbers them from 1 again
            self._notices_before = self._parts["notices"][-1].number
        self._run, self._version = news["run"], news["version"]
        self._take_parts(news["parts"])
        for name in TABLES:
            self._take_rows(name, news[name], news["is_whole"])
        if news["listings"] or news["is_whole"]:
            self._listings = tuple(self._tables["listings"][str(taxi)] for taxi in range(len(self._tables["listings"])))
            self._taxis = tuple(listing.taxi for listing in self._listings)
        devices = {name: self._parts[name] for name in DEVICE_PARTS}
        self.boxes = BoxesView(self._tables["boxes"], **devices) if news["has_gateway"] else None
        return Snapshot(
            city=self.city, fleet=fleet_of(news["motion"], self._listings, self._taxis), jobs=self._tables["jobs"],
            accepted={int(number): plan for number, plan in self._tables["accepted"].items()},
            **adapter(Own).validate_python(news["own"])._asdict(), **{name: self._parts[name] for name in PARTS},
        )  # fmt: skip

    def _take_parts(self, parts: Mapping[str, object]) -> None:
        for name, kind in (PARTS | DEVICE_PARTS).items():
            if name in parts:
                self._parts[name] = adapter(kind).validate_python(parts[name])
        if "notices" in parts:
            later = self._notices_before
            self._parts["notices"] = tuple(each._replace(number=each.number + later) for each in self._parts["notices"])
        self.pricing.terms = self._parts["settings"].terms

    def _take_rows(self, name: str, rows: Mapping[str, object], is_whole: bool) -> None:
        if not (rows or is_whole):
            return
        table, read = {} if is_whole else self._tables[name].copy(), adapter(TABLES[name]).validate_python
        for key, row in reversed(list(rows.items())):  # they come newest first
            if row is None:
                table.pop(key, None)
            else:
                value = read(row)
                table[key] = value.priced(self.travel, self.pricing) if isinstance(value, PlanSheet) else value
        self._tables[name] = table
