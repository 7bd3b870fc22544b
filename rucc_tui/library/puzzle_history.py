"""What the saved games say about the daily set and the endless puzzles."""

from collections.abc import Sequence
from datetime import date
from itertools import count
from typing import NamedTuple

from rucc_tui.engine.dice import Dice
from rucc_tui.library.progress import Progress, Saved
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.puzzles.scenes import scene_number
from rucc_tui.play.setup.settings import Goal, Settings

_WINS_A_GRADE = 3
_MOST_MISSES_DRAWN = 3
_SCENES_BEFORE_A_REPEAT = 14 * len(Grade)

# Where only ASCII can be written, these become * + x o.
CLEAN, HELPED, MISSED, UNSOLVED = "★", "✓", "✗", "○"


class Tries(NamedTuple):
    """How one daily puzzle has gone, up to its first win."""

    misses: int
    win: Saved | None
    is_under_way: bool

    @property
    def picture(self) -> str:
        """
        >>> Tries(2, None, False).picture, Tries(5, None, False).picture
        ('✗✗○', '5✗○')
        """
        misses = MISSED * self.misses if self.misses <= _MOST_MISSES_DRAWN else f"{self.misses}{MISSED}"
        if self.win is None:
            return misses + UNSOLVED
        return misses + (HELPED if self.win.assisted else CLEAN)

    @property
    def words(self) -> str:
        if self.win is None:
            if self.is_under_way:
                return "in progress"
            return "not solved yet" if self.misses else "not tried"
        if self.win.assisted:
            return "solved with help"
        return f"solved at try {self.misses + 1}" if self.misses else "solved"


class Daily:
    """One day's puzzles. `games` has the latest first."""

    def __init__(self, games: Sequence[Saved], day: date) -> None:
        self.day = day
        self._dailies = [(game, *which) for game in reversed(games) if (which := fresh.which_daily(game.level))]

    def tries(self, grade: Grade) -> Tries:
        misses, is_under_way = 0, False
        for game, day, of_grade in self._dailies:
            if (day, of_grade) != (self.day, grade):
                continue
            if game.stars:
                return Tries(misses, game, False)
            if game.stars == 0:
                misses += 1
            if game.level == fresh.daily_key(day, grade):  # the day's v2 puzzle is not on offer
                is_under_way = game.is_under_way
        return Tries(misses, None, is_under_way)

    @property
    def unsolved(self) -> list[Grade]:
        return [grade for grade in Grade if self.tries(grade).win is None]

    @property
    def next_grade(self) -> Grade | None:
        return min(self.unsolved, default=None)

    @property
    def days_kept(self) -> set[date]:
        """The days on which one of that day's own puzzles was solved, by the player's calendar at the time."""
        return {day for game, day, _ in self._dailies if game.stars and game.day == day}

    @property
    def streak(self) -> int:
        """The days kept in a row. This day does not break the streak until it is over."""
        days_ago = {(self.day - day).days for day in self.days_kept}
        first = 0 if 0 in days_ago else 1
        return next(ago for ago in count(first) if ago not in days_ago) - first

    @property
    def to_paste(self) -> str:
        """A trail from the easy puzzle to the hard one. It shows how each went, and nothing of the puzzles."""
        trail = " ── ".join(self.tries(grade).picture for grade in Grade)
        line = f"rucc-tui {self.day}  easy {trail} hard"
        return f"{line}  streak {self.streak}" if self.streak else line


def level_of_play(games: Sequence[Saved]) -> Grade:
    """Only first tries count. Three clean wins at the player's grade go up one, and a miss takes a win back."""
    points, seen = 0, set()
    for game in reversed(games):
        if (found := fresh.FRESH_ID.fullmatch(game.level)) and game.stars is not None and game.level not in seen:
            seen.add(game.level)
            grade, level = fresh.grade_named(found[2]), points // _WINS_A_GRADE
            if game.stars and not game.assisted:
                points = min(points + 1, _WINS_A_GRADE * len(Grade) - 1) if grade >= level else points
            elif grade <= level:
                points = max(points - 1, 0)
    return Grade(points // _WINS_A_GRADE)


def endless(games: Sequence[Saved], kind: Goal | None, grade: Grade | None, seed: int) -> Settings:
    """Left to chance, half are deductions."""
    dice = Dice(f"kind {seed}")
    kind = kind or (Goal.DEDUCE if dice.randrange(2) else dice.choice(fresh.KINDS[1:]))
    return fresh.fresh(seed, kind, level_of_play(games) if grade is None else grade)


def unseen_seed(games: Sequence[Saved], seed: int) -> int:
    """The first seed from this one on whose scene is not among those of the latest endless puzzles."""
    found = (fresh.FRESH_ID.fullmatch(game.level) for game in games)
    titles = dict.fromkeys(scene_number(int(one[3])).title for one in found if one)
    latest = list(titles)[:_SCENES_BEFORE_A_REPEAT]
    return next(later for later in count(seed) if scene_number(later).title not in latest)


def next_endless(progress: Progress, seed: int) -> Settings:
    """Of the kind and grade that the player last chose in the app."""
    kind, grade = progress.setting("endless kind"), progress.setting("endless grade").upper()
    games, goal = progress.games(), Goal(kind) if kind in fresh.KINDS else None
    return endless(games, goal, Grade.__members__.get(grade), unseen_seed(games, seed))
