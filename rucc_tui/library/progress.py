"""What a player has done: games, best results, lessons and settings."""

import json
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from sqlite3 import Connection
from typing import TYPE_CHECKING, NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.library.database import Database
from rucc_tui.library.files import Note, home

if TYPE_CHECKING:
    from rucc_tui.library.packs import Level
    from rucc_tui.play.match import Match
    from rucc_tui.play.scoring import Result
    from rucc_tui.play.settings import Settings


class Saved(NamedTuple):
    """A game as the lists show it. It has no stars until it has been scored."""

    id: int
    saved_at: float
    level: str
    title: str
    questions: int
    assisted: bool
    stars: int | None
    score: int | None
    local_date: str | None = None
    has_ended: bool = True
    abandoned: bool | None = None  # by a restart

    @property
    def day(self) -> date:
        """When the game was last played, by the calendar of the place where that was."""
        return date.fromisoformat(self.local_date) if self.local_date else date.fromtimestamp(self.saved_at)


@dataclass
class Slot:
    """Where one game is saved. It has no row until the first move."""

    id: int | None = None
    revision: int = 0


_HAS_ENDED = """(stars IS NOT NULL OR instr(record, '"finished": true') > 0)"""
_COLUMNS = ", ".join(_HAS_ENDED if name == "has_ended" else name for name in Saved._fields)
_GIVE_STARS = "UPDATE games SET stars = ?, score = ? WHERE id = ? AND stars IS NULL"
_SHOWN = "shown"
_MISSES_THAT_TELL = {"last-longest": 1, "find-the-lie": 2}


def _puzzle_name(settings: "Settings") -> str:
    """The same for a puzzle however it was reached, and another once its level is edited."""
    from hashlib import sha256

    from rucc_tui.play.boards import options_of

    assert settings.puzzle
    puzzle = settings.puzzle
    what = [sorted(options_of(settings.board).items()), puzzle.goal, puzzle.answers, puzzle.question]
    return f"puzzle {sha256(json.dumps(what).encode()).hexdigest()[:24]}"


def _write_game(db: Connection, slot: Slot, row: dict[str, object]) -> Slot:
    """Returns where the game is now. Saving the same record again changes nothing, not even its date."""
    revision, record = db.execute("SELECT revision, record FROM games WHERE id = ?", (slot.id,)).fetchone() or (0, "")
    if record == row["record"]:
        return Slot(slot.id, revision)
    is_ours = record and revision == slot.revision
    row = row | {"id": slot.id if is_ours else None, "revision": slot.revision + 1}
    sql = f"INSERT OR REPLACE INTO games ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})"
    return Slot(db.execute(sql, list(row.values())).lastrowid, slot.revision + 1)


