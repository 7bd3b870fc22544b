"""Many games of one method on groups of chosen sizes, set against what the theory predicts."""

import re
from collections import Counter
from fractions import Fraction
from math import sqrt
from typing import NamedTuple

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.interrupt import Cancelled, cancelled_when
from rucc_tui.engine.rucc import bounds, opponents
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.scoring.simulation import SimulatedGame, simulate
from rucc_tui.play.text.numerals import whole_number

QUESTIONERS = tuple(one.name for one in opponents.QUESTIONERS if one.worst_case)
_ROBUST_RS = "robust-rs"  # with no lies it is randomized RS
RESPONDERS = ("random", "honest")  # the others keep no secret, so they have no group sizes


def board_of(sizes: str, lies: int, hidden: bool) -> RuccBoard:
    """
    >>> board_of("5, 3 2", 1, False).sizes
    (5, 3, 2)
    """
    words = re.findall(r"[^\s,]+", sizes)
    if not words or any(word.startswith("0") for word in words):
        raise BoardError("Give each group's size, as in 5,3,2. Write a thousand as 1000.")
    parts = tuple(map(whole_number, words))
    if min(parts) < 1:
        raise BoardError("Every group needs at least one item.")
    return RuccBoard(sum(parts), len(parts), lies, hidden, sizes=parts)


class Prediction(NamedTuple):
    mean: Fraction | None  # for these sizes; None where no formula is known
    exact: bool  # otherwise it is a proven upper bound
    any_sizes: Fraction | None  # the paper's bound on the mean
    worst: int  # no game on n items in k groups is longer

    @property
    def worst_shown(self) -> str:
        """Where there is no mean, the figure is a bound over all group sizes."""
        return f"≤ {self.worst:,}" if self.mean is None else f"{self.worst:,}"


def predict(board: RuccBoard, questioner: str = _ROBUST_RS) -> Prediction:
    """A comparison takes lies + 1 true answers, a lie adds one question, and knowing k only saves comparisons."""
    worst_case = board.questioners()[questioner].worst_case
    assert board.sizes
    assert worst_case
    worst = worst_case(board)
    if questioner != _ROBUST_RS:
        return Prediction(None, False, None, worst)
    mean = min((board.lies + 1) * bounds.randomized_rs(board.sizes) + board.lies, Fraction(worst))
    return Prediction(mean, board.hidden_k and not board.lies, bounds.expected_rs(board.n, board.k, board.lies), worst)


class Summary(NamedTuple):
    games: int
    mean: float
    error: float | None  # the standard error of the mean; one game gives none
    least: int
    most: int


class Experiment:
    """One thread may `run` it while another reads it and calls `stop`."""

    def __init__(self, board: RuccBoard, responder: str, games: int, seed: int, questioner: str = _ROBUST_RS) -> None:
        self.board, self.responder, self.wanted, self.seed = board, responder, games, seed
        self.games: list[SimulatedGame] = []
        self.progress = 0.0  # in games
        self.stopped = False
        self._coming = simulate(board, questioner, responder, games, seed, self._advance)
        self.prediction = predict(board, questioner)
        self._lengths: Counter[int] = Counter()

    def _advance(self, done: float) -> None:
        self.progress = done

    def run(self) -> None:
        try:
            with cancelled_when(lambda: self.stopped):
                for game in self._coming:
                    self.games.append(game)
        except Cancelled:
            self.stopped = True

    def stop(self) -> None:
        """The games that are finished stay."""
        self.stopped = True

    def lengths(self) -> Counter[int]:
        """How many games took each number of questions. For the reading thread only."""
        self._lengths.update(game.questions for game in self.games[self._lengths.total() :])
        return self._lengths

    def summary(self) -> Summary | None:
        if not (lengths := self.lengths()):
            return None
        games = lengths.total()
        mean = sum(length * count for length, count in lengths.items()) / games
        squares = sum((length - mean) ** 2 * count for length, count in lengths.items())
        error = sqrt(squares / (games - 1) / games) if games > 1 else None
        return Summary(games, mean, error, min(lengths), max(lengths))


class Bins(NamedTuple):
    """counts[i] is the games with first + i × width questions, or up to width − 1 more."""

    first: int
    width: int
    counts: list[int]


def binned(lengths: Counter[int], first: int, last: int, most: int, lies: int) -> Bins:
    """At most `most` bins from `first` to `last`, which must take in every game.

    Lengths cluster lies + 1 apart, so a wide bin spans a multiple of that, or the bars would ripple.
    """
    width = -(-(last - first + 1) // max(most, 1))
    if width > 1:
        width += -width % (lies + 1)
    counts = [0] * ((last - first) // width + 1)
    for length, count in lengths.items():
        counts[(length - first) // width] += count
    return Bins(first, width, counts)
