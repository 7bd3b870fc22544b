"""The words, figures and options of set oracles."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from random import Random
from typing import Any

from rucc_tui.engine.errors import BoardError, require_range
from rucc_tui.engine.game import suspects
from rucc_tui.engine.rucc.board import MOST_LIES_IN_PLAY
from rucc_tui.engine.rucc.knowledge import Knowledge
from rucc_tui.engine.rucc.sets.board import MOST_ITEMS_WITH_SETS, SetBoard
from rucc_tui.engine.rucc.sets.oracles import Oracle, SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.games.game import Figure, Options, Variant
from rucc_tui.play.games.groupings import GroupingGame, required_k
from rucc_tui.play.games.nouns import Nouns
from rucc_tui.play.games.sets.notation import SetNotation, blank_question
from rucc_tui.play.text.numerals import parse_fraction


def _variant(oracle: Oracle) -> Variant:
    about = f"{blank_question(oracle)} Up to {MOST_ITEMS_WITH_SETS} items."
    return Variant(oracle.value, about, {"game": "rucc", "n": 2, "k": 2, "oracle": oracle.value}, 1, True)


class SetGame(GroupingGame[SetPosition, SetQuestion]):
    variants = tuple(map(_variant, Oracle))
    watchable = bounds_are_instant = False

    board: SetBoard

    def __init__(self, board: SetBoard, names: Sequence[str], nouns: Nouns) -> None:
        super().__init__(board, names, nouns)
        self.board, self.asking_words = board, f" You ask: {blank_question(board.oracle, nouns)}"

    @cached_property
    def notation(self) -> SetNotation:
        return SetNotation(self.items, self.board.known_k, self.board.oracle, self.nouns)

    @staticmethod
    def board_from(options: Options) -> SetBoard:
        k, lies = required_k(options), options.lies
        if options.fraction is not None and lies:
            raise BoardError("Give a number of lies or a fraction of wrong answers, not both.")
        require_range("The number of lies (l)", lies, 0, MOST_LIES_IN_PLAY, "with a set oracle")
        share = None if options.fraction is None else parse_fraction(options.fraction)
        oracle = Oracle.named(options.oracle or "")
        return SetBoard(options.n, k, lies, oracle, options.hidden_k, options.rounds, share, options.largest_set)

    def options(self) -> dict[str, Any]:
        board = self.board
        share = None if board.fraction is None else str(board.fraction)
        return super().options() | {"oracle": board.oracle.value, "fraction": share, "largest_set": board.largest_set}

    def figures(self) -> list[Figure]:
        board = self.board
        board.require_playable()
        lower, upper = board.lower_bound(), board.upper_bound()
        return [
            Figure("volume", lower.name, lower.questions, "lower bound"),
            Figure("upper", upper.name, upper.questions, "upper bound"),
        ]

    def one_at_a_time(self) -> SetBoard:
        return replace(self.board, rounds=None, fraction=None)

    def lesson(self, puzzle: bool) -> str:
        return "codes"

    def deciders(self, question: SetQuestion) -> Sequence[int]:
        if self.board.oracle in (Oracle.WHOLE_GROUP, Oracle.EVERY_GROUP):
            return range(self.board.n)
        return self.named(question)

    def named(self, question: SetQuestion) -> Sequence[int]:
        return [item for chosen in question for item in chosen]

    def suspects(self, position: SetPosition, known: Knowledge) -> tuple[int, ...]:
        return suspects(position, known.least)

    def random_question(self, rng: Random) -> SetQuestion:
        return rng.choice(self.every_question(self.board.start()))

    def every_question(self, position: SetPosition) -> list[SetQuestion]:
        return self._every_question

    @cached_property
    def _every_question(self) -> list[SetQuestion]:
        return list(self.board.oracle.questions(self.board.n, self.board.largest_set or self.board.n))
