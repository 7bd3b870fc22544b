"""The best question that the solver can find, for the `coach` questioner and for hints."""

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.questioners import halving_cut
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver import proof, quick, solve

_GLANCE = 5_000  # search steps worth spending on a second opinion


def question(position: UlamPosition) -> Ranges:
    """From the start of a game, these questions end it within `quick(start).upper` against every responder."""
    start = UlamPosition.start(position.n, position.lies, position.comparison)
    if position.answers and _overdue(position, start):
        return _promised(position, start) or _best(position)
    return _best(position)


def estimate(position: UlamPosition) -> int:
    """A guess at the questions still needed, within the proven bracket.

    Where longer searches close a bracket, subset questions meet its lower end, and comparisons come within one.
    """
    value = quick(position)
    return value.lower + (position.comparison and value.upper - value.lower > 1)


def _best(position: UlamPosition) -> Ranges:
    """The solver's question, or the cut that halves the weight if that is proven to keep the same bound.

    Beside an optimal subset question the cut is easier to read. Beside a comparison that only meets an upper
    bound, it tends to end the game sooner.
    """
    value = quick(position)
    if value.question is None:
        raise GameError("Only one number is left, so there is nothing to ask.")
    if (not value.exact) if position.comparison else (value.exact and len(value.question) > 1):
        cut = halving_cut(position)
        if all(_within(position.after(cut, yes), value.upper - 1) for yes in (False, True)):
            return cut
    return value.question


def _within(position: UlamPosition, questions: int) -> bool:
    """Whether `quick` is sure to prove this bound. The cheaper tests come first."""
    unsearched = solve(position, steps=0)
    if not unsearched.lower <= questions < unsearched.upper:
        return unsearched.upper <= questions
    return solve(position, steps=_GLANCE).upper <= questions and quick(position).upper <= questions


def _overdue(position: UlamPosition, start: UlamPosition) -> bool:
    """Whether a fresh search fails to prove that the game will end within the bound that was proven at its start."""
    return len(position.answers) + quick(position).upper > quick(start).upper


def _promised(position: UlamPosition, start: UlamPosition) -> Ranges | None:
    """The next question of the last strategy that was proven to end within the bound from the start of the game.

    None if some question so far was not the coach's own.
    """
    anchor = earlier = start
    for asked, yes in position.answers:
        if not earlier.runs or earlier.verdict().settled:
            return None
        if not _overdue(earlier, start):
            anchor = earlier
        if asked != (_best(earlier) if anchor is earlier else proof(anchor)(earlier).question):
            return None
        earlier = earlier.after(asked, yes)
    return proof(anchor)(position).question if earlier == position else None
