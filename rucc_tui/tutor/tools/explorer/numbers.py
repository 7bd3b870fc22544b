"""The Ulam game in the Explorer. Its exact values are searched for while the student looks."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from rucc_tui.engine.game import Bound
from rucc_tui.engine.ulam import bounds, solver
from rucc_tui.engine.ulam.board import MOST_LIES, MOST_NUMBERS, UlamBoard
from rucc_tui.engine.ulam.solver.search import DEEPEST
from rucc_tui.engine.volume import bits, volume_bound
from rucc_tui.play.games.game import Figure
from rucc_tui.tutor.tools.explorer.axes import Axis, DoublingAxis, round_end
from rucc_tui.tutor.tools.explorer.subject import (
    BoardSpot,
    Heights,
    KnownValues,
    Subject,
    Survey,
    Switch,
    Working,
    short,
    volume_remark,
)

SECONDS = 3  # for the chosen board, once the quick search has left it open


class _Proven(NamedTuple):
    lower: Bound
    upper: Bound

    @property
    def exact(self) -> int | None:
        return self.lower.questions if self.lower.questions == self.upper.questions else None

    def with_search(self, lower: int, upper: int) -> "_Proven":
        return _tightest([self.lower, Bound("search", lower)], [self.upper, Bound("search", upper)])


class NumberSubject(Subject):
    name = "Ulam"
    about = "Find a number from 1 to N"
    guide = (
        "How many questions does it take to find a number from 1 to N when l answers may be lies? The gold band "
        "is where the answer is proven to lie: no strategy is sure of less, and a known one is sure of its top.\n\n"
        "A subset question asks about any numbers, and a comparison only whether the secret is below some number. "
        "Every comparison is a subset question, so the same lower bounds hold.\n\n"
        "Where the best bounds differ, a search tries to close the gap. If it runs out of time, both bounds stand and "
        "no exact value is shown: rucc-tui solve can search for longer.\n\n"
        "The arrows take N to the next power of 2 or 10. You can type any N, also as 2^20 or 1e6. ⌈x⌉ rounds up."
    )
    table_name = "Table"
    lower_name, upper_name = "the volume bound", "repeat-and-vote"
    axes = DoublingAxis("N", "numbers", 1, MOST_NUMBERS), Axis("l", "lies", 0, MOST_LIES)
    switch = Switch("c", "questions", "comparisons only", "allow only comparisons, or any subset question")
    start = BoardSpot((1_000_000, 2))

    def __init__(self) -> None:
        self._searched: dict[BoardSpot, _Proven] = {}
        self._searched_long: set[BoardSpot] = set()

    def board(self, spot: BoardSpot) -> UlamBoard:
        n, lies = spot.numbers
        return UlamBoard(n, lies, spot.switched)

    def caption(self, spot: BoardSpot) -> str:
        n, lies = spot.numbers
        return f"N = {n:,}, l = {lies:,}, {_kind(spot)}"

    def _proven(self, spot: BoardSpot) -> _Proven:
        return self._searched.get(spot) or _without_search(self.board(spot))

    def search(self, survey: Survey) -> bool:
        here = survey.spot
        for spot in (here, *survey.points):
            if spot not in self._searched and self._proven(spot).exact is None:
                found = solver.quick(self.board(spot).start())
                self._searched[spot] = self._proven(spot).with_search(found.lower, found.upper)
                return True
        if here in self._searched_long or self._proven(here).exact is not None:
            return False
        found = solver.solve(self.board(here).start(), seconds=SECONDS)
        self._searched[here] = self._proven(here).with_search(found.lower, found.upper)
        self._searched_long.add(here)
        return True

    def why_open(self, spot: BoardSpot) -> str:
        if self._proven(spot).lower.questions >= DEEPEST:
            return "not known, too long a game to search"
        return "not known, the search ran out of time" if spot in self._searched_long else "searching…"

    def workings(self, spot: BoardSpot) -> list[Working]:
        board, (lower, upper), exact = self.board(spot), self._proven(spot), self._proven(spot).exact
        meaning = self.why_open(spot) if exact is None else "best play on both sides: the bounds meet"
        return [
            *_lower_bounds(board),
            Working(Figure("best_lower", "best lower bound", lower.questions, f"by {lower.name}")),
            Working(Figure("exact", "exact value", exact, meaning)),
            Working(Figure("best_upper", "best upper bound", upper.questions, f"by {upper.name}")),
            *_upper_bounds(board),
            Working(Figure("error_free", "binary search", bits(board.n), "exact with no lies: ⌈log₂ N⌉")),
        ]

    def heights(self, spot: BoardSpot) -> Heights:
        (n, lies), (lower, upper) = spot.numbers, self._proven(spot)
        return Heights(_volume(n, lies), lower.questions, upper.questions, bounds.repeat_and_vote(n, lies))

    def ends(self, spot: BoardSpot, axis: int) -> tuple[int, int]:
        """With room beyond the board, so that the table always has a next row to step to."""
        n, lies = spot.numbers
        return ((1, 1 << round_end(bits(n) + 2, 10)), (0, round_end(lies + lies // 4 + 1, 10)))[axis]

    def table(self, spot: BoardSpot, axis: int, plotted: Sequence[BoardSpot]) -> KnownValues:
        rows, along = {}, self.axes[axis]
        for other in plotted:
            proven, volume = self._proven(other), _volume(*other.numbers)
            if proven.exact is None:
                value, gap = f"{proven.lower.questions}–{proven.upper.questions}", "?"
            else:
                value, gap = str(proven.exact), str(proven.exact - volume)
            rows[other] = along.written(other.numbers[axis]), str(volume), value, gap
        n, lies = spot.numbers
        fixed = (f"l = {lies:,}", f"N = {self.axes[0].written(n)}")[axis]
        headings = along.letter, "volume", "value", "gap"
        return KnownValues(f"{fixed}, {_kind(spot)}", "gap: value − volume", headings, rows)


def _kind(spot: BoardSpot) -> str:
    return "comparison questions" if spot.switched else "subset questions"


_volume = lru_cache(maxsize=256)(volume_bound)


def _lower_bounds(board: UlamBoard) -> list[Working]:
    n, lies, volume = board.n, board.lies, _volume(board.n, board.lies)
    found = [
        Working(Figure("volume", "volume bound", volume, "lower bound"), volume_remark("N", short(n), volume, lies))
    ]
    if lies == 1:
        q, meaning = bounds.pelc(n), "lower bound: exact for subset questions" if board.comparison else "exact"
        terms = f"N(q+1) + q−1 ≤ 2^q: {n}×{q + 1} + {q - 1}" if n % 2 else f"N(q+1) ≤ 2^q: {n}×{q + 1}"
        remark = f"the least q with {terms} ≤ 2^{q}".replace("+ -", "− ")
        found.append(Working(Figure("pelc", "Pelc's formula", q, meaning), remark))
    elif lies and n >= 3:
        before = bounds.lower(n, lies - 1)
        figure = Figure("translation", "translation", before + 3, "lower bound: a lie costs 3 questions or more")
        found.append(Working(figure, "(the best formula for l−1 lies) + 3", f"{before} + 3"))
    return found


def _upper_bounds(board: UlamBoard) -> list[Working]:
    n, lies = board.n, board.lies
    voting = Figure("repeat_and_vote", "repeat-and-vote", bounds.repeat_and_vote(n, lies), "upper bound")
    if n == 1:
        return [Working(voting, "Only one number is possible, so there is nothing to ask.")]
    found = [Working(voting, "(l+1) ⌈log₂ N⌉ + l", f"{lies + 1}×{bits(n)} + {lies}")]
    if (planned := _planned(board)) < bounds.repeat_and_vote(n, lies):
        name, how = "halving the rows", "halve every row of chips, then follow Berlekamp's table"
        if board.comparison:
            name, how = "halving the gaps", "cut where the gaps between survivors weigh the same on both sides"
        found.insert(0, Working(Figure("halving", name, planned, "upper bound"), how))
    return found


@lru_cache(maxsize=256)
def _planned(board: UlamBoard) -> int:
    return solver.solve(board.start(), steps=0).upper


@lru_cache(maxsize=256)
def _without_search(board: UlamBoard) -> _Proven:
    lower, upper = _lower_bounds(board), _upper_bounds(board)
    if board.lies == 1 and not board.comparison:
        upper.append(lower[-1])  # Pelc gave a strategy too
    return _tightest([_argument(one.figure) for one in lower], [_argument(one.figure) for one in upper])


def _argument(figure: Figure) -> Bound:
    assert isinstance(figure.value, int)
    return Bound(f"the {figure.name}" if figure.key == "volume" else figure.name, figure.value)


def _tightest(lower: Sequence[Bound], upper: Sequence[Bound]) -> _Proven:
    """Of two arguments that tie, the earlier is named."""
    return _Proven(max(lower, key=lambda bound: bound.questions), min(upper, key=lambda bound: bound.questions))
