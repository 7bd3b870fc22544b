"""The progress database as a file: creating it, and coping when it is corrupt, locked, too new or not writable."""

import shutil
import sqlite3
import sys
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TypeVar

from rucc_tui.library.files import Note, shown, unused

VERSION = 1

T = TypeVar("T")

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

# Earlier releases ignore these columns of `games`, and so can share the file.
_ADDED_COLUMNS = {"local_date": "TEXT", "abandoned": "INTEGER"}

_TABLES = ("games", "lessons", "settings")

_SECONDS_TO_WAIT_FOR_ANOTHER_COPY, _SECONDS_THAT_A_SCREEN_CAN_WAIT = 5, 0.5


class _TooNew(Exception):
    pass


class _Locked(Exception):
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
        self._reads_barred = self._writes_barred = False  # by another program's lock, when last tried
        self._last_read: dict[tuple[object, ...], list[Any]] = {}

    def read(self, sql: str, values: Sequence[object] = ()) -> list[Any]:
        """Under another program's lock, the rows as they were last seen."""
        rows = self._run(lambda db: db.execute(sql, values).fetchall(), writing=False)
        if rows is not None:
            self._last_read[sql, *values] = rows
            return list(rows)
        return list(self._last_read.get((sql, *values), [])) if self._reads_barred else []

    def write(self, sql: str, values: Sequence[object] = ()) -> None:
        self.change(lambda db: db.execute(sql, values).rowcount)

    def change(self, work: Callable[[sqlite3.Connection], T]) -> T | None:
        """Does all of `work` or none of it, with no other copy writing meanwhile. None if it could not be saved."""

        def transaction(db: sqlite3.Connection) -> T:
            db.execute("PRAGMA synchronous = NORMAL")  # one wait for the disk fewer at every move
            db.execute("BEGIN IMMEDIATE")
            done = work(db)
            db.execute("COMMIT")
            self.saving = True
            return done

        return self._run(transaction, writing=True)

    def start_afresh(self) -> Path | None:
        """Empties the database, and returns its backup. None if it could not, and then nothing has changed."""
        if not self._run(_version, writing=True):
            return None
        backup = unused(self.path.with_stem(f"{self.path.stem}-backup"))
        try:
            with closing(self._connect(writing=True)) as db:
                db.execute("BEGIN IMMEDIATE")  # so that no other copy saves between the backup and the clearing
                with closing(self._connect(writing=False)) as source, closing(sqlite3.connect(backup)) as copy:
                    shutil.copymode(self.path, backup)
                    source.backup(copy)
                # The file stays, so that a game still open in another copy cannot meet its id again.
                for table in _TABLES:
                    db.execute(f"DELETE FROM {table}")
                db.execute("COMMIT")
        except (OSError, sqlite3.Error) as error:
            with suppress(OSError):
                backup.unlink()
            self._note(f"Could not start afresh: {getattr(error, 'strerror', None) or error}.")
            return None
        self._last_read.clear()
        return backup

    def _run(self, work: Callable[[sqlite3.Connection], T], writing: bool) -> T | None:
        try:
            if writing:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            elif not self.path.exists():
                return None
            seen = self.path.stat() if self.path.exists() else None
            try:
                return self._execute(work, writing)
            except _Corrupt:
                if (
                    seen and self.path.exists() and self.path.stat().st_ino == seen.st_ino
                ):  # else another copy was first
                    self._set_aside()
                return self._execute(work, writing)
        except _Locked:
            self._writes_barred = True
            self._reads_barred |= not writing
            self._stop_saving(f"another program has locked {shown(self.path)}. What it holds is safe")
        except _TooNew:
            self._stop_saving(f"{shown(self.path)} is from a newer rucc-tui, and was left untouched")
        except (OSError, sqlite3.Error, _Corrupt) as error:
            self._stop_saving(f"{shown(self.path)}: {getattr(error, 'strerror', None) or error}")
        return None

    def _is_barred(self, writing: bool) -> bool:
        return self._writes_barred if writing else self._reads_barred

    def _connect(self, writing: bool) -> sqlite3.Connection:
        """A lock that has outlasted one wait is not waited for again."""
        seconds = _SECONDS_THAT_A_SCREEN_CAN_WAIT if _is_drawing_thread() else _SECONDS_TO_WAIT_FOR_ANOTHER_COPY
        if self._is_barred(writing):
            seconds = 0
        return sqlite3.connect(self.path, timeout=seconds, isolation_level=None)

    def _execute(self, work: Callable[[sqlite3.Connection], T], writing: bool) -> T:
        try:
            with closing(self._connect(writing)) as db:
                self._prepare(db, writing)
                done = work(db)
        except sqlite3.DatabaseError as error:
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                raise _Corrupt(error) from None
            if code == sqlite3.SQLITE_BUSY:
                raise _Locked from None
            raise
        if self._is_barred(writing):
            self._reads_barred = self._writes_barred = False
            self.saving = True
        return done

    def _prepare(self, db: sqlite3.Connection, writing: bool) -> None:
        if (version := _version(db)) > VERSION:
            raise _TooNew
        if not self._checked and db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
            raise _Corrupt("it is damaged")
        self._checked = True
        if version and not _missing_columns(db):
            return
        try:
            _bring_up_to_date(db)
        except sqlite3.OperationalError:
            if writing or not version:
                raise
            db.rollback()  # a file that cannot be written is read as if it had the columns
            blanks = "".join(f", NULL AS {name}" for name in _missing_columns(db))
            db.execute(f"CREATE TEMP VIEW games AS SELECT *{blanks} FROM main.games")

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


def _missing_columns(db: sqlite3.Connection) -> list[str]:
    present = {column[1] for column in db.execute("PRAGMA table_info(games)")}
    return [name for name in _ADDED_COLUMNS if name not in present]


def _bring_up_to_date(db: sqlite3.Connection) -> None:
    """Games saved without a date get it from the present time zone, once. That is the date their release showed."""
    db.execute("BEGIN IMMEDIATE")
    if not _version(db):  # another copy may have been first
        for statement in _SCHEMA:
            db.execute(statement)
    for name in _missing_columns(db):
        db.execute(f"ALTER TABLE games ADD COLUMN {name} {_ADDED_COLUMNS[name]}")
    db.execute("UPDATE games SET local_date = date(saved_at, 'unixepoch', 'localtime') WHERE local_date IS NULL")
    db.execute("COMMIT")


def _is_drawing_thread() -> bool:
    """Whether this thread runs an event loop. Line mode has none, and does not pay for importing asyncio."""
    if asyncio := sys.modules.get("asyncio"):
        with suppress(RuntimeError):
            asyncio.get_running_loop()
            return True
    return False


def _version(db: sqlite3.Connection) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])
