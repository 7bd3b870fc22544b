"""The progress database as a file: creating it, and coping when it is corrupt, too new or not writable."""

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from rucc_tui.library.files import Note, shown, unused

VERSION = 1

_SCHEMA = (
    """CREATE TABLE games (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        revision INTEGER NOT NULL,
        saved_at REAL NOT NULL,
        level TEXT NOT NULL,
        title TEXT NOT NULL,
        questions INTEGER NOT NULL,
        assisted INTEGER NOT NULL,
        stars INTEGER,
        score INTEGER,
        record TEXT NOT NULL)""",
    "CREATE TABLE lessons (id TEXT PRIMARY KEY)",
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    f"PRAGMA user_version = {VERSION}",
)

_SECONDS_TO_WAIT_FOR_ANOTHER_COPY = 5


class Done(NamedTuple):
    rows: list[Any]
    changed: int
    last_id: int


class _TooNew(Exception):
    pass


class _Corrupt(Exception):
    pass


class Database:
    """Never raises: trouble goes to `note`, once for each cause, and play goes on. Safe to use from any thread."""

    def __init__(self, path: Path, note: Note) -> None:
        self.path, self._note = path, note
        self.saving = True
        self._checked = False
        self._said: set[str] = set()

    def read(self, sql: str, values: Sequence[object] = ()) -> list[Any]:
        done = self._run(sql, values, writing=False)
        return done.rows if done else []

    def write(self, sql: str, values: Sequence[object] = ()) -> Done | None:
        done = self._run(sql, values, writing=True)
        self.saving = done is not None
        return done

    def _run(self, sql: str, values: Sequence[object], writing: bool) -> Done | None:
        try:
            if writing:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            elif not self.path.exists():
                return None
            seen = self.path.stat() if self.path.exists() else None
            try:
                return self._execute(sql, values)
            except _Corrupt:
                if (
                    seen and self.path.exists() and self.path.stat().st_ino == seen.st_ino
                ):  # else another copy was first
                    self._set_aside()
                return self._execute(sql, values)
        except _TooNew:
            self._stop_saving(f"{shown(self.path)} is from a newer rucc-tui, and was left untouched")
        except (OSError, sqlite3.Error, _Corrupt) as error:
            self._stop_saving(f"{shown(self.path)}: {getattr(error, 'strerror', None) or error}")
        return None

    def _execute(self, sql: str, values: Sequence[object]) -> Done:
        try:
            with closing(
                sqlite3.connect(self.path, timeout=_SECONDS_TO_WAIT_FOR_ANOTHER_COPY, isolation_level=None)
            ) as db:
                self._prepare(db)
                db.execute("PRAGMA synchronous = NORMAL")  # one wait for the disk fewer at every move
                cursor = db.execute(sql, values)
                return Done(cursor.fetchall(), cursor.rowcount, cursor.lastrowid or 0)
        except sqlite3.DatabaseError as error:
            if getattr(error, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                raise _Corrupt(error) from None
            raise

    def _prepare(self, db: sqlite3.Connection) -> None:
        if (version := _version(db)) > VERSION:
            raise _TooNew
        if not self._checked and db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
            raise _Corrupt("it is damaged")
        self._checked = True
        if not version:
            db.execute("BEGIN IMMEDIATE")
            if not _version(db):  # another copy may have been first
                for statement in _SCHEMA:
                    db.execute(statement)
            db.execute("COMMIT")

    def _set_aside(self) -> None:
        aside = unused(self.path.with_stem(f"{self.path.stem}-corrupt"))
        self.path.rename(aside)
        journal = Path(f"{self.path}-journal")
        if journal.exists():
            journal.rename(f"{aside}-journal")
        self._note(f"The progress file was corrupt. It is kept as {shown(aside)}, and a new one is started.")

    def _stop_saving(self, cause: str) -> None:
        self.saving = False
        if cause not in self._said:
            self._said.add(cause)
            self._note(f"Not saving progress: {cause}.")


def _version(db: sqlite3.Connection) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])
