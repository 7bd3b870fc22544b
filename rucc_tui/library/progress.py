"""What a player has done: games, best results, lessons and settings."""

import json
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from sqlite3 import Connection
from typing import TYPE_CHECKING, NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.library.database import Database
from rucc_tui.library.files import Note, home
from rucc_tui.play.text.sentences import quoted

if TYPE_CHECKING:
    from rucc_tui.library.packs import Level
    from rucc_tui.play.scoring.score import Result
    from rucc_tui.play.setup.settings import Settings
    from rucc_tui.play.turns.match import Match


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

    @property
    def is_under_way(self) -> bool:
        return not (self.has_ended or self.abandoned)


@dataclass
class Slot:
    """Where one game is saved. It has no row until the first move."""

    id: int | None = None
    revision: int = 0


_HAS_ENDED = """(stars IS NOT NULL OR instr(record, '"finished": true') > 0)"""
_COLUMNS = ", ".join(_HAS_ENDED if name == "has_ended" else name for name in Saved._fields)
_GIVE_STARS = "UPDATE games SET stars = ?, score = ? WHERE id = ? AND stars IS NULL"
_SETTINGS_FROM = "SELECT name, value FROM settings WHERE instr(name, ?) = 1 ORDER BY rowid"
_REMEMBER = "INSERT OR REPLACE INTO settings VALUES (?, ?)"
_FORGET = "DELETE FROM settings WHERE name = ?"
_SHOWN = "shown"
_MISSES_THAT_TELL = {"last-longest": 1, "find-the-lie": 2}


def _puzzle_name(settings: "Settings") -> str:
    """The same for a puzzle however it was reached, and another once its level is edited."""
    from hashlib import sha256

    from rucc_tui.play.setup.boards import options_of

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


def _by_rest_of_name(rows: Iterable[tuple[str, object]], prefix: str) -> dict[str, str]:
    return {name.removeprefix(prefix): str(value) for name, value in rows}


def _latest(games: list[Saved]) -> dict[str, Saved]:
    """The last game of each level or puzzle. `games` has the latest first."""
    return {game.level: game for game in reversed(games) if game.level}


