"""Asking about numbers."""

from collections.abc import Hashable, Sequence
from contextlib import suppress

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, contains, lowest, merged
from rucc_tui.play.games.numbers.game import half_of_every_row
from rucc_tui.play.text.sentences import shortened
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.entries import TextEntry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Chip, Focus, Number


class NumberEntry(TextEntry[UlamPosition, Ranges]):
    """An Ulam question, typed or picked. Picking writes the text that would ask the same."""

    guide: Sequence[tuple[str, str]] = (
        ("<500  1-50,75", "type a question, see both outcomes, and press enter"),
        ("h", "take half of every row"),
        ("↑ ↓ ← →", "pick a row and how many chips to take (shift: one at a time)"),
        ("space", "go to the answers; ↑ ↓ and space then mark one as a lie, or as true"),
        ("click", "add or drop a number; on a bar, take the chips up to there"),
    )

    def __init__(self, snapshot: Snapshot[UlamPosition, Ranges]) -> None:
        super().__init__(snapshot, "Is it", f"type {snapshot.notation.example}")
        self._row: int | None = None
        if snapshot.in_a_lesson:
            self.guide = tuple(line for line in self.guide if line[0] != "h")

    def pointed(self) -> Focus[Ranges]:
        with suppress(IllegalMove):
            return Focus(question=self.snapshot.parse(self.text), row=self._row)
        return Focus(row=self._row, answer=self.cursor)

    def _taken(self) -> list[int]:
        return list(self.snapshot.position.taken(self.pointed().question or ()))

    def press(self, key: str, char: str | None) -> str | None:
        if char in ("h", "H") and self._can_halve:
            self._answer = None
            self._halve()
            return ""
        if char == " " and not (self.text or self.cursor):  # ↑ and ↓ belong to the chips until then
            return self.marking("up", None) or ""
        if self.cursor and key in ("up", "down"):
            return self.marking(key, char)
        arrow = key.removeprefix("shift+")
        if arrow not in ("up", "down", "left", "right") or not self.match.shows_meaning:
            return super().press(key, char)
        chips = self.snapshot.position.counts()
        rows = [cost for cost, count in enumerate(chips) if count]
        row = self._row if self._row is not None and self._row in rows else rows[0]
        if arrow in ("up", "down"):
            self._row = rows[(rows.index(row) + (1 if arrow == "down" else -1)) % len(rows)]
        else:
            step = 1 if arrow != key or chips[row] <= 20 else chips[row] // 10
            self._take(row, min(max(self._taken()[row] + (step if arrow == "right" else -step), 0), chips[row]))
        return ""

    @property
    def _can_halve(self) -> bool:
        """Not in the middle of other text."""
        return self.match.shows_meaning and not self.snapshot.in_a_lesson and (not self.text or self._row is not None)

    def _halve(self) -> None:
        position = self.snapshot.position
        question, rows = half_of_every_row(position), [cost for cost, count in enumerate(position.counts()) if count]
        self._row = rows[0] if position.comparison else rows[-1]
        self.text = (
            f"<={question[0][1]}" if position.comparison else "take " + " ".join(map(str, position.taken(question)))
        )

    def click(self, target: Hashable, secondary: bool) -> str | None:
        if isinstance(target, Chip):
            self._take(target.cost, target.count - (self._taken()[target.cost] == target.count))
        elif isinstance(target, Number) and not target.of_answer:
            self._toggle(target.number)
        elif number := self.clicked_answer(target):
            return self.mark(number)
        return ""

    def _take(self, row: int, count: int) -> None:
        position, taken = self.snapshot.position, self._taken()
        self._row, taken[row], self._answer = row, count, None
        if position.comparison:
            self.text = f"<={lowest(position.row(row), count)[-1][1]}" if count else ""
        else:
            self.text = "take " + " ".join(map(str, taken)) if any(taken) else ""

    def _toggle(self, number: int) -> None:
        """With no lies or only comparisons, a click cuts the line there. Otherwise it adds or drops one number."""
        question, board = self.pointed().question or (), self.match.board
        if self.snapshot.position.comparison or not (board.lies or board.rounds):
            self.text = f"<={number}"
            return
        without = [
            span
            for a, b in question
            for span in ((a, min(b, number - 1)), (max(a, number + 1), b))
            if span[0] <= span[1]
        ]
        self.text = self.snapshot.notation.typed(
            merged(without + ([] if contains(question, number) else [(number, number)]))
        )

    def caption(self) -> str:
        question = self.pointed().question
        if not (question and self.text.startswith("take")):
            return ""
        return shortened(self.snapshot.notation.sentence(question), 150)

    def prompt(self) -> Prompt:
        send = "ask" if not self.match.board.rounds else "add" if self.text else "submit"
        halving = [Key("h", "half of each row")] if self._can_halve and self.match.board.lies else []
        return Prompt("Ask:", self.text, self._advice, [*halving, Key("enter", send)])
