"""Proof by playing: the coach plays every level of a pack, and must get three stars."""

from collections.abc import Callable, Sequence
from pathlib import Path

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.interrupt import OutOfTime, time_limit
from rucc_tui.library.files import Note
from rucc_tui.library.packs import FieldError, Level, Pack, Problem, read_pack
from rucc_tui.play.match import Match
from rucc_tui.play.scoring import coached, result
from rucc_tui.play.text import listed, near_miss

SECONDS_A_LEVEL = 60.0


def check_pack(
    path: Path,
    lessons: Sequence[str],
    passed: Callable[[Level, Match], object] = lambda *_: None,
    note: Note = lambda _: None,
) -> tuple[Pack, list[Problem]]:
    pack, problems = read_pack(path, note)
    for level in pack.levels:
        if level.story.lesson not in ("", *lessons):
            advice = near_miss(level.story.lesson, lessons) or f" Choose {listed(lessons, 'or')}."
            problems.append(Problem(path, level.place, "lesson", f"There is no such lesson.{advice}"))
        try:
            with time_limit(SECONDS_A_LEVEL):
                match = three_star_game(level)
        except OutOfTime:
            problems.append(
                Problem(path, level.place, "board", f"Undecided: the coach needs over {SECONDS_A_LEVEL:g} s.")
            )
        except GameError as error:
            problems.append(Problem(path, level.place, getattr(error, "field", "goal"), str(error)))
        else:
            passed(level, match)
    return pack, problems


def three_star_game(level: Level, seed: int = 0) -> Match:
    match = Match(level.settings(seed))
    if match.ending:
        raise FieldError("board", "There is only one possibility, so there is nothing to find.")
    while not match.ending:
        match = coached(match)
    if (got := result(match)).stars < 3:
        raise FieldError("board", f"Par is {got.par.questions}, but the coach gets {match.asked}. Try a smaller board.")
    return match
