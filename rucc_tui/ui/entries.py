"""Turning keys and clicks into moves. An entry collects them, and hands over the same text that line mode takes."""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import contains, lowest, merged
from rucc_tui.play.match import Match
from rucc_tui.play.notation.items import letter
from rucc_tui.play.notation.sets import SetNotation
from rucc_tui.play.settings import Goal, Role
from rucc_tui.ui.widgets.bars import Key
from rucc_tui.ui.widgets.view import Cell, Chip, Focus, Item, Number

LONGEST_TEXT = 4_000


class Prompt(NamedTuple):
    label: str
    typed: str = ""
    advice: str = ""
    buttons: Sequence[Key] = ()


class Entry:
    """`press` and `click` return a move's text once there is one, "" if they only used the input, or None."""

    guide: Sequence[tuple[str, str]] = ()

    def __init__(self, match: Match) -> None:
        self.match = match

    def press(self, key: str, char: str | None) -> str | None:
        raise NotImplementedError

    def click(self, target: Hashable, secondary: bool) -> str | None:
        return None

    def prompt(self) -> Prompt:
        raise NotImplementedError

    def pointed(self) -> Focus:
        return Focus()

    def refused(self, text: str) -> None:
        """The move was illegal: give the player's work back."""


class AnswerEntry(Entry):
    guide = (("y or n", "answer yes or no"),)

    def press(self, key: str, char: str | None) -> str | None:
        return {"y": "yes", "s": "yes", "n": "no", "d": "no"}.get((char or "").lower())

    def prompt(self) -> Prompt:
        notation = self.match.notation
        question = self.pointed().question
        return Prompt(notation.sentence(question) if question else "", buttons=(Key("y", "yes"), Key("n", "no")))

    def pointed(self) -> Focus:
        return Focus(question=self.match.puzzle.question if self.match.puzzle else self.match.question)


class _ItemEntry(Entry):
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


class PairEntry(_ItemEntry):
    first: int | None = None
    removing = False

    def __init__(self, match: Match) -> None:
        super().__init__(match)
        self.guide = [("two letters", "ask about two items (or click them, or a cell of the grid)")]
        if match.board.rounds:
            self.guide += [
                ("a letter, *", "add that item with every other; * alone adds every pair"),
                ("-, two letters", "take a pair out again (or right-click its cell)"),
                ("enter", "submit the round"),
            ]

    def pick(self, item: int) -> str:
        first, self.first = self.first, item if self.first is None else None
        return "" if first is None or first == item else self._move([(first, item)])

    def _move(self, pairs: Sequence[tuple[int, int]]) -> str:
        prefix, self.removing, self.first = "remove " * self.removing, False, None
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

    def pointed(self) -> Focus:
        return Focus(frozenset() if self.first is None else frozenset([self.first]))


class SetsEntry(_ItemEntry):
    """One or more sets of items: a question for a set oracle, or a whole grouping."""

    guide = (("letters", "add or drop items (or click them)"), ("space", "start the next set"), ("enter", "send it"))

    def __init__(self, match: Match, label: str, most_sets: int, prefix: str = "") -> None:
        super().__init__(match)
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
        buttons = [Key("space", "next group" if self._prefix else "those")] * (self._most_sets > 1)
        if self.match.is_quiz:
            buttons.append(Key("exclamation_mark", "yes, settled"))
        send = (
            "call" if self._prefix else "ask" if not self.match.board.rounds else "add" if self._typed() else "submit"
        )
        return Prompt(
            self._label, self._typed(), "letters", [*buttons, Key("enter", "send" if self.match.is_quiz else send)]
        )

    def pointed(self) -> Focus:
        drawn = tuple(map(tuple, self._sets)) if not self._prefix and len(self._sets) == self._most_sets else None
        return Focus(frozenset(item for chosen in self._sets for item in chosen), drawn)


class TextEntry(Entry):
    guide: Sequence[tuple[str, str]] = (("a number, enter", "give it (or click it)"),)

    def __init__(self, match: Match, label: str, advice: str = "", prefix: str = "") -> None:
        super().__init__(match)
        self._label, self._advice, self._prefix = label, advice, prefix
        self.text = ""
        self._offers_settled = match.puzzle is not None and match.puzzle.goal is Goal.IS_IT_SETTLED

    def press(self, key: str, char: str | None) -> str | None:
        if char in ("!", "y") and self._offers_settled:
            return "yes"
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

    def click(self, target: Hashable, secondary: bool) -> str | None:
        finding_the_lie = self.match.puzzle is not None and self.match.puzzle.goal is Goal.FIND_THE_LIE
        if isinstance(target, Number) and target.of_answer == finding_the_lie:
            self.text = str(target.number)
        return ""

    def refused(self, text: str) -> None:
        if not self.text and text != "submit":
            self.text = text.removeprefix(self._prefix)

    def prompt(self) -> Prompt:
        settled = [Key("exclamation_mark", "yes, settled")] * self._offers_settled
        return Prompt(self._label, self.text, self._advice, [*settled, Key("enter", "send")])


