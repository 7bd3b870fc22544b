"""The keys and clicks of a lesson's figures. Like a game's entries, they hand over the text that line mode takes."""

from collections.abc import Hashable
from contextlib import suppress

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.entries import Entry, TextEntry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Item, Number


class ChipsEntry(TextEntry[UlamPosition, Ranges]):
    guide = (("1,3,5-7  enter", "pick those chips (or click them), and send"),)

    def __init__(self, snapshot: Snapshot[UlamPosition, Ranges]) -> None:
        super().__init__(snapshot, "Chips:", "click them, or type as in 1,3,5-7")

    def _picked(self) -> frozenset[int]:
        with suppress(IllegalMove):
            spans = self.snapshot.notation.parse(self.text, self.snapshot.position)
            return frozenset(number for first, last in spans for number in range(first, last + 1))
        return frozenset()

    def click(self, target: Hashable, secondary: bool) -> str | None:
        if isinstance(target, Number) and not target.of_answer:
            self.text = ",".join(map(str, sorted(self._picked() ^ {target.number})))
        return ""

    def pointed(self) -> Focus[Ranges]:
        return Focus(self._picked())


class _LetterEntry(Entry[RuccPosition, Pair]):
    def pick(self, item: int) -> str:
        raise NotImplementedError

    def press(self, key: str, char: str | None) -> str | None:
        if not (char and char.isascii() and char.isalpha()):
            return None
        if (item := ord(char.upper()) - ord("A")) >= self.match.board.n:
            raise IllegalMove(f"The items are A to {letter(self.match.board.n - 1)}. Press esc to leave.")
        return self.pick(item)

    def click(self, target: Hashable, secondary: bool) -> str | None:
        return self.pick(target.item) if isinstance(target, Item) else None


class GroupingEntry(_LetterEntry):
    guide = (("a letter", "move that item to the next group (or click it)"), ("enter", "send these groups"))

    def pick(self, item: int) -> str:
        notes, now = self.match.notes, self.match.notes.group_of(item)
        moved = notes.moving(item, 0 if now is None else (now + 1) % self.match.most_groups)
        return f"note: {moved.written(self.match.game.item_names())}"

    def press(self, key: str, char: str | None) -> str | None:
        return "call" if key == "enter" else super().press(key, char)

    def paste(self, text: str) -> str:
        notes = self.match.notes.with_groups(self.match.game.read_groups(text))
        return f"note: {notes.written(self.match.game.item_names())}"

    def prompt(self) -> Prompt:
        return Prompt("Press or click a letter to move it to the next group.", buttons=(Key("enter", "send"),))


class DrawingEntry(_LetterEntry):
    guide = (("two letters", "draw the answer about those items (or click them)"),)
    _picked: tuple[int, ...] = ()  # two only after a paste, which waits for Enter

    def pick(self, item: int) -> str:
        if len(self._picked) != 1:
            self._picked = (item,)
            return ""
        self._picked = () if item in self._picked else (*self._picked, item)
        return self._sent()

    def _sent(self) -> str:
        picked, self._picked = self._picked, ()
        return " ".join(map(letter, picked))

    def press(self, key: str, char: str | None) -> str | None:
        if key == "backspace" and self._picked:
            self._picked = self._picked[:-1]
            return ""
        if key == "enter" and len(self._picked) == 2:
            return self._sent()
        return super().press(key, char)

    def paste(self, text: str) -> str:
        self._picked = self.snapshot.parse(text)
        return ""

    def pointed(self) -> Focus[Pair]:
        return Focus(frozenset(self._picked))

    def prompt(self) -> Prompt:
        names = " and ".join(map(letter, self._picked))
        if len(self._picked) == 2:
            return Prompt("Draw:", names, buttons=(Key("enter", "draw"),))
        return Prompt("Draw:", names and f"{names} and ", "press or click two letters")
