"""Written exercises, and the kind whose answer is a number."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor
from random import Random

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course.examples import shown
from rucc_tui.tutor.course.sums import worked_out
from rucc_tui.tutor.course.task import Feedback, Kind, Task

Number = int | Fraction

_ROUGHEST = Fraction(3, 100)  # so that 0.4 does not pass for 3/7


class Written(Task):
    solution: str
    is_a_choice = False  # then the reply is the number of one option
    fills_the_page = False  # then a verdict or a solution is shown in place of the options
    how_to_reply = "a number, or a sum such as 3*13+2"

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        """Lines to choose from, each with the sign that names it."""
        return ()

    @property
    def prompt(self) -> str:
        return "\n\n".join([self.problem, *(f"{sign}. {text}" for sign, text in self.options)])

    @property
    def shown_answer(self) -> str:
        return self.reply

    @property
    def announcement(self) -> str:
        """What goes above the solution, when that is revealed."""
        return f"The answer is {self.shown_answer}."

    def chosen(self, reply: str) -> int:
        """The number of the option that a reply names, where the task is a choice."""
        if (sign := reply.strip(" .")) not in dict(self.options):
            raise GameError(f"Choose from 1 to {len(self.options)}.")
        return int(sign)

    def picked(self, typed: str) -> list[str]:
        """The signs of the options that a half-typed reply has put in order."""
        return []

    @property
    def solution_in_print(self) -> str:
        return f"{self.shown_answer}\n\n{self.solution}"

    @abstractmethod
    def check(self, reply: str) -> Feedback:
        """Raises `GameError` if the reply is not of the right form."""


@dataclass(frozen=True)
class Exercise(Written):
    """`slips` are the answers that likely mistakes lead to, each with what to say about it.

    An answer that counts something is an `int`. One that need not be whole is a `Fraction`, even where it is.
    """

    problem: str
    answer: Number
    hint: str
    solution: str
    slips: Sequence[tuple[Number, str]]
    second_try: "Exercise | None" = None  # for one whose solution gives every fresh one away
    setting: str = ""

    kind = Kind.NUMBER

    @property
    def reply(self) -> str:
        return str(self.answer)

    @property
    def shown_answer(self) -> str:
        if self.answer.denominator == 1:
            return shown(self.answer)
        return f"{self.answer}, or {shown(self.answer)}" if self.answer > _ROUGHEST else str(self.answer)

    @property
    def flukes(self) -> int:
        return sum(slip == self.answer for slip, _ in self.slips)

    def after_a_miss(self, rng: Random) -> Task:
        return self.second_try or self

    def check(self, reply: str) -> Feedback:
        given, leeway = worked_out(reply)
        if isinstance(self.answer, int) and given.denominator != 1:  # right or not, or a test would give it away
            raise GameError(
                f"That lies between {floor(given)} and {ceil(given)}, and the answer is a whole number. "
                "Round it up or down, as the question needs."
            )

        def gives(number: Number) -> bool:
            rounding = 0 if number.denominator == 1 else min(leeway, abs(Fraction(number)) * _ROUGHEST)
            return abs(given - number) <= rounding

        if gives(self.answer):
            return Feedback(True, f"Right: {self.shown_answer}.")
        advice = next((text for slip, text in self.slips if gives(slip)), self.hint)
        typed = " ".join(reply.split())
        read = f", which is {given}" if given.denominator == 1 and typed.replace(",", "") != str(given) else ""
        return Feedback(False, f"Not {typed.replace('**', '^')}{read}. {advice}")