class NumberEntry(TextEntry):
    """An Ulam question, typed or picked. Picking writes the text that would ask the same."""

    guide = (
        ("<500  1-50,75", "type a question, see both outcomes, and press enter"),
        ("↑ ↓ ← →", "pick a row and how many chips to take (shift: one at a time)"),
        ("click", "take the chips up to that one, or add a number"),
    )

    def __init__(self, match: Match) -> None:
        super().__init__(match, "Is it", f"type {match.notation.example}")
        self._row: int | None = None

    @property
    def _position(self) -> UlamPosition:
        assert isinstance(self.match.position, UlamPosition)
        return self.match.position

    def pointed(self) -> Focus:
        with suppress(IllegalMove):
            return Focus(question=self.match.parse(self.text), row=self._row)
        return Focus(row=self._row)

    def _taken(self) -> list[int]:
        return list(self._position.taken(self.pointed().question or ()))

    def press(self, key: str, char: str | None) -> str | None:
        arrow = key.removeprefix("shift+")
        if arrow not in ("up", "down", "left", "right") or not self.match.shows_survivors or self.match.board.rounds:
            return super().press(key, char)
        chips = self._position.counts()
        rows = [cost for cost, count in enumerate(chips) if count]
        row = self._row if self._row is not None and self._row in rows else rows[0]
        if arrow in ("up", "down"):
            self._row = rows[(rows.index(row) + (1 if arrow == "down" else -1)) % len(rows)]
        else:
            step = 1 if arrow != key or chips[row] <= 20 else chips[row] // 10
            self._take(row, min(max(self._taken()[row] + (step if arrow == "right" else -step), 0), chips[row]))
        return ""

    def click(self, target: Hashable, secondary: bool) -> str | None:
        if isinstance(target, Chip):
            self._take(target.cost, target.count - (self._taken()[target.cost] == target.count))
        elif isinstance(target, Number) and not target.of_answer:
            self._toggle(target.number)
        return ""

    def _take(self, row: int, count: int) -> None:
        position, taken = self._position, self._taken()
        self._row, taken[row] = row, count
        if position.comparison:
            self.text = f"<={lowest(position.row(row), count)[-1][1]}" if count else ""
        else:
            self.text = "take " + " ".join(map(str, taken)) if any(taken) else ""

    def _toggle(self, number: int) -> None:
        """With no lies or only comparisons, a click cuts the line there. Otherwise it adds or drops one number."""
        question, board = self.pointed().question or (), self.match.board
        if self._position.comparison or not (board.lies or board.rounds):
            self.text = f"<={number}"
            return
        without = [
            span
            for a, b in question
            for span in ((a, min(b, number - 1)), (max(a, number + 1), b))
            if span[0] <= span[1]
        ]
        self.text = self.match.notation.typed(merged(without + [(number, number)] * (not contains(question, number))))

    def prompt(self) -> Prompt:
        send = "ask" if not self.match.board.rounds else "add" if self.text else "submit"
        return Prompt("Ask:", self.text, self._advice, [Key("enter", send)])


def entry_for(match: Match, calling: bool = False) -> Entry:
    goal, notation = match.puzzle and match.puzzle.goal, match.notation
    if match.settings.role is Role.RESPONDER or goal is Goal.LAST_LONGEST:
        return AnswerEntry(match)
    if goal is Goal.FIND_THE_LIE:
        return TextEntry(match, "The lie is answer", "type its number, or click it")
    if calling or goal is Goal.IS_IT_SETTLED:
        if match.board.game == "ulam":
            return TextEntry(match, "Rival:" if goal else "The number is", prefix="call ")
        return SetsEntry(match, "Rival:" if goal else "The groups:", match.board.n, "call ")
    if isinstance(notation, SetNotation):
        return SetsEntry(match, "These:", notation.oracle.sets)
    return PairEntry(match) if isinstance(match.board, RuccBoard) else NumberEntry(match)
