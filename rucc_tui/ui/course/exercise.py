"""An exercise on the screen: its keys, its text and its prompt."""

from dataclasses import dataclass

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course.exercises.exercise import Attempt
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET, SAME
from rucc_tui.ui.course.prose import Piece, line, pieces

_LONGEST_REPLY = 24


@dataclass(frozen=True)
class Option:
    """A choice that was clicked."""

    number: int


class Worksheet:
    def __init__(self, attempt: Attempt) -> None:
        self.attempt = attempt
        self._typed = self._sent = self._problem = ""
        self._cursor = 0  # the choice pointed at, from 1

    def press(self, key: str, char: str | None) -> None:
        self._problem = ""
        if key == "ctrl+r" or (key == "enter" and self.attempt.revealed):
            self.attempt.renew()
            self._typed, self._cursor = "", 0
        elif self.attempt.revealed:
            return
        elif char == "/" and not self._typed:
            self.attempt.help()
        elif self.attempt.exercise.choices:
            self._choose(key, char)
        elif key == "enter" and self._typed.strip():
            self._send(self._typed)
        elif key in ("backspace", "ctrl+u"):
            self._typed = self._typed[:-1] if key == "backspace" else ""
        elif char and char in "0123456789/.,- ":
            self._typed = (self._typed + char).lstrip()[:_LONGEST_REPLY]
        elif char:
            self._problem = "Type a number, such as 12, 3.5 or 7/2."

    def _choose(self, key: str, char: str | None) -> None:
        count = len(self.attempt.exercise.choices)
        if key in ("up", "down"):
            self._cursor = self._cursor % count + 1 if key == "down" else max(self._cursor - 1, 0) or count
        elif key == "enter" and self._cursor:
            self._send(str(self._cursor))
        elif char and char in "123456789":
            self._cursor = int(char) if int(char) <= count else 0
            self._send(char)

    def _send(self, reply: str) -> None:
        try:
            self.attempt.reply(reply)
        except GameError as error:
            self._problem = str(error)
        else:
            self._sent, self._typed = reply, ""

    def text(self) -> list[Piece]:
        attempt, exercise = self.attempt, self.attempt.exercise
        shown = pieces(exercise.problem)
        for number, choice in enumerate(exercise.choices, 1):
            if attempt.revealed:
                sign, style = ("✓", f"bold {SAME}") if number == exercise.answer else (" ", QUIET)
            else:
                sign, style = ("▸", f"bold {GOLD}") if number == self._cursor else (" ", "")
            shown.append(line(choice, style, f"{sign} {number}. ", Option(number)))
        return shown + self._outcome()

    def _outcome(self) -> list[Piece]:
        attempt, exercise, feedback = self.attempt, self.attempt.exercise, self.attempt.feedback
        if attempt.revealed:
            answer = exercise.answer if exercise.choices else exercise.shown_answer
            if feedback:
                return [line(f"Right: {answer}.", f"bold {SAME}", "✓ "), *pieces(exercise.solution)]
            return [line(f"The answer is {answer}.", f"bold {GOLD}"), *pieces(exercise.solution)]
        if self._problem:
            return [line(self._problem, LIE, "✗ ")]
        if feedback:
            return [line(f"Not {self._sent}. {feedback.text}", LIE, "✗ ")]
        return [line(exercise.hint, GOLD, "Hint: ")] if attempt.hinted else []

    def prompt(self) -> Prompt:
        if self.attempt.revealed and self.attempt.solved:
            return Prompt("Done.", buttons=(Key("ctrl+r", "another"), Key("enter", "next")))
        if self.attempt.revealed:
            return Prompt("Now do one without the solution.", buttons=(Key("enter", "try again"),))
        if self.attempt.exercise.choices:
            return Prompt("Your choice:", advice="press its number, or click it")
        return Prompt("Your answer:", self._typed, "type a number", (Key("enter", "check"),))
