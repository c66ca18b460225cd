"""The devices' own database, beside the centre's: every record that was acknowledged, and what outlives a restart."""

import json
import os
import sqlite3
from collections.abc import Collection
from dataclasses import asdict
from pathlib import Path
from typing import Any

from coride.centre.store.database import StoreFault, insert
from coride.centre.store.folder import DEVICES
from coride.centre.store.rows import as_json
from coride.model.units import Seconds
from coride.taxibox.reports import Record

VERSION = 1
_SCHEMA = f"""
    PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; BEGIN IMMEDIATE;
    CREATE TABLE IF NOT EXISTS records (
        key TEXT NOT NULL UNIQUE, device TEXT NOT NULL, time INTEGER NOT NULL, kind TEXT NOT NULL, content TEXT NOT NULL
    );
    CREATE INDEX IF NOT EXISTS records_by_time ON records (time);
    CREATE TABLE IF NOT EXISTS notes (
        kind TEXT NOT NULL, name TEXT NOT NULL, content TEXT NOT NULL, PRIMARY KEY (kind, name)
    ) WITHOUT ROWID;
    PRAGMA user_version={VERSION}; COMMIT
"""
_AT_ONCE = 2000


class Logbook:
    """Changes wait until `commit`, and stay waiting if that fails. Contents are JSON."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / DEVICES
        self._records: dict[str, Record] = {}
        self._notes: dict[tuple[str, str], object] = {}
        self._expired: Seconds | None = None
        try:
            os.close(os.open(self._path, os.O_CREAT | os.O_WRONLY, 0o600))
            self._database = sqlite3.connect(self._path, isolation_level=None, check_same_thread=False)
        except (OSError, sqlite3.Error) as error:
            raise StoreFault(f"{self._path}: cannot be opened ({error})") from None
        try:
            self._set_up()
        except BaseException:
            self.close()
            raise

    def _set_up(self) -> None:
        try:
            if (version := self._database.execute("PRAGMA user_version").fetchone()[0]) > VERSION:
                raise StoreFault(f"{self._path}: schema {version} is from a newer coRide")
            self._database.executescript(_SCHEMA)
        except sqlite3.DatabaseError as error:
            remedy = "If it is damaged, move it aside: requests and money are not in it"
            raise StoreFault(f"{self._path}: cannot be used ({error}). {remedy}") from None

    def close(self) -> None:
        self._database.close()

    def known(self, keys: Collection[str]) -> set[str]:
        query = "SELECT json_group_array(key) FROM records WHERE key IN (SELECT value FROM json_each(?))"
        try:
            stored = json.loads(self._database.execute(query, [as_json(list(keys))]).fetchone()[0]) if keys else ()
        except sqlite3.DatabaseError:  # an alarm must get through all the same; the commit will tell of the fault
            stored = ()
        return {*stored, *(key for key in keys if key in self._records)}

    def notes(self, kind: str) -> dict[str, Any]:
        found = self._database.execute("SELECT name, content FROM notes WHERE kind = ?", [kind])
        return {name: json.loads(content) for name, content in found}

    def enter(self, record: Record) -> None:
        self._records[record.key] = record

    def note(self, kind: str, name: str, content: object) -> None:
        """None strikes it out."""
        self._notes[kind, name] = content

    def expire(self, before: Seconds) -> None:
        self._expired = before

    def commit(self) -> None:
        """Raises StoreFault."""
        if not (self._records or self._notes or self._expired):
            return
        try:
            with self._database:
                self._database.execute("BEGIN IMMEDIATE")
                self._write()
        except sqlite3.DatabaseError as error:
            raise StoreFault(f"{self._path}: cannot be written ({error})") from None
        self._records, self._notes, self._expired = {}, {}, None

    def _write(self) -> None:
        insert(self._database, "INSERT OR IGNORE INTO records", [_row(record) for record in self._records.values()])
        notes = [(*name, as_json(content)) for name, content in self._notes.items() if content is not None]
        insert(self._database, "REPLACE INTO notes", notes)
        struck = [name for name, content in self._notes.items() if content is None]
        self._database.executemany("DELETE FROM notes WHERE kind = ? AND name = ?", struck)
        if self._expired:
            old = "SELECT rowid FROM records WHERE time < ? LIMIT ?"
            self._database.execute(f"DELETE FROM records WHERE rowid IN ({old})", [self._expired, _AT_ONCE])


def _row(record: Record) -> tuple[object, ...]:
    content = {name: value for name, value in asdict(record).items() if not isinstance(value, bytes)}
    return content.pop("key"), content.pop("device"), content.pop("time"), type(record).__name__, as_json(content)
