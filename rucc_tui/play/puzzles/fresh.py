"""Puzzles made on demand, of a chosen kind and grade. Each has a `v3-` ID, which is also its key in the progress.

A `v2-` ID means a puzzle from the same makers without a scene, and its daily set has other kinds.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.games.game import Question
from rucc_tui.play.puzzles import deductions, mining
from rucc_tui.play.puzzles.grading import grade
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.puzzles.scenes import Scene, scene_number
from rucc_tui.play.setup.boards import AnyBoard
from rucc_tui.play.setup.settings import Goal, Puzzle, Settings, Story
from rucc_tui.play.text.sentences import listed, quoted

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
FRESH_ID = re.compile(rf"v[23]-({'|'.join(KINDS)})-({_GRADES})-([0-9]{{1,19}})")
DAILY_ID = re.compile(rf"v[23]-daily-([0-9]{{8}})-({_GRADES})")


def kind_named(name: str) -> Goal:
    if name.casefold() not in KINDS:
        raise GameError(f"There is no kind of puzzle called {quoted(name)}. Choose {listed(KINDS, 'or')}.")
    return Goal(name.casefold())


def grade_named(name: str) -> Grade:
    if name.upper() not in Grade.__members__:
        raise GameError(f"The grade is easy, medium or hard, not {quoted(name)}.")
    return Grade[name.upper()]


def fresh(seed: int, kind: Goal, wanted: Grade) -> Settings:
    return scene_number(seed).around(_bare(seed, kind, wanted), f"v3-{kind}-{wanted.word}-{seed}", wanted.word)


def _bare(seed: int, kind: Goal, wanted: Grade) -> Settings:
    """The puzzle itself, with no key, title or names."""
    dice = Dice(f"{kind} {wanted.word} {seed}")
    settings = next(one for one in _candidates(kind, wanted, dice) if one and grade(one) is wanted)
    return replace(settings, seed=seed)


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
    return f"v3-daily-{day.year:04}{day:%m%d}-{wanted.word}"


def daily_kind(day: date, wanted: Grade) -> Goal:
    """Two deductions, and a lie to find in the easy or the medium one by turns.

    The other kinds make poor dailies: one ends by itself, and two can be won with a lucky "yes".
    """
    has_a_lie_to_find = Grade.EASY if day.toordinal() % 2 else Grade.MEDIUM
    return Goal.FIND_THE_LIE if wanted is has_a_lie_to_find else Goal.DEDUCE


def daily_scene(day: date, wanted: Grade) -> Scene:
    return scene_number(len(Grade) * day.toordinal() + wanted)


def daily(day: date, wanted: Grade) -> Settings:
    puzzle = _bare(_seed_of(day), daily_kind(day, wanted), wanted)
    return daily_scene(day, wanted).around(puzzle, daily_key(day, wanted), wanted.word)


def _seed_of(day: date) -> int:
    return int(f"{day:%Y%m%d}")


def which_daily(key: str) -> tuple[date, Grade] | None:
    """The day and the grade in a daily's ID, of either version. None for any other text."""
    if found := DAILY_ID.fullmatch(key):
        with suppress(ValueError):
            return date.fromisoformat(found[1]), grade_named(found[2])
    return None


def from_id(text: str) -> Settings | None:
    is_v2 = text.startswith("v2-")
    if found := FRESH_ID.fullmatch(text):
        return (_v2_fresh if is_v2 else fresh)(int(found[3]), Goal(found[1]), grade_named(found[2]))
    if which := which_daily(text):
        return (_v2_daily if is_v2 else daily)(*which)
    if found := DAILY_ID.fullmatch(text):
        raise GameError(f"{found[1]} is not a date.")
    return None


def _v2_fresh(seed: int, kind: Goal, wanted: Grade) -> Settings:
    story = Story(f"v2-{kind}-{wanted.word}-{seed}", f"{mining.TITLES[kind]} ({wanted.word})")
    return replace(_bare(seed, kind, wanted), story=story)


def _v2_daily(day: date, wanted: Grade) -> Settings:
    others = (Goal.FINISH, Goal.FIND_THE_LIE, Goal.IS_IT_SETTLED)
    kind = others[day.toordinal() % len(others)] if wanted is Grade.MEDIUM else Goal.DEDUCE
    puzzle = _v2_fresh(_seed_of(day), kind, wanted)
    key = f"v2-daily-{day.year:04}{day:%m%d}-{wanted.word}"
    return replace(puzzle, story=Story(key, f"{day}: {puzzle.story.title}"))
