"""The centre's end of `news`. Each change is encoded once, and consoles pull it, so a slow one holds up no other."""

import json
import secrets
from collections.abc import Iterator, Mapping
from itertools import takewhile
from typing import Any

from coride.centre.snapshot import Snapshot
from coride.taxibox.bridge.view import BoxesView
from coride.web.wire.catalogue import dumped
from coride.web.wire.news import DEVICE_PARTS, PARTS, TABLES, Own, Watch, motion_text
from coride.web.wire.plans import PlanSheet

_GONE, _FEWEST_GONE_KEPT = b"null", 200


class _Table:
    def __init__(self, kind: Any) -> None:
        self._kind = kind
        self._values: Mapping[Any, object] = {}
        self._rows: dict[Any, tuple[int, bytes]] = {}
        """In the order of their versions. One that has gone stays for a while, as null."""
        self.complete_from = 0

    def update(self, values: Mapping[Any, Any], version: int) -> None:
        old, self._values = self._values, values
        for key in [key for key, value in values.items() if old.get(key) is not value]:
            value = PlanSheet.of(values[key]) if self._kind is PlanSheet else values[key]
            self._put(key, version, dumped(self._kind, value))
        for key in old.keys() - values.keys():
            self._put(key, version, _GONE)
        if len(self._rows) > 2 * len(values) + _FEWEST_GONE_KEPT:  # by then, sending it whole costs no more
            self._forget_older_half()

    def since(self, version: int) -> bytes:
        rows = takewhile(lambda row: row[0] > version, reversed(self._rows.values()))
        return b"{%s}" % b",".join(text for _, text in rows)

    def _put(self, key: object, version: int, content: bytes) -> None:
        self._rows.pop(key, None)
        self._rows[key] = version, b"%s:%s" % (json.dumps(str(key)).encode(), content)

    def _forget_older_half(self) -> None:
        gone = [key for key in self._rows if key not in self._values]
        for key in gone[: len(gone) // 2]:
            self.complete_from = self._rows.pop(key)[0]


class Feed:
    """For one thread."""

    def __init__(self) -> None:
        self._run, self._version = secrets.token_hex(8), 0
        self._tables = {name: _Table(kind) for name, kind in TABLES.items()}
        self._parts: dict[str, tuple[int, object, bytes]] = {}
        self._latest: Snapshot | None = None
        self._motion = b""

    def news(self, watch: Watch, snapshot: Snapshot, boxes: BoxesView | None) -> bytes:
        """Snapshots must come in their order."""
        if self._latest is None or snapshot.fleet is not self._latest.fleet or snapshot.fault != self._latest.fault:
            self._update(snapshot, boxes)
        is_known = watch.run == self._run and all(watch.version >= each.complete_from for each in self._tables.values())
        since = watch.version if is_known else 0
        head = {"run": self._run, "version": self._version, "is_whole": not since, "has_gateway": boxes is not None}
        tables = (b'"%s":%s' % (name.encode(), table.since(since)) for name, table in self._tables.items())
        own = dumped(Own, Own(snapshot.detail, snapshot.undo, snapshot.redo))
        rest = b'"motion":"%s","own":%s,"parts":{%s}' % (self._motion, own, b",".join(self._parts_since(since)))
        return b"%s,%s,%s}" % (json.dumps(head).encode()[:-1], b",".join(tables), rest)

    def _parts_since(self, since: int) -> Iterator[bytes]:
        return (
            b'"%s":%s' % (name.encode(), text) for name, (version, _, text) in self._parts.items() if version > since
        )

    def _update(self, snapshot: Snapshot, boxes: BoxesView | None) -> None:
        before, self._latest, boxes = self._latest, snapshot, boxes or BoxesView()
        self._version += 1
        self._motion = motion_text(snapshot.fleet)
        rows: dict[str, Mapping[Any, object]] = {
            "jobs": snapshot.jobs,
            "boxes": boxes.boxes,
            "accepted": snapshot.accepted,
        }
        if before is None or before.fleet.listings is not snapshot.fleet.listings:
            rows["listings"] = dict(enumerate(snapshot.fleet.listings))
        for name, values in rows.items():
            self._tables[name].update(values, self._version)
        for source, parts in ((snapshot, PARTS), (boxes, DEVICE_PARTS)):
            for name, kind in parts.items():
                value = getattr(source, name)
                if name not in self._parts or (self._parts[name][1] is not value and self._parts[name][1] != value):
                    self._parts[name] = self._version, value, dumped(kind, value)
