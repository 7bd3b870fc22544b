"""The value of any Ulam position: exact where a search reaches, and a proven lower and upper bound elsewhere.

Throughout, a chip is a surviving number, and its row is how many answers contradict it. Row 0 is called the top. A
chip's lives are the further contradictions that it takes to kill it. Its weight, with q questions to go, is the number
of strings of q answers that it can survive. docs/inside/ulam-solver.md explains the method.
"""

from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import Value
from rucc_tui.engine.interrupt import OutOfTime, checkpoint, time_limit
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver.comparison import ComparisonSearch
from rucc_tui.engine.ulam.solver.line import Lives, chips_of, line_of
from rucc_tui.engine.ulam.solver.search import UlamSearch
from rucc_tui.engine.ulam.solver.subset import SubsetSearch
from rucc_tui.engine.ulam.solver.weights import trimmed
from rucc_tui.engine.volume import bits

__all__ = ["proof", "quick", "solve"]

QUICK_STEPS = 30_000


def solve(position: UlamPosition, *, steps: int | None = None, seconds: float | None = None) -> Value[Ranges]:
    """Search until the value is exact or a limit is reached. Without `seconds`, the result never varies.

    >>> solve(UlamPosition.start(1_000_000, lies=2)).exact
    29
    """
    state = _state(position)
    search = _search(position.comparison)
    with suppress(OutOfTime), nullcontext() if seconds is None else time_limit(seconds):
        search.tighten(state, steps)
    checkpoint()  # the time that ran out may have been the caller's
    return search.value(position)


def quick(position: UlamPosition) -> Value[Ranges]:
    """`solve` with a small, fixed number of steps, remembered."""
    return _quick(replace(position, answers=()))


def proof(position: UlamPosition) -> Callable[[UlamPosition], Value[Ranges]]:
    """The strategy behind `quick(position)`, as a function that gives the bounds and the question of a later position.

    Following its questions ends the game within `quick(position).upper`, with no more searching.
    """
    return _quick_search(_state(position), position.comparison).value


@lru_cache(maxsize=512)
def _quick(position: UlamPosition) -> Value[Ranges]:
    return proof(position)(position)


@lru_cache(maxsize=64)
def _quick_search(state: Any, comparison: bool) -> UlamSearch[Any, Any]:
    search = _search(comparison)
    if not _hopeless(chips_of(state) if comparison else state, comparison):
        search.tighten(state, QUICK_STEPS)
    return search


def _hopeless(chips: Chips, comparison: bool) -> bool:
    """Sizes at which QUICK_STEPS seldom prove anything, so that trying would only make the player wait."""
    rows, size = len(chips), bits(sum(chips))
    if comparison:
        return size > 4 + 32 // rows**2 or rows > 32
    return (rows >= 10 and size > 20) or (rows >= 14 and size > 14) or rows > 32


def _search(comparison: bool) -> UlamSearch[Any, Any]:
    return ComparisonSearch() if comparison else SubsetSearch()


def _state(position: UlamPosition) -> Lives | Chips:
    if not position.runs:
        raise GameError("No number fits these answers with so few lies.")
    return line_of(position) if position.comparison else trimmed(position.counts())