class Progress:
    def __init__(self, note: Note = lambda _: None, level: "Callable[[str], Level | None]" = lambda _: None) -> None:
        """`level` finds a level by its key, so that wins on a board that it no longer has can be told apart."""
        self._note, self._level = note, level
        self._is_current: dict[tuple[int, float], bool] = {}
        self._unreadable: set[int] = set()
        self._db = Database(home() / "progress.db", note)

    @property
    def saving(self) -> bool:
        return self._db.saving

    def save(self, slot: Slot, match: "Match", result: "Result | None" = None) -> None:
        """If another copy of the program has played on in this game, both lines of play are kept.

        A game that has ended may be saved first and scored later.
        """
        from rucc_tui.play.sharing import records  # the home screen does without it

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

        self._remember_help(match)

    def score(self, game: Saved) -> None:
        """Gives a game that has ended its stars. That can take a long search."""
        from rucc_tui.play.scoring.score import result

        try:
            scored = result(self.open(game.id)[0])
        except GameError:
            self._unreadable.add(game.id)
        else:
            self._db.write(_GIVE_STARS, (scored.stars, scored.score, game.id))

    def score_levels(self) -> None:
        """For a command that needs every level's stars: the player may have quit before they were worked out."""
        for game in self.unscored():
            if game.level:
                self._note(f"Working out the stars of your last game of {quoted(game.title)}…")
                self.score(game)

    def unscored(self) -> list[Saved]:
        """The games that have ended and still wait for their stars."""
        waiting = (game for game in self.games() if game.has_ended and game.stars is None)
        return [game for game in waiting if game.id not in self._unreadable]

    def _remember_help(self, match: "Match") -> None:
        if match.assisted and not self._was_helped(match.settings):
            self.show_solution(match.settings)

    def _was_helped(self, settings: "Settings") -> bool:
        return settings.puzzle is not None and self.setting(_puzzle_name(settings)) == _SHOWN

    def show_solution(self, settings: "Settings") -> None:
        """The player has seen some of how this puzzle is solved, so no later win of it is unaided."""
        if settings.puzzle:
            self.remember(_puzzle_name(settings), _SHOWN)

    def miss(self, settings: "Settings") -> None:
        """Where a puzzle has few possible replies, enough wrong ones give it away."""
        if not (puzzle := settings.puzzle):
            return

        def count(rows: dict[str, str]) -> dict[str, str]:
            if not (state := rows.get("", "0")).isdecimal():
                return rows
            misses = int(state) + 1
            return {"": _SHOWN if misses == _MISSES_THAT_TELL.get(puzzle.goal) else str(misses)}

        self.revise(_puzzle_name(settings), count)

    def as_opened(self, match: "Match") -> "Match":
        """Assisted, if it is a puzzle with which the player has had help."""
        return match.hinted() if not match.ending and self._was_helped(match.settings) else match

    def abandon(self, slot: Slot, match: "Match") -> None:
        """Stop offering a game that the player chose to restart, unless another copy has played on in it."""
        self._db.write("UPDATE games SET abandoned = 1 WHERE id = ? AND revision = ?", (slot.id, slot.revision))
        self._remember_help(match)

    def take_up(self, slot: Slot) -> None:
        """Offer an abandoned game again."""
        self._db.write("UPDATE games SET abandoned = NULL WHERE id = ? AND abandoned", (slot.id,))

    def discard(self, slot: Slot) -> None:
        """Forget a game that the player chose to restart, unless another copy has played on in it."""
        sql = f"DELETE FROM games WHERE id = ? AND revision = ? AND NOT {_HAS_ENDED}"
        self._db.write(sql, (slot.id, slot.revision))

    def open(self, game_id: int) -> "tuple[Match, Slot]":
        from rucc_tui.play.sharing import records

        for record, revision in self._db.read("SELECT record, revision FROM games WHERE id = ?", (game_id,)):
            return records.loads(record), Slot(game_id, revision)
        raise GameError("That game is no longer saved.")

    def where_left(self, key: str) -> "tuple[Match, Slot] | None":
        """The game to go on with when this level or puzzle is chosen. A wrong reply leaves its notes for a new try."""
        game = _latest(self.games()).get(key)
        if game is None or game.abandoned or game.stars or not self.counts(game):
            return None
        with suppress(GameError):
            match, slot = self.open(game.id)
            if not match.ending:
                return match, slot
            if match.ending.unspoilt:
                return replace(match, call=None), Slot()
        return None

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
        """The latest game to offer. One that was restarted, or whose level has been played since, is passed over."""
        games = self.games()
        latest = _latest(games)
        return next((game for game in games if game.is_under_way and latest.get(game.level, game) is game), None)

    def under_way(self) -> dict[str, Saved]:
        """The unfinished game of each level or puzzle that has one."""
        return {key: game for key, game in _latest(self.games()).items() if game.is_under_way and self.counts(game)}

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
        return _by_rest_of_name(self._db.read(_SETTINGS_FROM, (prefix,)), prefix)

    def revise(self, prefix: str, change: Callable[[dict[str, str]], dict[str, str]]) -> dict[str, str] | None:
        """Replaces `settings_from(prefix)` by what `change` makes of it, in one step. None if that was not saved."""

        def write(db: Connection) -> dict[str, str]:
            before = _by_rest_of_name(db.execute(_SETTINGS_FROM, (prefix,)), prefix)
            after = change(dict(before))
            db.executemany(_FORGET, [(prefix + name,) for name in before if name not in after])
            db.executemany(_REMEMBER, [(prefix + name, value) for name, value in after.items() - before.items()])
            return after

        return self._db.change(write)

    def forget(self, name: str) -> None:
        self._db.write(_FORGET, (name,))

    def remember(self, name: str, value: str) -> None:
        self._db.write(_REMEMBER, (name, value))
