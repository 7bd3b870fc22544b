"""Asking about a pair."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.groupings.entries import ItemEntry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Cell, Focus, Item

_LOOKING = (("letter, ← →", "see what each answer would do, and ask with enter (or point at the other)"),)
_DRAFTING = (
    ("a letter, *", "add that item with every other; * alone adds every pair"),
    ("-, two letters", "take a pair out again (or right-click its cell)"),
    ("enter", "submit the round"),
)


class PairEntry(ItemEntry[RuccPosition, Pair]):
    removing = False
    _aimed: Pair | None = None

    def __init__(self, snapshot: Snapshot[RuccPosition, Pair]) -> None:
        match = snapshot.match
        self.own_keys = [("two letters", "ask about two items (or click them, or a cell of the grid)")]
        self.own_keys += [*(_LOOKING if match.shows_meaning else ()), *(_DRAFTING if match.board.rounds else ())]
        super().__init__(snapshot)

    def pick(self, item: int) -> str:
        if self.picked and self.picked != [item]:
            return self._move([(self.picked[0], item)])
        self._aimed = None
        return super().pick(item)

    def drop_picks(self) -> None:
        self.picked, self._aimed, self.removing = [], None, False

    def _move(self, pairs: Sequence[tuple[int, int]]) -> str:
        prefix = "remove " if self.removing else ""
        self.drop_picks()
        return prefix + ";".join(f"{letter(u)} {letter(v)}" for u, v in pairs)

    def press(self, key: str, char: str | None) -> str | None:
        arrow, n = key.removeprefix("shift+"), self.match.board.n
        if self.picked and arrow in ("left", "right") and n > 1:
            self._aim(1 if arrow == "right" else -1)
            return ""
        if key == "enter" and self.picked and self._aimed:
            return self._move([self._aimed])
        if key == "backspace" and self.removing:
            self.drop_picks()
            return ""
        if not self.match.board.rounds:
            return super().press(key, char)
        if char == "*":
            self.removing = False
            return self._move([two for two in combinations(range(n), 2) if set(self.picked) <= set(two)])
        if char == "-":
            self.removing = not self.removing
            return ""
        return "submit" if key == "enter" else super().press(key, char)

    def paste(self, text: str) -> str:
        """One pair waits for Enter. In a game of rounds, pairs join the round, which is not sent."""
        if self.match.board.rounds:
            pairs = [self.snapshot.parse(part) for part in text.split(";") if part.strip()]
            self.drop_picks()
            return self._move(pairs)
        self._aimed = self.snapshot.parse(text)
        self.picked = [self._aimed[0]]
        return ""

    def _aim(self, by: int) -> None:
        """At the next item, in the order of the board."""
        first, seen = self.picked[0], self.snapshot.insight
        order = seen.arrangement.order if seen and seen.arrangement else range(self.match.board.n)
        pairs = [pair(first, other) for other in order if other != first]
        index = pairs.index(self._aimed) + by if self._aimed in pairs else min(by, 0)
        self._aimed = pairs[index % len(pairs)]

    def hover(self, target: Hashable) -> None:
        match target:
            case Item(item) if self.picked and self.picked != [item]:
                self._aimed = pair(self.picked[0], item)
            case Cell(two) if set(self.picked) <= set(two):
                self._aimed = two
            case _:
                self._aimed = None

    def click(self, target: Hashable, secondary: bool) -> str | None:
        if not isinstance(target, Cell):
            return super().click(target, secondary)
        self.removing |= secondary and bool(self.match.board.rounds)
        return self._move([target.pair])

    def prompt(self) -> Prompt:
        match, names = self.match, self.snapshot.game.item_names()
        typed = f"{names[self.picked[0]]} and " if self.picked else ""
        if match.board.rounds:
            buttons = (
                Key("asterisk", "with all" if typed else "all pairs"),
                Key("minus", "remove"),
                Key("enter", "submit"),
            )
            return Prompt("Remove:" if self.removing else "Add a pair:", typed, "two letters", buttons)
        label = f"Same {match.game.nouns.group.one}?"
        if self.picked and self._aimed:
            other = next(item for item in self._aimed if item not in self.picked)
            return Prompt(label, typed + names[other], buttons=(Key("right", "another"), Key("enter", "ask")))
        look = [Key("right", "look first")] if self.picked and match.shows_meaning else []
        return Prompt(label, typed, "press or click two letters", look)

    def pointed(self) -> Focus[Pair]:
        return replace(super().pointed(), question=self._aimed)
