"""A page that is read, or that holds a written exercise: its keys, its text and its prompt."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.sums import LONGEST_SUM
from rucc_tui.tutor.course.task import Kind
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import think
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET, SAME
from rucc_tui.ui.course.prose import Piece, line, pieces

_ADVICE = {
    Kind.NUMBER: "a number, or a sum such as 3*13+2",
    Kind.CHOICE: "press its number, or click it",
    Kind.MATCHING: "type or click the letters",
    Kind.PROOF: "type or click one letter of each pair",
}


@dataclass(frozen=True)
class Option:
    """A choice that was clicked."""

    sign: str


def onward(sitting: Sitting) -> Prompt:
    """Once there is nothing more to do with these numbers."""
    if sitting.needs_fresh_numbers:
        return Prompt("For the tick, do a fresh one unaided.", buttons=(Key("right", "skip"), Key("enter", "fresh")))
    return Prompt("Done.", buttons=(Key("ctrl+r", "another"), Key("enter", "next")))


class Worksheet:
    def __init__(self, sitting: Sitting) -> None:
        self._sitting, self.page, self.attempt = sitting, sitting.page, sitting.attempt
        self.task = self.attempt.task if self.attempt and isinstance(self.attempt.task, Written) else None
        self._typed = self._problem = ""
        self._cursor = 0  # the choice pointed at, from 1

    @property
    def is_finished(self) -> bool:
        return self.attempt is None or self.attempt.solved or self.attempt.revealed

    @property
    def is_choosing(self) -> bool:
        return self.task is not None and self.task.kind is Kind.CHOICE and not self.is_finished

    @property
    def is_typing(self) -> bool:
        return not (self.is_finished or self.is_choosing)

    @property
    def has_news(self) -> bool:
        return bool(self._problem or (self.attempt and (self.attempt.verdict or self.attempt.hinted)))

    async def press(self, key: str, char: str | None) -> bool:
        """Whether that sent a reply."""
        self._problem = ""
        if self.is_finished or self.attempt is None:
            return False
        try:
            if char == "/" and not self._typed and self.attempt.hinted:
                self._sitting.reveal()
            elif char == "/" and not self._typed:
                self._sitting.hint()
            elif reply := (self._choose if self.is_choosing else self._type)(key, char):
                await think(partial(self._sitting.reply, reply))
                self._typed = ""
                return True
        except GameError as error:
            self._problem = str(error)
        return False

    def _type(self, key: str, char: str | None) -> str:
        if key in ("backspace", "ctrl+u"):
            self._typed = self._typed[:-1] if key == "backspace" else ""
        elif char:
            self._typed = (self._typed + char).lstrip()[: LONGEST_SUM + 1]  # one over is refused, and so not cut short
        elif key == "enter" and not self._typed:
            raise GameError("Type your answer first, or press → to skip this page.")
        return self._typed.strip() if key == "enter" else ""

    def _choose(self, key: str, char: str | None) -> str:
        assert self.task
        count = len(self.task.options)
        if key in ("up", "down"):
            self._cursor = self._cursor % count + 1 if key == "down" else max(self._cursor - 1, 0) or count
        elif char and char in "123456789":
            self._cursor = int(char) if int(char) <= count else 0
            return char
        return str(self._cursor) if key == "enter" and self._cursor else ""

    def text(self) -> list[Piece]:
        ticked = self.page.key in self._sitting.ticks
        if self.task is None:
            return pieces(self.page.text)
        shown = [*pieces("" if self.task.is_a_retry else self.page.text), *pieces(self.task.problem, lead="▸ ")]
        shown += [*self._options(self.task), *self._outcome(self.task)]
        if ticked and self.page.moral and not self.is_finished:
            return [*shown, line("When you solved this before, it showed:", QUIET, ""), *pieces(self.page.moral)]
        return shown + pieces(self.page.moral if self.is_finished else "")

    def _options(self, task: Written) -> Sequence[Piece]:
        shown = []
        for place, (sign, option) in enumerate(task.options, 1):
            if task.kind is not Kind.CHOICE:
                shown.append(line(option, "", f"  {sign}. ", Option(sign), tight=not task.opens_a_list(sign)))
                continue
            if self.is_finished:
                mark, style = ("✓", f"bold {SAME}") if sign == task.reply else (" ", QUIET)
            else:
                mark, style = ("▸", f"bold {GOLD}") if place == self._cursor else (" ", "")
            shown.append(
                line(option, style, f"{mark} {sign}. ", Option(sign), tight=place > 1 and bool(self.page.text))
            )
        return shown

    def _outcome(self, task: Written) -> list[Piece]:
        assert self.attempt
        verdict, noted = self.attempt.verdict, self._sitting.noted()
        if self.attempt.solved and verdict:
            return [line(verdict.message, f"bold {SAME}", "✓ "), *pieces(task.solution)]
        if self.attempt.revealed:
            missed = [line(verdict.message, LIE, "✗ ")] if verdict and noted else []
            return [*missed, line(f"The answer is {task.shown_answer}.", f"bold {GOLD}"), *pieces(task.solution)]
        if self._problem:
            return [line(self._problem, LIE, "✗ ")]
        shown = [line(verdict.message, LIE, "✗ ")] if verdict else []
        if self.attempt.hinted and not (verdict and task.hint in verdict.message):
            shown.append(line(task.hint, GOLD, "Hint: "))
        return [line(f"{noted}. You may change it until you hand in.", QUIET, "Your answer: ")] if noted else shown

    def prompt(self) -> Prompt:
        if self.task is None or (self.is_finished and self._sitting.is_a_test):
            return Prompt("Read on.", buttons=(Key("enter", "next"),))
        if self.is_finished:
            return onward(self._sitting)
        advice = (
            "try again, or ^r: the tick needs a fresh one"
            if self._sitting.needs_fresh_numbers
            else _ADVICE[self.task.kind]
        )
        if self.is_choosing:
            return Prompt("Your choice:", advice=advice)
        return Prompt("Your answer:", self._typed, advice, (Key("enter", "send"),))
