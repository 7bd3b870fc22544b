"""Turning keys and clicks into moves. An entry collects them, and hands over the same text that line mode takes."""

from collections.abc import Awaitable, Callable, Hashable, Sequence
from typing import Generic

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import P, Q
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.text.sentences import clean
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.base.queued_page import Press
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import MARKS, Focus, Number

LONGEST_TEXT = 4_000
MARK_KEYS = ("↑ ↓ space", "mark an answer as a lie, then as true (or click it)")


class Entry(Generic[P, Q]):
    """`press` and `click` return a move's text once there is one, "" if they only used the input, or None."""

    guide: Sequence[tuple[str, str]] = ()
    undo_key = "backspace"
    wanted_view = ""  # the title of a view to turn to. Whoever does so clears it.

    def __init__(self, snapshot: Snapshot[P, Q]) -> None:
        self.snapshot = snapshot
        self._answer: int | None = None

    @property
    def match(self) -> Match:
        return self.snapshot.match

    async def obey(
        self, given: Press | Picked, move: Callable[[str], Awaitable[None]], command: Callable[[str], Awaitable[None]]
    ) -> None:
        """Hand a finished move to `move`, and a key that is of no use here to `command`."""
        if isinstance(given, Picked):
            text = self.click(given.target, given.secondary)
        elif (text := self.press(*given)) is None:
            await command(given[1] or given[0])
        if text:
            try:
                await move(clean(text))
            except IllegalMove:
                self.refused(text)
                raise

    def press(self, key: str, char: str | None) -> str | None:
        raise NotImplementedError

    def click(self, target: Hashable, secondary: bool) -> str | None:
        number = self.clicked_answer(target)
        return None if number is None else self.mark(number)

    def paste(self, text: str) -> str:
        """Returns a change to the notes or to a round that is not yet sent, or else "". Never a move that counts."""
        raise IllegalMove("There is nowhere to paste text here. Use the keys.")

    def hover(self, target: Hashable) -> None:
        """The pointer is on this target, or on none."""

    @property
    def cursor(self) -> int | None:
        """The number of the answer that Space would mark."""
        return self._answer if self._answer and self._answer <= len(self.match.answers) else None

    def marking(self, key: str, char: str | None) -> str | None:
        """Like `press`, for the keys that move the cursor over the answers and mark one."""
        if key in ("up", "down") and (count := len(self.match.answers)):
            if self.cursor is None:
                self._answer = 1 if key == "down" else count
            else:
                self._answer = (self.cursor - 1 + (1 if key == "down" else -1)) % count + 1
            return ""
        return self.mark(self.cursor) if char == " " and self.cursor else None

    def mark(self, number: int) -> str:
        """Its marks come in turn: a lie, true, and none."""
        self.wanted_view, notes = MARKS, self.match.notes
        return f"trust: {number}" if number in notes.supposed + notes.trusted else f"suppose: {number}"

    def clicked_answer(self, target: Hashable) -> int | None:
        if isinstance(target, Number) and target.of_answer and target.number <= len(self.match.answers):
            return target.number
        return None

    def caption(self) -> str:
        """What is known about the thing that the player has picked."""
        return ""

    def prompt(self) -> Prompt:
        raise NotImplementedError

    def pointed(self) -> Focus[Q]:
        return Focus(answer=self.cursor)

    def refused(self, text: str) -> None:
        """The move was illegal: give the player's work back."""


class AnswerEntry(Entry[P, Q]):
    guide: Sequence[tuple[str, str]] = (("y or n", "answer yes or no"), MARK_KEYS)

    def press(self, key: str, char: str | None) -> str | None:
        return {"y": "yes", "s": "yes", "n": "no", "d": "no"}.get((char or "").lower()) or self.marking(key, char)

    def prompt(self) -> Prompt:
        question = self.pointed().question
        return Prompt(
            self.snapshot.notation.sentence(question) if question else "", buttons=(Key("y", "yes"), Key("n", "no"))
        )

    def pointed(self) -> Focus[Q]:
        return Focus(question=self.snapshot.question, answer=self.cursor)


class TextEntry(Entry[P, Q]):
    guide: Sequence[tuple[str, str]] = (("a number, enter", "give it (or click it)"), MARK_KEYS)
    undo_key = "ctrl+z"

    def __init__(self, snapshot: Snapshot[P, Q], label: str, advice: str = "", prefix: str = "") -> None:
        super().__init__(snapshot)
        self._label, self._advice, self._prefix = label, advice, prefix
        self.text = ""
        self._offers_settled = self.match.puzzle is not None and self.match.puzzle.goal is Goal.IS_IT_SETTLED

    def press(self, key: str, char: str | None) -> str | None:
        if char in ("!", "y", "Y") and self._offers_settled:
            return "yes"
        if not self.text and (mark := self.marking(key, char)) is not None:
            return mark
        self._answer = None
        if key == "enter":
            text, self.text = self.text.strip(), ""
            return self._prefix + text if text else "submit" if self.match.draft and not self._prefix else ""
        if key in ("backspace", "ctrl+u"):  # never undo: clearing a line must not cost a move
            self.text = self.text[:-1] if key == "backspace" else ""
        elif char and char.isprintable() and (self.text or char not in "?/!") and len(self.text) < LONGEST_TEXT:
            self.text += char
        else:
            return None
        return ""

    def paste(self, text: str) -> str:
        self.text = (self.text + text)[:LONGEST_TEXT]
        return ""

    def click(self, target: Hashable, secondary: bool) -> str | None:
        finding_the_lie = self.match.puzzle is not None and self.match.puzzle.goal is Goal.FIND_THE_LIE
        if isinstance(target, Number) and target.of_answer == finding_the_lie:
            self.text = str(target.number)
        return super().click(target, secondary) or ""

    def refused(self, text: str) -> None:
        if not self.text and text != "submit":
            self.text = text.removeprefix(self._prefix)

    def prompt(self) -> Prompt:
        settled = [Key("exclamation_mark", "yes, settled")] if self._offers_settled else []
        return Prompt(self._label, self.text, self._advice, [*settled, Key("enter", "send")])
