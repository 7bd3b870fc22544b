"""The exercises that a lesson's own file holds: choosing the reason, matching two lists, building a proof."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from random import Random
from string import ascii_lowercase

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.prose import flowed
from rucc_tui.tutor.course.task import Kind, Task, Verdict

_MOST_MATCHED = 4


@dataclass(frozen=True)
class Matching(Written):
    """`rights[order[i]]` goes with `lefts[i]`."""

    problem: str
    lefts: Sequence[str]
    rights: Sequence[str]
    order: Sequence[int]
    solution: str = ""
    is_a_retry: bool = False

    kind = Kind.MATCHING
    hint = "Start with the pair that you are surest of."

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        numbered = ((str(number), left) for number, left in enumerate(self.lefts, 1))
        return [*numbered, *zip(ascii_lowercase, self.rights, strict=False)]

    @property
    def reply(self) -> str:
        return " ".join(ascii_lowercase[place] for place in self.order)

    def check(self, reply: str) -> Verdict:
        letters = ascii_lowercase[: len(self.lefts)]
        given = re.sub(r"[\s\d,.:;=-]", "", reply.casefold())
        if sorted(given) != list(letters):
            raise GameError(f"Type each of the letters a to {letters[-1]} once: first the one for 1, and so on.")
        if digits := re.findall(r"\d", reply):
            if sorted(digits) != [sign for sign, _ in self.options[: len(letters)]]:
                raise GameError("Give every number with its letter, or the letters alone.")
            given = "".join(letter for _, letter in sorted(zip(digits, given, strict=True)))
        if " ".join(given) == self.reply:
            return Verdict(True, f"Right: {self.reply}.")
        return Verdict(False, f"Not {' '.join(given)}. {self.hint}")


def _matching(problem: str, pairs: Sequence[tuple[str, str]], rng: Random) -> Matching:
    in_order = list(range(len(pairs)))
    while (order := rng.sample(in_order, len(pairs))) == in_order:
        pass
    rights = [pairs[order.index(place)][1] for place in in_order]
    problem += f" Type the letters for 1 to {len(pairs)}, in order."
    return Matching(problem, [left for left, _ in pairs], rights, order)


@dataclass(frozen=True)
class Why(Written):
    problem: str
    choices: Sequence[str]
    comments: Sequence[str]  # on each choice
    answer: int  # counted from 1

    kind = Kind.CHOICE
    hint = "Ask two things of each choice: is it true, and would it settle the matter?"

    @property
    def solution(self) -> str:  # type: ignore[override]
        return self.comments[self.answer - 1]

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        return [(str(number), choice) for number, choice in enumerate(self.choices, 1)]

    @property
    def reply(self) -> str:
        return str(self.answer)

    def check(self, reply: str) -> Verdict:
        if (chosen := reply.strip(" .")) not in dict(self.options):
            raise GameError(f"Choose from 1 to {len(self.choices)}.")
        if chosen == self.reply:
            return Verdict(True, f"Right: {chosen}.")
        return Verdict(False, f"Not {chosen}. {self.comments[int(chosen) - 1]}")

    def after_a_miss(self, rng: Random) -> Task:
        pairs = list(zip(self.choices, self.comments, strict=True))
        problem = (
            f"You missed this, so it is back as a matching. {self.problem} Match each answer with the comment on it."
        )
        return replace(_matching(problem, pairs, rng), solution=f"The sound answer is {self.answer}.", is_a_retry=True)


@dataclass(frozen=True)
class Argument(Written):
    """Each step is offered in two versions. `sound` says which is the right one, 0 or 1."""

    problem: str
    steps: Sequence[Sequence[str]]
    sound: Sequence[int]

    kind = Kind.PROOF
    hint = "Ask of each line whether it is true, and whether the next step could follow from it."

    @property
    def solution(self) -> str:  # type: ignore[override]
        return ""  # the lines that the answer names are the whole proof

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        return list(zip(ascii_lowercase, (line for step in self.steps for line in step), strict=False))

    def opens_a_list(self, sign: str) -> bool:
        return ascii_lowercase.index(sign) % 2 == 0

    @property
    def reply(self) -> str:
        return " ".join(ascii_lowercase[2 * step + version] for step, version in enumerate(self.sound))

    def check(self, reply: str) -> Verdict:
        given = sorted(re.sub(r"[\s\d,.:;=-]", "", reply.casefold()))
        if [ascii_lowercase.find(letter) // 2 for letter in given] != list(range(len(self.steps))):
            raise GameError(f"Type {len(self.steps)} letters: a or b, then c or d, and so on.")
        if " ".join(given) == self.reply:
            return Verdict(True, f"Right: {self.reply}.")
        return Verdict(False, f"Not {' '.join(given)}.")


def argument(text: str, rng: Random) -> Argument:
    """Each step is a `- [x]` line, and then a `- [ ]` line that would spoil the proof."""
    problem, *lines = re.split(r"(?m)^- \[[ x]\] ", text)
    pairs = [(flowed(right), flowed(wrong)) for right, wrong in zip(lines[::2], lines[1::2], strict=True)]
    sound = [rng.randrange(2) for _ in pairs]
    steps = [pair[::-1] if version else pair for pair, version in zip(pairs, sound, strict=True)]
    return Argument(f"{flowed(problem)} Build the proof: a or b, then c or d, and so on.", steps, sound)


def why(text: str, rng: Random) -> Why:
    """Each choice is a `- [ ]` line, or `- [x]` for the right one, and the lines under it comment on it."""
    problem, *rest = re.split(r"(?m)^- \[([ x])\] (.+)\n", text)
    options = list(zip(rest[::3], rest[1::3], map(flowed, rest[2::3]), strict=True))
    rng.shuffle(options)
    marks, choices, comments = zip(*options, strict=True)
    return Why(flowed(problem), choices, comments, marks.index("x") + 1)


def matching(text: str, rng: Random) -> Matching:
    """Each pair is a `- left :: right` line. A few of them are drawn."""
    problem, *rest = re.split(r"(?m)^- (.+) :: (.+)\n?", text)
    pairs = list(zip(rest[::3], rest[1::3], strict=True))
    return _matching(flowed(problem), rng.sample(pairs, _MOST_MATCHED), rng)
