"""Every bound for one board, each with its name and what kind of figure it is."""

from fractions import Fraction
from typing import NamedTuple

from rucc_tui.engine import fraction as wrong_share
from rucc_tui.engine.rucc import bounds as rucc
from rucc_tui.engine.rucc import counting
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.ulam import bounds as ulam
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.volume import volume_bound
from rucc_tui.play.boards import AnyBoard


class Figure(NamedTuple):
    key: str
    name: str
    value: int | Fraction | None
    meaning: str

    @property
    def number(self) -> int | float | None:
        if isinstance(self.value, Fraction):
            return int(self.value) if self.value.denominator == 1 else float(self.value)
        return self.value

    @property
    def shown(self) -> str:
        number = self.number
        if isinstance(number, float):
            return f"{number:,.1f}" if (2 * number).is_integer() else f"≈{number:,.3f}"
        return "-" if number is None else f"{number:,}"


def figures(board: AnyBoard, fraction: Fraction | None = None) -> list[Figure]:
    if isinstance(board, UlamBoard):
        found = _ulam(board)
    elif isinstance(board, SetBoard):
        found = _sets(board)
    else:
        assert isinstance(board, RuccBoard)
        found = _rucc(board)
    exact = board.exact()
    guessing = ", if the questioner guesses k" * bool(board.hidden_k and board.lies and board.rounds != 1)
    found.append(Figure("exact", "exact value", exact, "not known" if exact is None else f"best play{guessing}"))
    if fraction is not None:
        found.append(_with_fraction(board, fraction))
    return found


def _ulam(board: UlamBoard) -> list[Figure]:
    upper = board.upper_bound()
    searched = board.value(board.start())
    best = len(board.coach(board.start(), 0)) if board.rounds else searched.upper
    return [
        Figure("volume", "volume bound", volume_bound(board.n, board.lies), "lower bound"),
        Figure("lower", "lower bound", ulam.lower(board.n, board.lies), "the best of volume, Pelc and translation"),
        Figure("upper", "best strategy found", best, "upper bound"),
        Figure("repeat_and_vote", upper.name, upper.questions, "upper bound"),
    ]


def _sets(board: SetBoard) -> list[Figure]:
    board.require_playable()
    lower, upper = board.lower_bound(), board.upper_bound()
    return [
        Figure("volume", lower.name, lower.questions, "lower bound"),
        Figure("upper", upper.name, upper.questions, "upper bound"),
    ]


def _rucc(board: RuccBoard) -> list[Figure]:
    n, k, lies, hidden = size = board.n, board.k, board.lies, board.hidden_k
    theorem = rucc.theorem_1(*size)
    found = [
        Figure("theorem_1", "Theorem 1", theorem, "does not apply" if theorem is None else "lower bound"),
        Figure("robust_rs", "robust RS", rucc.robust_rs(*size), "upper bound"),
        Figure(
            "expected_rs",
            "robust RS, expected",
            rucc.expected_rs(n, k, lies),
            "upper bound on the mean, in random order",
        ),
        Figure("error_free", "RS", rucc.error_free(n, k, hidden), "its worst case with no lies"),
        Figure("rounds", "rounds of parallel RS", rucc.rounds(n, k, hidden), "enough to match RS with no lies"),
        Figure(
            "volume", "volume bound", rucc.volume(n, board.known_k, lies), "lower bound" + " for the worst k" * hidden
        ),
        Figure("one_round", "one round", rucc.one_round(*size), "exact: the smallest plan"),
        Figure("one_round_paper", "one round, the paper", rucc.one_round_paper(*size), "upper bound"),
    ]
    if board.sizes:
        meaning = "exact mean for these sizes, with k hidden and no lies"
        found.append(Figure("randomized_rs", "randomized RS", rucc.randomized_rs(board.sizes), meaning))
    if board.rounds:
        upper = board.upper_bound().questions if board.rounds > 1 else rucc.one_round(*size)
        found.append(Figure("in_rounds", "within the rounds", upper, "upper bound"))
    return found


def _with_fraction(board: AnyBoard, fraction: Fraction) -> Figure:
    wrong_share.require_fraction(fraction)
    if isinstance(board, RuccBoard) and board.n > counting.EXACT_UP_TO and board.known_k not in (1, board.n):
        questions = wrong_share.volume_bound_from_log(counting.log2_partitions(board.n, board.known_k)[0], fraction)
    else:
        questions = wrong_share.volume_bound(
            1 if board.n == getattr(board, "known_k", 0) else board.candidates(), fraction
        )
    meaning = "lower bound for one round of any yes-or-no questions"
    if questions > wrong_share.EXACT_UP_TO:
        meaning += "; the least q of the formula may be higher"
    if fraction > Fraction(1, 4):
        meaning += "; above 1/4 there may be no plan at all"
    return Figure("volume_fraction", f"volume, {fraction} wrong", questions, meaning)
