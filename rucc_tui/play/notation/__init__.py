"""How each game's questions and candidates are typed, shown and written as JSON."""

from collections.abc import Sequence
from typing import Any

from rucc_tui.engine.game import Board
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.notation.base import Notation
from rucc_tui.play.notation.items import Items
from rucc_tui.play.notation.numbers import NumberNotation
from rucc_tui.play.notation.pairs import PairNotation
from rucc_tui.play.notation.sets import SetNotation

__all__ = ["Notation", "notation_for"]


def notation_for(board: Board[Any, Any], names: Sequence[str] = ()) -> Notation[Any, Any]:
    if isinstance(board, UlamBoard):
        return NumberNotation(board.n, board.comparison)
    assert isinstance(board, RuccBoard | SetBoard)
    items = Items(names) if names else Items.lettered(board.n)
    if isinstance(board, SetBoard):
        return SetNotation(items, board.known_k, board.oracle)
    return PairNotation(items, board.known_k)
