"""Picking chips on the Ulam board: those that an answer moves, or those that make an even question."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from random import Random
from typing import cast

from rucc_tui.engine.chips import outcomes, weight
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, contains, merged
from rucc_tui.play.games.game import Question
from rucc_tui.play.setup.settings import Settings
from rucc_tui.play.text.sentences import listed
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.task import Feedback, Kind
from rucc_tui.tutor.course.trials import remarks
from rucc_tui.tutor.course.trials.trial import Trial, staged


@dataclass(frozen=True)
class Picking(Trial):
    problem: str
    hint: str
    start: Match
    judge: Callable[[Ranges], tuple[Match, Feedback]]
    solution: Ranges

    kind = Kind.CHIPS
    allows_retries = True
    how_to_type = "Type their numbers, as in 1,3,5-7."

    def moved(self, match: Match, text: str) -> tuple[Match, Feedback]:
        return self.judge(cast(Ranges, self.start.notation.parse(text, self.start.position)))

    def next_move(self, match: Match) -> str:
        return self.start.notation.typed(Question(self.solution))

    def read_out(self, match: Match) -> str:
        return remarks.rows_read_out(match)


def _ranges(numbers: list[int]) -> Ranges:
    return merged([(number, number) for number in numbers])


def _rows(top: list[int], n: int) -> Match:
    return staged(Settings(UlamBoard(n, 1)), [(_ranges(top), True)])


def dropping(rng: Random) -> Picking:
    numbers = rng.sample(range(1, 9), 8)
    top, bottom, yes = numbers[:4], numbers[4:], rng.random() < 0.5
    start = _rows(top, 8)
    asked = sorted(top[: rng.randint(1, 3)] + bottom[: rng.randint(1, 3)])
    moving = [number for number in range(1, 9) if (number in asked) != yes]

    def judge(picked: Ranges) -> tuple[Match, Feedback]:
        for number in range(1, 9):
            if contains(picked, number) != (number in moving):
                true = "yes" if number in asked else "no"
                fate = "contradicts it, so it moves" if number in moving else "agrees with it, so it stays"
                return start, Feedback(False, f"If the secret is {number}, the truth is {true}. My answer {fate}.")
        down, out = (listed(number for number in moving if number in row) for row in (top, bottom))
        after = start.with_round([(Question(_ranges(asked)), yes)])
        return after, Feedback(True, f"Right. Down to the bottom row: {down}. Off the board: {out}.")

    problem = f'You ask "Is it {listed(asked, "or")}?" and I say {"yes" if yes else "no"}. Pick every chip that moves.'
    hint = "Take each chip in turn. If it were the secret, would my answer be a lie?"
    return Picking(problem, hint, start, judge, _ranges(moving))


def balancing(rng: Random) -> Picking:
    top, bottom, left = rng.choice([(1, 11, 4), (3, 13, 5), (3, 14, 5), (7, 15, 6)])
    start, room = _rows(sorted(rng.sample(range(1, top + bottom + 1), top)), top + bottom), 2 ** (left - 1)
    position: UlamPosition = remarks.ulam(start)

    def judge(picked: Ranges) -> tuple[Match, Feedback]:
        rows = outcomes((top, bottom), position.taken(picked))
        yes, no = (f"{high} × {left} + {low} = {weight((high, low), left - 1)}" for high, low in rows)
        fits = all(weight(chips, left - 1) <= room for chips in rows)
        return start, Feedback(fits, f"Yes leaves {yes}, and no leaves {no}. {'Both fit' if fits else 'Too heavy'}.")

    takes = (position.taking(taken) for taken in product(range(1, top + 1), range(bottom + 1)))
    problem = (
        f"{left} questions are left. Pick a set to ask about, so that either answer leaves a weight of at most {room}."
    )
    hint = f"Afterwards a top chip weighs {left}. Top chips that the answer contradicts stay on, and weigh 1."
    return Picking(problem, hint, start, judge, next(picked for picked in takes if judge(picked)[1].right))
