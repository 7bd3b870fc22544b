"""What the saved games say about the daily set and the endless puzzles."""

from collections.abc import Sequence
from datetime import date, timedelta

from rucc_tui.engine.dice import Dice
from rucc_tui.library.progress import Progress, Saved
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.settings import Goal, Settings
from rucc_tui.play.text import counted

_WINS_A_GRADE = 3


def _attempts(games: Sequence[Saved], key: str) -> list[Saved]:
    """The finished ones, in order, up to the first win. `games` has the latest first."""
    finished = [game for game in reversed(games) if game.level == key and game.stars is not None]
    return finished[: next((count for count, game in enumerate(finished, 1) if game.stars), None)]


class Daily:
    def __init__(self, games: Sequence[Saved], day: date) -> None:
        self._games, self.day = [game for game in games if fresh.DAILY_ID.fullmatch(game.level)], day

    def is_solved(self, grade: Grade) -> bool:
        return any(game.stars for game in _attempts(self._games, fresh.daily_key(self.day, grade)))

    @property
    def next_grade(self) -> Grade | None:
        return next((grade for grade in Grade if not self.is_solved(grade)), None)

    def outcome(self, grade: Grade) -> str:
        tries = _attempts(self._games, fresh.daily_key(self.day, grade))
        if not self.is_solved(grade):
            return "not solved" if tries else "not tried"
        if tries[-1].assisted:
            return "solved with help"
        return "solved" if len(tries) == 1 else f"solved at try {len(tries)}"

    @property
    def streak(self) -> int:
        """The days in a row on which one of that day's puzzles was solved. Today does not break it until it is over."""
        days = set()
        for game in self._games:
            played = date.fromtimestamp(game.saved_at)
            if game.stars and game.level in [fresh.daily_key(played, grade) for grade in Grade]:
                days.add(played)
        last, count = self.day if self.day in days else self.day - timedelta(1), 0
        while last - timedelta(count) in days:
            count += 1
        return count

    @property
    def to_paste(self) -> str:
        """Says how it went, and nothing of the puzzles."""
        outcomes = ", ".join(f"{grade.word} {self.outcome(grade)}" for grade in Grade)
        return f"rucc-tui {self.day}: {outcomes}. Streak: {counted(self.streak, 'day')}."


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


def next_endless(progress: Progress, seed: int) -> Settings:
    """Of the kind and grade that the player last chose in the app."""
    kind, grade = progress.setting("endless kind"), progress.setting("endless grade").upper()
    return endless(progress.games(), Goal(kind) if kind in fresh.KINDS else None, Grade.__members__.get(grade), seed)
