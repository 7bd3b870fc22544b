"""The words, figures and options of the Ulam game."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, combinations, product
from random import Random
from typing import Any

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.game import suspects
from rucc_tui.engine.ulam import bounds
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, lowest, merged
from rucc_tui.engine.volume import volume_bound
from rucc_tui.play.games.game import Figure, Game, Options, Variant
from rucc_tui.play.games.insight import Doubt, Insight
from rucc_tui.play.games.nouns import PLAIN, Nouns
from rucc_tui.play.games.numbers.notation import NumberNotation
from rucc_tui.play.text.sentences import counted, quoted

_MOST_TO_TOSS_FOR = 64


def half_of_every_row(position: UlamPosition) -> Ranges:
    """Odd rows round up and down by turns, and are not weighed. A comparison can only cut the top row in two."""
    taken, rounds_up = [], True
    for count in position.counts():
        taken.append((count + 1) // 2 if rounds_up else count // 2)
        if count % 2:
            rounds_up = not rounds_up
    if position.comparison:
        top = next(cost for cost, count in enumerate(taken) if count)
        cut = lowest(position.row(top), taken[top])[-1][1]
        if cut == position.runs[-1].last:  # no survivor lies above it, so the question would tell nothing
            cut -= 1
        return ((1, cut),)
    return position.taking(tuple(taken))


class NumberGame(Game[UlamPosition, Ranges, int]):
    sought = "hidden number"
    variants = (
        Variant("subset", "Is it one of these numbers?", {"game": "ulam", "n": 2, "questions": "subset"}, 1),
        Variant("comparison", "Is it below this number?", {"game": "ulam", "n": 2, "questions": "comparison"}, 0),
    )

    board: UlamBoard

    def __init__(self, board: UlamBoard, names: Sequence[str], nouns: Nouns) -> None:
        self.board, self._noun = board, "number" if nouns.item == PLAIN.item else nouns.item.one
        if board.lies and not board.rounds:
            self.typing_words = "take 3 5 asks about 3 numbers with no lie against them, and 5 with one."
            self.rules_words = " A chip with lies to spare weighs more: the meters weigh what each answer would leave."

    @cached_property
    def notation(self) -> NumberNotation:
        return NumberNotation(self.board.n, self.board.comparison, self._noun)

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

    def insight(self, position: UlamPosition) -> Insight[int]:
        shown, count = self.best_survivors(position)
        least = len(shown[0][1])
        return Insight(
            least, suspects(position, least), self._doubt(position, shown, least), shown, count, position.counts()
        )

    def _doubt(self, position: UlamPosition, shown: Sequence[tuple[int, tuple[int, ...]]], least: int) -> Doubt:
        if len(shown) == 1:
            return Doubt()
        if (tied := position.counts()[least]) > 1:
            fit = f"with {counted(least, 'lie')}" if least else "every answer"
            return Doubt(f"{counted(tied, self._noun)} fit {fit}.")
        (leader, _), (rival, lies), *_ = shown
        return Doubt(f"{leader:,} fits best, but {self.notation.fit(position, rival)}.", lies)

    def change(self, before: Insight[int], after: Insight[int]) -> str:
        *dropped, out = accumulate(old - new for old, new in zip(before.chips, after.chips, strict=True))
        parts = [f"rules out {counted(out, self._noun)}"] if out else []
        if sum(dropped):
            parts.append(f"drops {counted(sum(dropped), 'chip')} by a row")
        return " and ".join(parts)

    def instead(self, solution: int, other: int) -> str:
        return f"it could be {other:,}"

    def questions_among(self, position: UlamPosition, survivors: Sequence[int]) -> list[Ranges]:
        subsets = (chosen for size in range(1, len(survivors) // 2 + 1) for chosen in combinations(survivors, size))
        return [merged((number, number) for number in chosen) for chosen in subsets]

    def any_question(self, position: UlamPosition, rng: Random) -> Ranges:
        """A cut, or with subsets each survivor by a coin, or where they are many a range of them."""
        first, last = position.runs[0].first, position.runs[-1].last
        if position.comparison:
            return ((1, rng.randint(first, last)),)
        if few := position.survivors(_MOST_TO_TOSS_FOR):
            return merged((number, number) for number in few if rng.random() < 0.5)
        below = rng.randint(first, last)
        return ((below, rng.randint(below, last)),)

    def habits(self) -> dict[str, Callable[[UlamPosition, int], Ranges]]:
        def counting_up(position: UlamPosition, asked: int) -> Ranges:
            return ((1, position.runs[0].first),)

        return {"counting up": counting_up, "halving every row": lambda position, _: half_of_every_row(position)}

    def random_question(self, rng: Random) -> Ranges:
        below, last = sorted(rng.sample(range(self.board.n), 2))
        return ((below + 1, last),)

    def every_question(self, position: UlamPosition) -> list[Ranges]:
        return [position.taking(taken) for taken in product(*(range(count + 1) for count in position.counts()))]