class Progress:
    def __init__(self, note: Note = lambda _: None, level: "Callable[[str], Level | None]" = lambda _: None) -> None:
        """`level` finds a level by its key, so that wins on a board that it no longer has can be told apart."""
        self._level = level
        self._is_current: dict[tuple[int, float], bool] = {}
        self._db = Database(home() / "progress.db", note)

    @property
    def saving(self) -> bool:
        return self._db.saving

    def save(self, slot: Slot, match: "Match", result: "Result | None" = None) -> None:
        """If another copy of the program has played on in this game, both lines of play are kept."""
        from rucc_tui.play import records  # the home screen does without it

        story, record, now = match.settings.story, records.dumps(match), time.time()
        row = {"saved_at": now, "local_date": date.fromtimestamp(now).isoformat(), "abandoned": None, "record": record}
        row |= {"level": story.key, "title": story.title, "questions": match.asked, "assisted": match.assisted}

        def write(db: Connection) -> Slot:
            written = _write_game(db, slot, row)
            if result:
                db.execute(_GIVE_STARS, (result.stars, result.score, written.id))
            return written

        if written := self._db.change(write):
            slot.id, slot.revision = written.id, written.revision

    def show_solution(self, settings: "Settings") -> None:
        """The player has seen how this puzzle is solved, so no later win of it is unaided."""
        if settings.puzzle:
            self.remember(_puzzle_name(settings), _SHOWN)

    def miss(self, settings: "Settings") -> None:
        """Where a puzzle has few possible replies, enough wrong ones give it away."""
        if settings.puzzle and (state := self.setting(_puzzle_name(settings), "0")).isdecimal():
            given_away = int(state) + 1 == _MISSES_THAT_TELL.get(settings.puzzle.goal)
            self.remember(_puzzle_name(settings), _SHOWN if given_away else str(int(state) + 1))

    def as_opened(self, match: "Match") -> "Match":
        """Assisted, if it is a puzzle whose solution the player has seen."""
        shown = match.settings.puzzle and not match.ending and self.setting(_puzzle_name(match.settings)) == _SHOWN
        return match.hinted() if shown else match

    def discard(self, slot: Slot) -> None:
        """Forget a game that the player chose to restart, unless another copy has played on in it."""
        self._db.write("DELETE FROM games WHERE id = ? AND revision = ? AND stars IS NULL", (slot.id, slot.revision))

    def open(self, game_id: int) -> "tuple[Match, Slot]":
        from rucc_tui.play import records

        for record, revision in self._db.read("SELECT record, revision FROM games WHERE id = ?", (game_id,)):
            return records.loads(record), Slot(game_id, revision)
        raise GameError("That game is no longer saved.")

    def start_afresh(self) -> Path | None:
        """Returns where the old progress is kept, or None if nothing could be changed."""
        return self._db.start_afresh()

    def counts(self, game: Saved) -> bool:
        """False once a pack's author has given that game's level another board."""
        if "/" not in game.level or (level := self._level(game.level)) is None:
            return True
        if (known := self._is_current.get((game.id, game.saved_at))) is not None:
            return known
        for (record,) in self._db.read("SELECT record FROM games WHERE id = ?", (game.id,)):
            with suppress(ValueError, TypeError, KeyError, AttributeError):
                return self._is_current.setdefault((game.id, game.saved_at), level.was_played_in(json.loads(record)))
        return True

    def wins(self) -> list[Saved]:
        return [game for game in self.games() if game.level and game.stars and self.counts(game)]

    def games(self) -> list[Saved]:
        """The latest first."""
        return [Saved(*row) for row in self._db.read(f"SELECT {_COLUMNS} FROM games ORDER BY saved_at DESC, id DESC")]

    def unfinished(self) -> Saved | None:
        return next((game for game in self.games() if not game.has_ended), None)

    def best(self, assisted: bool = False) -> dict[str, Saved]:
        """The best win on each level. Assisted games are counted apart."""
        wins = [game for game in self.wins() if game.assisted == assisted]
        return {game.level: game for game in sorted(wins, key=lambda game: (game.stars, game.score))}

    def levels_done(self) -> set[str]:
        return {game.level for game in self.wins()}

    def lessons_done(self) -> set[str]:
        return {lesson for (lesson,) in self._db.read("SELECT id FROM lessons")}

    def finish_lesson(self, lesson: str) -> None:
        self._db.write("INSERT OR IGNORE INTO lessons VALUES (?)", (lesson,))

    def setting(self, name: str, default: str = "") -> str:
        rows = self._db.read("SELECT value FROM settings WHERE name = ?", (name,))
        return str(rows[0][0]) if rows else default

    def settings_from(self, prefix: str) -> dict[str, str]:
        """Those whose names start so, by the rest of the name. The one that was set longest ago comes first."""
        sql = "SELECT name, value FROM settings WHERE substr(name, 1, ?) = ? ORDER BY rowid"
        return {name.removeprefix(prefix): str(value) for name, value in self._db.read(sql, (len(prefix), prefix))}

    def forget(self, name: str) -> None:
        self._db.write("DELETE FROM settings WHERE name = ?", (name,))

    def remember(self, name: str, value: str) -> None:
        self._db.write("INSERT OR REPLACE INTO settings VALUES (?, ?)", (name, value))
