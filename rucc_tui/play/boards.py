"""Boards from plain options and back: the one vocabulary of the command line, packs, records and game IDs."""

import re
from dataclasses import replace
from fractions import Fraction
from random import Random
from typing import Any

from rucc_tui.engine.errors import BoardError, require_range
from rucc_tui.engine.game import Board
from rucc_tui.engine.rucc.board import MOST_LIES_IN_PLAY, RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.rucc.sets.oracles import Oracle
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.text import counted, near_miss, quoted

AnyBoard = Board[Any, Any]

GAMES = ("rucc", "ulam")


def make_board(
    game: str,
    n: int,
    k: int | None = None,
    lies: int = 0,
    *,
    hidden_k: bool = False,
    rounds: int | None = None,
    questions: str | None = None,
    oracle: str | None = None,
    fraction: str | None = None,
    largest_set: int | None = None,
) -> AnyBoard:
    """A board of either game. Raises `BoardError` if it is impossible or past a limit.

    >>> make_board("rucc", n=8, k=3, lies=1).lower_bound()
    Bound(name='Theorem 1', questions=16)
    """
    if game not in GAMES:
        raise BoardError(f"The game is rucc or ulam, not {quoted(game)}.{near_miss(game, GAMES)}")
    if game == "ulam":
        _refuse(
            "the RUCC game", k=k, hidden_k=hidden_k or None, oracle=oracle, fraction=fraction, largest_set=largest_set
        )
        if questions not in (None, "subset", "comparison"):
            raise BoardError(f"The questions are subset or comparison, not {quoted(questions)}.")
        return UlamBoard(n, lies, questions == "comparison", rounds)
    _refuse("the Ulam game", questions=questions)
    if k is None:
        raise BoardError("The RUCC game needs k, the number of groups.")
    if oracle is None:
        _refuse("a set oracle", fraction=fraction, largest_set=largest_set)
        return RuccBoard(n, k, lies, hidden_k, rounds)
    if fraction is not None and lies:
        raise BoardError("Give a number of lies or a fraction of wrong answers, not both.")
    require_range("The number of lies (l)", lies, 0, MOST_LIES_IN_PLAY, "with a set oracle")
    share = None if fraction is None else parse_fraction(fraction)
    return SetBoard(n, k, lies, Oracle.named(oracle), hidden_k, rounds, share, largest_set)


def _refuse(owner: str, **options: object) -> None:
    for name, value in options.items():
        if value is not None:
            raise BoardError(f"The option {name.replace('_', '-')} belongs to {owner} only.")


def parse_fraction(text: str) -> Fraction:
    """
    >>> parse_fraction("0.1") == parse_fraction("1/10") == parse_fraction("10%")
    True
    """
    if found := re.fullmatch(r"(-?[0-9]{0,9}\.?[0-9]{1,9}|-?[0-9]{1,9}/[1-9][0-9]{0,11})(%?)", text.strip()):
        return Fraction(found[1]) / (100 if found[2] else 1)
    raise BoardError(f"{quoted(text)} is not a fraction such as 0.1 or 1/8.")


def with_sizes(board: AnyBoard, sizes: tuple[int, ...] | None) -> AnyBoard:
    """The board on which every secret has these group sizes."""
    if sizes is None:
        return board
    if not isinstance(board, RuccBoard):
        raise BoardError("The option sizes belongs to the RUCC game with pair questions only.")
    return replace(board, sizes=sizes)


def one_at_a_time(board: AnyBoard) -> AnyBoard:
    """The board without its limit on rounds."""
    assert isinstance(board, RuccBoard | SetBoard | UlamBoard)
    return replace(board, rounds=None, fraction=None) if isinstance(board, SetBoard) else replace(board, rounds=None)


def secret_k(n: int, seed: int) -> int:
    """The number of groups in a game that hides k and does not fix it."""
    return min(Random(f"k {seed}").randint(2, 4), max(n - 1, 1))


def options_of(board: AnyBoard) -> dict[str, Any]:
    """The arguments of `make_board`, without those at their defaults."""
    options: dict[str, Any] = {"game": board.game, "n": board.n, "lies": board.lies, "rounds": board.rounds}
    if isinstance(board, UlamBoard):
        options["questions"] = "comparison" if board.comparison else None
    if isinstance(board, RuccBoard | SetBoard):
        options |= {"k": board.k, "hidden_k": board.hidden_k or None}
    if isinstance(board, SetBoard):
        fraction = None if board.fraction is None else str(board.fraction)
        options |= {"oracle": board.oracle.value, "fraction": fraction, "largest_set": board.largest_set}
    return {name: value for name, value in options.items() if value is not None}


def describe(board: AnyBoard, reveal_k: bool = False) -> list[str]:
    """
    >>> describe(make_board("rucc", 8, 3, 1, hidden_k=True))
    ['8 items', '? groups', '1 lie']
    """
    options = options_of(board)
    if "k" in options:
        groups = "? groups" if board.hidden_k and not reveal_k else counted(options["k"], "group")
        parts = [counted(board.n, "item"), groups]
    else:
        parts = [f"1 to {board.n:,}"]
    if "fraction" in options:
        parts.append(f"{options['fraction']} wrong")
    else:
        parts.append(counted(board.lies, "lie") if board.lies else "no lies")
    parts += [options[name] for name in ("questions", "oracle") if name in options]
    if board.rounds:
        parts.append(counted(board.rounds, "round"))
    return parts
