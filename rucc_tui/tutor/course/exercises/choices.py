"""The exercises that a lesson's own file holds: choosing the reason, and matching two lists."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from string import ascii_lowercase

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text.sentences import listed
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.prose import flowed
from rucc_tui.tutor.course.task import Feedback, Kind, Maker

_MOST_MATCHED = 4
_OR = "<!-- or -->"


@dataclass(frozen=True)
class Matching(Written):
    """`rights[order[i]]` goes with `lefts[i]`."""

    problem: str
    lefts: Sequence[str]
    rights: Sequence[str]
    order: Sequence[int]
    solution: str = ""

    kind = Kind.MATCHING
    hint = "Start with the pair that you are surest of."
    how_to_reply = "type or click the letters"

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        numbered = ((str(number), left) for number, left in enumerate(self.lefts, 1))
        return [*numbered, *zip(ascii_lowercase, self.rights, strict=False)]

    @property
    def reply(self) -> str:
        return " ".join(ascii_lowercase[place] for place in self.order)

    def check(self, reply: str) -> Feedback:
        letters = ascii_lowercase[: len(self.lefts)]
        given = re.sub(r"[\s\d,.:;=-]", "", reply.casefold())
        if sorted(given) != list(letters):
            raise GameError(f"Type each of the letters a to {letters[-1]} once: first the one for 1, and so on.")
        if digits := re.findall(r"\d", reply):
            if sorted(digits) != [sign for sign, _ in self.options[: len(letters)]]:
                raise GameError("Give every number with its letter, or the letters alone.")
            given = "".join(letter for _, letter in sorted(zip(digits, given, strict=True)))
        if " ".join(given) == self.reply:
            return Feedback(True, f"Right: {self.reply}.")
        wrong = [
            number
            for number, (said, right) in enumerate(zip(given, self.reply.split(), strict=True), 1)
            if said != right
        ]
        return Feedback(False, f"Not {' '.join(given)}. The letters for {listed(wrong)} are wrong.")


@dataclass(frozen=True)
class Why(Written):
    problem: str
    choices: Sequence[str]
    comments: Sequence[str]  # on each choice
    answer: int  # counted from 1

    kind = Kind.CHOICE
    hint = "Ask two things of each choice: is it true, and would it settle the matter?"
    is_a_choice = True
    how_to_reply = "press its number, or click it"

    @property
    def givens(self) -> str:
        return self.problem

    @property
    def solution(self) -> str:  # type: ignore[override]
        return self.comments[self.answer - 1]

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        return [(str(number), choice) for number, choice in enumerate(self.choices, 1)]

    @property
    def reply(self) -> str:
        return str(self.answer)

    def check(self, reply: str) -> Feedback:
        chosen = self.chosen(reply)
        if chosen == self.answer:
            return Feedback(True, f"Right: {chosen}.")
        return Feedback(False, f"Not {chosen}. {self.comments[chosen - 1]}")


def why(text: str) -> Maker:
    """Each choice is a `- [ ]` line, or `- [x]` for the right one, and the lines under it comment on it."""
    questions = [_question(part) for part in text.split(_OR)]
    if len(questions) < 2:
        raise ValueError(f"A why needs a second question after {_OR}, for the student who misses the first.")

    def make(rng: Random) -> Why:
        problem, options = rng.choice(questions)
        marks, choices, comments = zip(*rng.sample(options, len(options)), strict=True)
        return Why(problem, choices, comments, marks.index("x") + 1)

    return make


def _question(text: str) -> tuple[str, list[tuple[str, str, str]]]:
    """The problem, and each choice's mark, text and comment."""
    problem, *rest = re.split(r"(?m)^- \[([ x])\] (.+)\n", text)
    if rest[::3].count("x") != 1 or len(rest[::3]) < 3:
        raise ValueError("A question needs three choices or more, and exactly one of them marked - [x].")
    if not all(map(str.strip, [problem, *rest[2::3]])):
        raise ValueError("The question goes above its choices, and each choice needs a comment on the lines below it.")
    return flowed(problem), list(zip(rest[::3], rest[1::3], map(flowed, rest[2::3]), strict=True))


def matching(text: str) -> Maker:
    """Each pair is a `- left :: right` line. A few of them are drawn."""
    problem, *rest = re.split(r"(?m)^- (.+) :: (.+)\n?", text)
    every = list(zip(rest[::3], rest[1::3], strict=True))
    if len(every) < _MOST_MATCHED:
        raise ValueError(f"A matching needs at least {_MOST_MATCHED} lines of the form - left :: right.")
    problem = f"{flowed(problem)} Type the letters for 1 to {_MOST_MATCHED}, in order."

    def make(rng: Random) -> Matching:
        pairs, in_order = rng.sample(every, _MOST_MATCHED), list(range(_MOST_MATCHED))
        while (order := rng.sample(in_order, _MOST_MATCHED)) == in_order:
            pass
        rights = [pairs[order.index(place)][1] for place in in_order]
        return Matching(problem, [left for left, _ in pairs], rights, order)

    return make
