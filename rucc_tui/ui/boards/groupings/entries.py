"""Picking items by their letters."""

from collections.abc import Hashable

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import P, Q
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Item


class ItemEntry(Entry[P, Q]):
    def press(self, key: str, char: str | None) -> str | None:
        if char and char.isascii() and char.isalpha():
            item = ord(char.upper()) - ord("A")
            if item >= self.match.board.n:
                raise IllegalMove(f"The items are A to {letter(self.match.board.n - 1)}. Press esc or ^x to leave.")
            return self.pick(item)
        return None

    def click(self, target: Hashable, secondary: bool) -> str | None:
        return self.pick(target.item) if isinstance(target, Item) else None

    def pick(self, item: int) -> str:
        raise NotImplementedError


class SetsEntry(ItemEntry[P, Q]):
    """One or more sets of items: a question for a set oracle, or a whole grouping."""

    guide = (("letters", "add or drop items (or click them)"), ("space", "start the next set"), ("enter", "send it"))

    def __init__(self, snapshot: Snapshot[P, Q], label: str, most_sets: int, prefix: str = "") -> None:
        super().__init__(snapshot)
        self._label, self._most_sets, self._prefix = label, most_sets, prefix
        self._sets: list[list[int]] = [[]]
        self._sent = self._sets

    def pick(self, item: int) -> str:
        dropped = item in self._sets[-1]
        self._sets = [[other for other in chosen if other != item] for chosen in self._sets]
        self._sets[-1] += [] if dropped else [item]
        return ""

    def press(self, key: str, char: str | None) -> str | None:
        if self.match.is_quiz and (char == "!" or (char in ("y", "Y") and self.match.board.n < 25)):
            return "yes"
        if self.match.is_quiz and char in ("n", "N") and self.match.board.n < 14:
            raise IllegalMove("Then show it: type the letters of a rival, with Space between its groups.")
        if char in (" ", "|"):
            self._sets += [[]] if self._sets[-1] and len(self._sets) < self._most_sets else []
        elif key == "backspace" and self._typed():
            (self._sets[-1] or self._sets).pop()
        elif key == "enter" and self._typed():
            text, self._sent, self._sets = self._prefix + self._typed(), self._sets, [[]]
            return text
        elif key == "enter":
            return "submit" if self.match.draft and not self._prefix else ""
        else:
            return super().press(key, char)
        return ""

    def refused(self, text: str) -> None:
        if not self._typed() and text != "submit":
            self._sets = self._sent

    def _typed(self) -> str:
        return " | ".join(" ".join(map(letter, chosen)) for chosen in self._sets)

    def prompt(self) -> Prompt:
        buttons = [Key("space", "next group" if self._prefix else "those")] if self._most_sets > 1 else []
        if self.match.is_quiz:
            buttons.append(Key("exclamation_mark", "yes, settled"))
        send = (
            "call" if self._prefix else "ask" if not self.match.board.rounds else "add" if self._typed() else "submit"
        )
        return Prompt(
            self._label, self._typed(), "letters", [*buttons, Key("enter", "send" if self.match.is_quiz else send)]
        )

    def pointed(self) -> Focus[Q]:
        return Focus(frozenset(item for chosen in self._sets for item in chosen))
