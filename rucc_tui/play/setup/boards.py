"""Boards from plain options and back: the one vocabulary of the command line, packs, records and game IDs."""

from collections.abc import Sequence
from typing import Any

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.game import Board
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.games.game import Game, Options, SomeGame, Variant
from rucc_tui.play.games.nouns import PLAIN, Nouns
from rucc_tui.play.games.numbers.game import NumberGame
from rucc_tui.play.games.pairs.game import PairGame
from rucc_tui.play.games.sets.game import SetGame
from rucc_tui.play.text.sentences import counted, near_miss, quoted

AnyBoard = Board[Any, Any, Any]
"""A board of any game, as it comes in. Its `game_of` has types again."""

_GAME_OF: dict[type, Any] = {RuccBoard: PairGame, SetBoard: SetGame, UlamBoard: NumberGame}
GAMES: dict[str, type[Game[Any, Any, Any]]] = {"rucc": PairGame, "ulam": NumberGame}


def game_of(board: AnyBoard, names: Sequence[str] = (), nouns: Nouns = PLAIN) -> SomeGame:
    game: SomeGame = _GAME_OF[type(board)](board, names, nouns)
    return game


def variants(watchable: bool = False) -> dict[str, dict[str, Variant]]:
    """By what is sought, then by name."""
    found: dict[str, dict[str, Variant]] = {}
    for game in _GAME_OF.values():
        if game.watchable or not watchable:
            found.setdefault(game.sought, {}).update({variant.name: variant for variant in game.variants})
    return found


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
    kind = SetGame if game == "rucc" and oracle is not None else GAMES[game]
    return kind.board_from(Options(n, k, lies, hidden_k, rounds, questions, oracle, fraction, largest_set))


def options_of(board: AnyBoard) -> dict[str, Any]:
    """The arguments of `make_board`, without those at their defaults."""
    options: dict[str, Any] = {"game": board.game, "n": board.n, "lies": board.lies, "rounds": board.rounds}
    options |= game_of(board).options()
    return {name: value for name, value in options.items() if value is not None}


def describe(board: AnyBoard, reveal_k: bool = False, nouns: Nouns = PLAIN) -> list[str]:
    """
    >>> describe(make_board("rucc", 8, 3, 1, hidden_k=True))
    ['8 items', '? groups', '1 lie']
    """
    options, parts = options_of(board), game_of(board, (), nouns).size_words(reveal_k)
    if "fraction" in options:
        parts.append(f"{options['fraction']} wrong")
    else:
        parts.append(counted(board.lies, "lie") if board.lies else "no lies")
    parts += [options[name] for name in ("questions", "oracle") if name in options]
    if board.rounds:
        parts.append(counted(board.rounds, "round"))
    return parts
