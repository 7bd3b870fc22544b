"""The value of any Ulam position: exact where a search reaches, and a proven bracket elsewhere."""

from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import lru_cache

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import Value
from rucc_tui.engine.interrupt import OutOfTime, checkpoint, time_limit
from rucc_tui.engine.ulam.chips import Chips
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver.comparison import ComparisonSearch
from rucc_tui.engine.ulam.solver.line import Line, line_of, survivors
from rucc_tui.engine.ulam.solver.subset import SubsetSearch
from rucc_tui.engine.ulam.solver.weights import trimmed

__all__ = ["proof", "quick", "solve"]

QUICK_STEPS = 40_000


def solve(position: UlamPosition, *, steps: int | None = None, seconds: float | None = None) -> Value[Ranges]:
    """Search until the value is exact or a limit is reached. Without `seconds`, the result never varies.

    >>> solve(UlamPosition.start(1_000_000, lies=2)).exact
    29
    """
    state = _state(position)
    search = ComparisonSearch() if position.comparison else SubsetSearch()
    with suppress(OutOfTime), nullcontext() if seconds is None else time_limit(seconds):
        search.tighten(state, steps)
    checkpoint()  # the time that ran out may have been the caller's
    return search.value(position)


def quick(position: UlamPosition) -> Value[Ranges]:
    """`solve` with a small, fixed number of steps, remembered."""
    return _quick(replace(position, answers=()))


def proof(position: UlamPosition) -> Callable[[UlamPosition], Value[Ranges]]:
    """The strategy behind `quick(position)`: it values later positions too, and keeps its word without searching."""
    _require_survivor(position)
    if position.comparison:
        return _comparison_search(line_of(position)).value
    return _subset_search(trimmed(position.counts())).value


@lru_cache(maxsize=2048)
def _quick(position: UlamPosition) -> Value[Ranges]:
    return proof(position)(position)


@lru_cache(maxsize=32)
def _subset_search(chips: Chips) -> SubsetSearch:
    search = SubsetSearch()
    search.tighten(chips, QUICK_STEPS)
    return search


@lru_cache(maxsize=32)
def _comparison_search(line: Line) -> ComparisonSearch:
    search = ComparisonSearch()
    search.tighten(line, QUICK_STEPS if survivors(line) <= 5000 else 0)
    return search


def _state(position):
    _require_survivor(position)
    return line_of(position) if position.comparison else trimmed(position.counts())


def _require_survivor(position: UlamPosition) -> None:
    if not position.runs:
        raise GameError("No number fits these answers with so few lies.")
