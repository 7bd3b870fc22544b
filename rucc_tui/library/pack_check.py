"""Checking a pack by playing it: the coach must get three stars, and thoughtless play should not."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.interrupt import OutOfTime, time_limit
from rucc_tui.library.files import Note
from rucc_tui.library.packs import FieldError, Level, Pack, Problem, read_pack
from rucc_tui.play.scoring.habits import winning_habit, wins_by_chance
from rucc_tui.play.scoring.par import coached
from rucc_tui.play.scoring.score import result
from rucc_tui.play.text.sentences import listed, near_miss
from rucc_tui.play.turns.match import Match

SECONDS_A_LEVEL, SECONDS_FOR_RESISTANCE = 60.0, 20.0
GAMES_BY_CHANCE, _SEEDS = 100, 5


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


class Resistance(NamedTuple):
    """To play without thought."""

    habit: str | None  # one that wins three stars
    habits_were_tried: bool
    wins: int  # by chance
    games: int

    @property
    def sentence(self) -> str:
        habit = (
            f"{self.habit} wins" if self.habit else "no habit wins" if self.habits_were_tried else "no time for habits"
        )
        chance = f"random play wins {self.wins} of {self.games}" if self.games else "no time for random play"
        return f"{habit}; {chance}"


def resistance(level: Level, games: int = GAMES_BY_CHANCE, seconds: float = SECONDS_FOR_RESISTANCE) -> Resistance:
    """A habit must win on most seeds, since against a secret any way of asking is sometimes lucky."""
    found = Resistance(None, False, 0, 0)
    with suppress(OutOfTime), time_limit(seconds):
        settings = [level.settings(seed) for seed in range(_SEEDS)]
        habits = [winning_habit(each) for each in dict.fromkeys(settings)]
        winners = [habit for habit in habits if habit]
        found = Resistance(winners[0] if 2 * len(winners) > len(habits) else None, True, 0, 0)
        for game in range(games):
            won = wins_by_chance(settings[game % _SEEDS], Dice(game))
            found = found._replace(wins=found.wins + won, games=game + 1)
    return found


def three_star_game(level: Level, seed: int = 0) -> Match:
    match = Match(level.settings(seed))
    if match.ending:
        raise FieldError("board", "There is only one possibility, so there is nothing to find.")
    while not match.ending:
        match = coached(match)
    if (got := result(match)).stars < 3:
        raise FieldError("board", f"Par is {got.par.questions}, but the coach gets {match.asked}. Try a smaller board.")
    return match
