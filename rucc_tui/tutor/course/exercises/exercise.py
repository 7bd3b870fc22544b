"""An exercise, and a student's attempt at one."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from random import Random
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text import quoted
from rucc_tui.tutor.course.examples import shown

Number = int | Fraction

_ROUGHEST = Fraction(3, 100)  # so that 0.4 does not pass for 3/7
_NUMBER = re.compile(r"-?(\d{1,12}(\.\d{0,9})?|\.\d{1,9}|\d{1,12}/0*[1-9]\d{0,11})", re.ASCII)


class Feedback(NamedTuple):
    right: bool
    text: str


@dataclass(frozen=True)
class Exercise:
    """`slips` are the answers that likely mistakes lead to, each with what to say about it.

    An exercise with `choices` is answered by the number of one, from 1.
    """

    title: str
    problem: str
    answer: Number
    hint: str
    solution: str
    slips: Sequence[tuple[Number, str]]
    choices: tuple[str, ...] = ()

    @property
    def shown_answer(self) -> str:
        if self.choices:
            return f"{self.answer}. {self.choices[int(self.answer) - 1]}"
        return shown(self.answer) if self.answer.denominator == 1 else f"{self.answer}, or {shown(self.answer)}"

    def check(self, reply: str) -> Feedback:
        """Raises `GameError` if the reply is not a number."""
        given, leeway = _read(reply)
        if self.choices and given not in range(1, len(self.choices) + 1):
            raise GameError(f"Choose from 1 to {len(self.choices)}.")

        def gives(number: Number) -> bool:
            return abs(given - number) <= (
                0 if number.denominator == 1 else min(leeway, abs(Fraction(number)) * _ROUGHEST)
            )

        if gives(self.answer):
            return Feedback(True, "Right.")
        unforeseen = f"Too {'high' if given > self.answer else 'low'}. {self.hint}"
        return Feedback(False, next((text for slip, text in self.slips if gives(slip)), unforeseen))


def _read(reply: str) -> tuple[Fraction, Fraction]:
    """The number, and how far it may be from the one meant: a decimal may have been rounded at its last place."""
    text = re.sub(r"(?<=\d),(?=\d{3}\b)", "", re.sub(r"\s*/\s*", "/", reply.strip())).replace(",", ".")
    if not _NUMBER.fullmatch(text):
        raise GameError(f"{quoted(reply)} is not a number such as 12, 3.5 or 7/2.")
    places = len(text.partition(".")[2])
    return Fraction(text), Fraction(1, 2 * 10**places) if places else Fraction(0)


Maker = Callable[[Random], Exercise]

_DRAWS = 50


def drawn(maker: Maker, rng: Random, unlike: Exercise | None = None) -> Exercise:
    """Numbers for which no foreseen mistake happens to give the right answer, or failing that the fewest do."""
    best: tuple[int, Exercise] | None = None
    for _ in range(_DRAWS):
        exercise = maker(rng)
        flukes = sum(slip == exercise.answer for slip, _ in exercise.slips) + _DRAWS * (exercise == unlike)
        if not flukes:
            return exercise
        if best is None or flukes < best[0]:
            best = flukes, exercise
    assert best is not None
    return best[1]


class Attempt:
    """An exercise counts once it is answered without its solution in view. Fresh numbers give another chance."""

    def __init__(self, maker: Maker, rng: Random) -> None:
        self._maker, self._rng = maker, rng
        self.exercise = drawn(maker, rng)
        self.feedback: Feedback | None = None
        self.solved = self.hinted = self.revealed = False

    def reply(self, text: str) -> None:
        if not self.revealed:
            self.feedback = self.exercise.check(text)
            self.revealed = self.feedback.right
            self.solved |= self.feedback.right

    def help(self) -> None:
        """The hint, and the next time the worked solution."""
        if not self.revealed:
            self.revealed, self.hinted, self.feedback = self.hinted, True, None

    def renew(self) -> None:
        self.exercise = drawn(self._maker, self._rng, unlike=self.exercise)
        self.feedback, self.hinted, self.revealed = None, False, False
