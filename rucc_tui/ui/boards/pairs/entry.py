"""Asking about a pair."""

from collections.abc import Hashable, Sequence
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.groupings.entries import ItemEntry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Cell, Focus


class PairEntry(ItemEntry[RuccPosition, Pair]):
    first: int | None = None
    removing = False

    def __init__(self, snapshot: Snapshot[RuccPosition, Pair]) -> None:
        super().__init__(snapshot)
        self.guide = [("two letters", "ask about two items (or click them, or a cell of the grid)")]
        if self.match.board.rounds:
            self.guide += [
                ("a letter, *", "add that item with every other; * alone adds every pair"),
                ("-, two letters", "take a pair out again (or right-click its cell)"),
                ("enter", "submit the round"),
            ]

    def pick(self, item: int) -> str:
        first, self.first = self.first, item if self.first is None else None
        return "" if first is None or first == item else self._move([(first, item)])

    def _move(self, pairs: Sequence[tuple[int, int]]) -> str:
        prefix, self.removing, self.first = "remove " if self.removing else "", False, None
        return prefix + ";".join(f"{letter(u)} {letter(v)}" for u, v in pairs)

    def press(self, key: str, char: str | None) -> str | None:
        if key == "backspace" and (self.first is not None or self.removing):
            self.first, self.removing = None, False
            return ""
        if not self.match.board.rounds:
            return super().press(key, char)
        if char == "*":
            self.removing = False
            return self._move(
                [pair for pair in combinations(range(self.match.board.n), 2) if self.first in (None, *pair)]
            )
        if char == "-":
            self.removing = not self.removing
            return ""
        return "submit" if key == "enter" else super().press(key, char)

    def click(self, target: Hashable, secondary: bool) -> str | None:
        if not isinstance(target, Cell):
            return super().click(target, secondary)
        self.removing |= secondary and bool(self.match.board.rounds)
        return self._move([target.pair])

    def prompt(self) -> Prompt:
        typed = "" if self.first is None else f"{letter(self.first)} and "
        advice = "press or click two letters" if self.first is None else ""
        if not self.match.board.rounds:
            return Prompt("Same group?", typed, advice)
        buttons = Key("asterisk", "with all" if typed else "all pairs"), Key("minus", "remove"), Key("enter", "submit")
        return Prompt("Remove:" if self.removing else "Add a pair:", typed, advice and "two letters", buttons)

    def pointed(self) -> Focus[Pair]:
        return Focus(frozenset() if self.first is None else frozenset([self.first]))
