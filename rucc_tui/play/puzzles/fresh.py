"""Puzzles made on demand, of a chosen kind and grade. Each has a `v2-` ID, which is also its key in the progress."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.boards import AnyBoard
from rucc_tui.play.games.game import Question
from rucc_tui.play.puzzles import deductions, mining
from rucc_tui.play.puzzles.grading import grade
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.settings import Goal, Puzzle, Settings, Story
from rucc_tui.play.text import listed, quoted

KINDS = (Goal.DEDUCE, *mining.MINED)

# Small enough to be made within a second. The larger ones are in a pack.
_BOARDS = {
    Grade.EASY: (RuccBoard(5, 2, 1), RuccBoard(6, 2, 1), RuccBoard(7, 3, 1)),
    Grade.MEDIUM: (RuccBoard(7, 3, 1), RuccBoard(8, 3, 1), RuccBoard(8, 2, 2), RuccBoard(9, 3, 2)),
    Grade.HARD: (RuccBoard(8, 3, 2), RuccBoard(9, 3, 2)),
}
_ENDGAME_BOARDS: dict[Grade, tuple[AnyBoard, ...]] = {
    Grade.EASY: (RuccBoard(4, 2, 1), RuccBoard(5, 3, 0), RuccBoard(6, 3, 0)),
    Grade.MEDIUM: (RuccBoard(5, 2, 1), RuccBoard(5, 3, 1), UlamBoard(10, 1)),
    Grade.HARD: (RuccBoard(5, 2, 1), RuccBoard(4, 2, 2), UlamBoard(10, 1)),
}
_GRADES = "|".join(one.word for one in Grade)
FRESH_ID = re.compile(rf"v2-({'|'.join(KINDS)})-({_GRADES})-([0-9]{{1,19}})")
DAILY_ID = re.compile(rf"v2-daily-([0-9]{{8}})-({_GRADES})")


def kind_named(name: str) -> Goal:
    if name.casefold() not in KINDS:
        raise GameError(f"There is no kind of puzzle called {quoted(name)}. Choose {listed(KINDS, 'or')}.")
    return Goal(name.casefold())


def grade_named(name: str) -> Grade:
    if name.upper() not in Grade.__members__:
        raise GameError(f"The grade is easy, medium or hard, not {quoted(name)}.")
    return Grade[name.upper()]


def fresh(seed: int, kind: Goal, wanted: Grade) -> Settings:
    dice = Dice(f"{kind} {wanted.word} {seed}")
    settings = next(one for one in _candidates(kind, wanted, dice) if one and grade(one) is wanted)
    story = Story(f"v2-{kind}-{wanted.word}-{seed}", f"{mining.TITLES[kind]} ({wanted.word})")
    return replace(settings, seed=seed, story=story)


def _candidates(kind: Goal, wanted: Grade, dice: Dice) -> Iterator[Settings | None]:
    while True:
        if kind in (Goal.FINISH, Goal.LAST_LONGEST):
            yield from mining.endgames(dice.choice(_ENDGAME_BOARDS[wanted]), kind, dice)
        elif kind is Goal.IS_IT_SETTLED:
            yield mining.attempt(kind, wanted, dice)
        else:
            yield deduction(dice.choice(_BOARDS[wanted]), wanted, dice, kind)


def deduction(board: RuccBoard, wanted: Grade, dice: Dice, kind: Goal = Goal.DEDUCE) -> Settings | None:
    if (position := deductions.attempt(board, wanted, dice)) is None:
        return None
    answers = tuple((Question(pair), yes) for pair, yes in position.answers)
    return Settings(board, opponent="ruthless", puzzle=Puzzle(kind, answers))


def daily_key(day: date, wanted: Grade) -> str:
    return f"v2-daily-{day.year:04}{day:%m%d}-{wanted.word}"


def daily_kind(day: date, wanted: Grade) -> Goal:
    """The easy and the hard one are deductions. The medium one goes round three other kinds."""
    others = (Goal.FINISH, Goal.FIND_THE_LIE, Goal.IS_IT_SETTLED)
    return others[day.toordinal() % len(others)] if wanted is Grade.MEDIUM else Goal.DEDUCE


def daily(day: date, wanted: Grade) -> Settings:
    settings = fresh(int(f"{day:%Y%m%d}"), daily_kind(day, wanted), wanted)
    return replace(settings, story=Story(daily_key(day, wanted), f"{day}: {settings.story.title}"))


def from_id(text: str) -> Settings | None:
    if found := FRESH_ID.fullmatch(text):
        return fresh(int(found[3]), Goal(found[1]), grade_named(found[2]))
    if found := DAILY_ID.fullmatch(text):
        try:
            day = date.fromisoformat(found[1])
        except ValueError:
            raise GameError(f"{found[1]} is not a date.") from None
        return daily(day, grade_named(found[2]))
    return None
