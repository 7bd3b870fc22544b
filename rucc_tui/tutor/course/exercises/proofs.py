"""The two tasks on a proof: building it from sound and false steps, and finding the false step in it."""

import re
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from string import ascii_lowercase
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course.argument import LINES_OFFERED, Argument, FalseStep
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.task import Feedback, Kind


class ProofLine(NamedTuple):
    text: str
    step: int  # the step of the argument that it is a version of
    false: FalseStep | None = None


@dataclass(frozen=True)
class ProofTask(Written):
    argument: Argument
    lines: Sequence[ProofLine]

    kind = Kind.PROOF
    fills_the_page = True

    @property
    def claim(self) -> str:
        return f"Claim: {self.argument.claim}"

    @property
    @abstractmethod
    def instruction(self) -> str: ...

    @property
    def problem(self) -> str:  # type: ignore[override]
        return f"{self.claim}\n\n{self.instruction}"

    @property
    def givens(self) -> str:
        """New words alone do not make it a fresh one: the false steps must change."""
        return " ".join(sorted(line.text for line in self.lines if line.false))


def _refuted(sign: str, false: FalseStep) -> str:
    return f"Step {sign} is false: {false.text}\n\n{false.refutation}"


class ProofToBuild(ProofTask):
    """Any order is right in which each step comes after those that it rests on."""

    hint = "Start from the last step, and ask what it rests on."
    how_to_reply = "type or click the letters"

    @property
    def instruction(self) -> str:
        sound = len(self.argument.steps)
        return f"Choose the {sound} sound steps, in order. The other {len(self.lines) - sound} are false."

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        return [(letter, line.text) for letter, line in zip(ascii_lowercase, self.lines, strict=False)]

    @property
    def _in_order(self) -> list[tuple[str, ProofLine]]:
        sound = [(letter, line) for letter, line in zip(ascii_lowercase, self.lines, strict=False) if not line.false]
        return sorted(sound, key=lambda lettered: lettered[1].step)

    @property
    def reply(self) -> str:
        return " ".join(letter for letter, _ in self._in_order)

    @property
    def solution(self) -> str:  # type: ignore[override]
        steps = "\n".join(f"- {line.text}" for _, line in self._in_order)
        return f"{self.claim}\n\n{steps}"

    @property
    def announcement(self) -> str:
        return "This is the proof."

    def picked(self, typed: str) -> list[str]:
        return list(dict.fromkeys(letter for letter in typed.casefold() if letter in dict(self.options)))

    def check(self, reply: str) -> Feedback:
        steps, lines = self.argument.steps, dict(zip(ascii_lowercase, self.lines, strict=False))
        given = re.sub(r"[\s,.;>-]", "", reply.casefold())
        if len(given) != len(steps) or len(set(given) & set(lines)) != len(steps):
            raise GameError(f"Type {len(steps)} different letters from a to {max(lines)}, in the order of the proof.")
        for letter in given:
            if false := lines[letter].false:
                return Feedback(False, _refuted(letter, false))
        letter_of = {lines[letter].step: letter for letter in given}
        for place, letter in enumerate(given):
            for need in steps[lines[letter].step].needs:
                if letter_of[need] not in given[:place]:
                    return Feedback(
                        False,
                        f"Those are the sound steps, but step {letter} comes too early: {lines[letter].text}\n\n"
                        f"It belongs after step {letter_of[need]}: {lines[letter_of[need]].text}",
                    )
        return Feedback(True, "Right. That is a proof.")


class ProofWithAFlaw(ProofTask):
    hint = "Try each step on the smallest board that you can think of."
    is_a_choice = True
    how_to_reply = "press its number, or click it"

    @property
    def instruction(self) -> str:
        return "One step of this proof is false. Which?"

    @property
    def options(self) -> Sequence[tuple[str, str]]:
        return [(str(number), line.text) for number, line in enumerate(self.lines, 1)]

    @property
    def _flaw(self) -> tuple[int, FalseStep]:
        return next((number, line.false) for number, line in enumerate(self.lines, 1) if line.false)

    @property
    def reply(self) -> str:
        return str(self._flaw[0])

    @property
    def solution(self) -> str:  # type: ignore[override]
        return _refuted(self.reply, self._flaw[1])

    @property
    def announcement(self) -> str:
        return self.claim

    def check(self, reply: str) -> Feedback:
        chosen = self.chosen(reply)
        line = self.lines[chosen - 1]
        if line.false:
            return Feedback(True, "Right.")
        other = next(wording for wording in self.argument.steps[line.step].wordings if wording != line.text)
        return Feedback(False, f"Step {chosen} is sound. In other words: {other}")


def _sound_lines(argument: Argument, rng: Random) -> list[ProofLine]:
    return [ProofLine(rng.choice(step.wordings), place) for place, step in enumerate(argument.steps)]


def _false_line(argument: Argument, place: int, rng: Random) -> ProofLine:
    false = rng.choice(argument.steps[place].false_versions)
    return ProofLine(false.text, place, false)


def to_build(argument: Argument, rng: Random) -> ProofToBuild:
    count = len(argument.steps)
    false = [_false_line(argument, place, rng) for place in rng.sample(range(count), LINES_OFFERED - count)]
    return ProofToBuild(argument, rng.sample([*_sound_lines(argument, rng), *false], LINES_OFFERED))


def with_a_flaw(argument: Argument, rng: Random) -> ProofWithAFlaw:
    lines, place = _sound_lines(argument, rng), rng.randrange(len(argument.steps))
    lines[place] = _false_line(argument, place, rng)
    return ProofWithAFlaw(argument, lines)
