"""The words, figures and options of the Ulam game."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from random import Random
from typing import Any

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.ulam import bounds
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.volume import volume_bound
from rucc_tui.play.games.game import Figure, Game, Options, Variant
from rucc_tui.play.games.numbers.notation import NumberNotation
from rucc_tui.play.text import quoted


class NumberGame(Game[UlamPosition, Ranges, int]):
    sought = "hidden number"
    variants = (
        Variant("subset", "Is it one of these numbers?", {"game": "ulam", "n": 2, "questions": "subset"}, 1),
        Variant("comparison", "Is it below this number?", {"game": "ulam", "n": 2, "questions": "comparison"}, 0),
    )

    board: UlamBoard

    def __init__(self, board: UlamBoard, names: Sequence[str]) -> None:
        self.board = board
        if board.lies and not board.rounds:
            self.typing_words = "take 3 5 asks about 3 numbers with no lie against them, and 5 with one."
            self.rules_words = (
                " A chip with lies to spare weighs more, and an outcome above 100% of the weight needs an extra "
                "question."
            )

    @cached_property
    def notation(self) -> NumberNotation:
        return NumberNotation(self.board.n, self.board.comparison)

    @staticmethod
    def board_from(options: Options) -> UlamBoard:
        options.refuse("the RUCC game", "k", "hidden_k", "oracle", "fraction", "largest_set")
        if options.questions not in (None, "subset", "comparison"):
            raise BoardError(f"The questions are subset or comparison, not {quoted(options.questions or '')}.")
        return UlamBoard(options.n, options.lies, options.questions == "comparison", options.rounds)

    @staticmethod
    def usual(n: int | None, hidden_k: bool, seed: int) -> dict[str, int]:
        return {"n": 100 if n is None else n}

    def options(self) -> dict[str, Any]:
        return {"questions": "comparison" if self.board.comparison else None}

    def size_words(self, reveal_k: bool) -> list[str]:
        return [f"1 to {self.board.n:,}"]

    def figures(self) -> list[Figure]:
        board = self.board
        upper = board.upper_bound()
        best = len(board.plan()) if board.rounds else board.value(board.start()).upper
        best_of = "the best of volume, Pelc and translation"
        return [
            Figure("volume", "volume bound", volume_bound(board.n, board.lies), "lower bound"),
            Figure("lower", "lower bound", bounds.lower(board.n, board.lies), best_of),
            Figure("upper", "best strategy found", best, "upper bound"),
            Figure("repeat_and_vote", upper.name, upper.questions, "upper bound"),
        ]

    def one_at_a_time(self) -> UlamBoard:
        return replace(self.board, rounds=None)

    def lesson(self, puzzle: bool) -> str:
        return "codes" if self.board.rounds else ("twenty-questions", "one-lie", "more-lies")[min(self.board.lies, 2)]

    def random_question(self, rng: Random) -> Ranges:
        below, last = sorted(rng.sample(range(self.board.n), 2))
        return ((below + 1, last),)

    def every_question(self, position: UlamPosition) -> list[Ranges]:
        return [position.taking(taken) for taken in product(*(range(count + 1) for count in position.counts()))]
