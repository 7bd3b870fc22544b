"""Every bound of a RUCC board with its terms filled in, and how the bounds grow with n, k or l."""

from collections.abc import Sequence
from fractions import Fraction
from math import comb, log10
from typing import NamedTuple

from rucc_tui.engine.rucc import atlas, bounds, counting
from rucc_tui.engine.rucc.board import MOST_ITEMS, MOST_LIES, RuccBoard
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.volume import ball
from rucc_tui.play.figures import figures
from rucc_tui.play.games.game import Figure

AXES = ("n", "k", "l")
_ORDER = (
    "volume",
    "theorem_1",
    "best_lower",
    "exact",
    "best_upper",
    "robust_rs",
    "expected_rs",
    "error_free",
    "rounds",
    "one_round",
)


class Working(NamedTuple):
    """How a figure comes about: a formula and the same with numbers, or else a remark in place of the formula."""

    figure: Figure
    formula: str
    filled: str = ""


def workings(board: RuccBoard) -> list[Working]:
    """The lower bounds, the exact value and the upper bounds, then the games with limited rounds."""
    found = sorted(figures(board), key=lambda one: _ORDER.index(one.key) if one.key in _ORDER else len(_ORDER))
    return [
        _exact(figure, board) if figure.key == "exact" else Working(figure, *_terms(figure, board)) for figure in found
    ]


def _exact(figure: Figure, board: RuccBoard) -> Working:
    source = "by search" if board.lies else "which RS meets"
    meaning = "not known: between the bounds" if figure.value is None else f"best play on both sides, {source}"
    return Working(figure._replace(meaning=meaning) if figure.value != 0 else figure, "")


def _terms(figure: Figure, board: RuccBoard) -> Sequence[str]:
    n, k, lies, hidden = board.n, board.k, board.lies, board.hidden_k
    trivial = bounds.nothing_to_find(n, k, hidden)
    match figure.key:
        case "theorem_1" if figure.value is None:
            return ("It needs k < n, and with k known also k ≥ 2.",)
        case "theorem_1":
            middle = f"⌈max({lies - 1}×{n} + {k}, 0)/2⌉".replace("-", "−")
            return "n(k−1) − C(k,2) + ⌈max((l−1)n + k, 0)/2⌉ + l", f"{n}×{k - 1} − {comb(k, 2)} + {middle} + {lies}"
        case "error_free" if hidden:
            return "nk − C(k+1,2)", f"{n}×{k} − {comb(k + 1, 2)}"
        case "error_free":
            return "n(k−1) − C(k,2)", f"{n}×{k - 1} − {comb(k, 2)}"
        case "robust_rs":
            return "(l+1) RS + l", f"{lies + 1}×{bounds.error_free(n, k, hidden)} + {lies}"
        case "expected_rs":
            return "(l+1)(n(k+1)/2 − k) + l", f"{lies + 1}×({n}×{k + 1}/2 − {k}) + {lies}"
        case _ if trivial:
            return ("Only one grouping is possible, so there is nothing to ask.",)
        case "volume":
            return (_volume(board, int(figure.value or 0)),)
        case "rounds":
            return ("min(k, n−1)", f"min({k}, {n - 1})") if hidden else ("k − 1", f"{k} − 1")
        case "one_round":
            return _one_round(board)
        case "one_round_paper":
            return "(2l+1) × the smallest plan with no lies", f"{2 * lies + 1}×{bounds.one_round(n, k, 0, hidden)}"
    return ("",)


def _volume(board: RuccBoard, questions: int) -> str:
    if board.n <= counting.EXACT_UP_TO:
        groupings = _short(board.candidates())
    else:
        groupings = f"≈10^{counting.log2_partitions(board.n, board.known_k)[0] * log10(2):.1f}"
    ways = _short(ball(questions, board.lies))
    return f"the least q with groupings × ways to lie ≤ 2^q: {groupings}×{ways} ≤ 2^{questions}"


def _short(count: int) -> str:
    return str(count) if count < 10**9 else f"≈10^{log10(count):.1f}"


def _one_round(board: RuccBoard) -> tuple[str, str]:
    n, k, lies, pairs = board.n, board.k, board.lies, comb(board.n, 2)
    if board.hidden_k:
        return "(2l+1) C(n,2)", f"{2 * lies + 1}×{pairs}"
    if k == 2:
        return ("⌈(2l+1) n/2⌉", f"⌈{2 * lies + 1}×{n}/2⌉") if lies else ("n − 1", f"{n} − 1")
    if k == 3 and n >= 5:
        return "(l+1) C(n,2) − ⌊n/2⌋", f"{lies + 1}×{pairs} − {n // 2}"
    return "(l+1) C(n,2) − 1", f"{lies + 1}×{pairs} − 1"


class Point(NamedTuple):
    """What the plot and the atlas show of one board. None where a figure does not apply or is not known."""

    board: RuccBoard
    theorem_1: int | None
    exact: int | None
    robust_rs: int
    expected_rs: Fraction
    best_lower: int
    best_upper: int


def point(board: RuccBoard) -> Point:
    size = board.n, board.k, board.lies, board.hidden_k
    papers = bounds.theorem_1(*size), board.exact(), bounds.robust_rs(*size), bounds.expected_rs(*size[:3])
    lower, upper = bracket(*size)
    return Point(board, *papers, lower.questions, upper.questions)


def along(board: RuccBoard, axis: str) -> int:
    return (board.n, board.k, board.lies)[AXES.index(axis)]


def sweep(board: RuccBoard, axis: str, most: int) -> list[Point]:
    """The board, among at most `most` evenly spread others that differ from it on this axis only."""
    here = along(board, axis)
    if axis == "n":
        first, last = min(board.k + 1, here), min(_round_end(max(here, board.k + 4), 12), MOST_ITEMS)
    else:
        first, last = (1, board.n) if axis == "k" else (0, min(_round_end(here, 5), MOST_LIES))
    gaps = max(most - 1, 1)
    stride = max(-(-(last - first) // gaps), 1)
    points = []
    for value in sorted({*range(first, last + 1, stride), here}):
        n, k, lies = (value if name == axis else along(board, name) for name in AXES)
        points.append(point(RuccBoard(n, k, lies, board.hidden_k)))
    return points


def _round_end(value: int, least: int) -> int:
    """An end for the axis that stays put while the value moves a little."""
    ends = (lead * 10**power for power in range(8) for lead in (1, 2, 5))
    return least if value <= least else next(end for end in ends if end >= value)


def atlas_points(hidden: bool) -> list[Point]:
    return [point(RuccBoard(*entry[:3], hidden)) for entry in atlas.entries() if entry.hidden == hidden]
