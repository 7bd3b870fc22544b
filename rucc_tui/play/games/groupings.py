"""What pair questions and set oracles have in common."""

from collections.abc import Sequence
from functools import cached_property
from random import Random
from typing import Any

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.play.games.game import Game, Options
from rucc_tui.play.games.items import Items
from rucc_tui.play.text import counted


def secret_k(n: int, seed: int) -> int:
    """The number of groups in a game that hides k and does not fix it."""
    return min(Random(f"k {seed}").randint(2, 4), max(n - 1, 1))


def required_k(options: Options) -> int:
    options.refuse("the Ulam game", "questions")
    if options.k is None:
        raise BoardError("The RUCC game needs k, the number of groups.")
    return options.k


class GroupingGame(Game[P, Q, Partition]):
    sought = "hidden grouping"

    def __init__(self, board: RuccBoard | SetBoard, names: Sequence[str]) -> None:
        self._k, self._names = board.k, names
        self.kept_words = f" into {counted(board.k, 'group')}"

    @cached_property
    def items(self) -> Items:
        """Made on first use, since a board for `bounds` may have a million."""
        return Items(self._names) if self._names else Items.lettered(self.board.n)

    def item_names(self) -> Sequence[str]:
        return self.items.names

    @staticmethod
    def usual(n: int | None, hidden_k: bool, seed: int) -> dict[str, int]:
        n = 8 if n is None else n
        return {"n": n, "k": secret_k(n, seed) if hidden_k else min(3, max(n - 1, 1))}

    def options(self) -> dict[str, Any]:
        return {"k": self._k, "hidden_k": self.board.hidden_k or None}

    def size_words(self, reveal_k: bool) -> list[str]:
        hidden = self.board.hidden_k and not reveal_k
        return [counted(self.board.n, "item"), "? groups" if hidden else counted(self._k, "group")]
