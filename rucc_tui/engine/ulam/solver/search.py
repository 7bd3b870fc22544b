"""What the two searches share: a record of what is proven, a step budget, and the order in which to try targets."""

from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from rucc_tui.engine.game import Value
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges

S = TypeVar("S")  # a position, less everything that cannot affect its value
M = TypeVar("M")  # a question about it

DEEPEST = 400  # a search recurses once a question, and Python's stack is short
MOST_FINDINGS = 1_000_000  # keeps a search without limits within memory
_FIRST_ALLOWANCE = 2_000


class _BudgetSpent(Exception):
    pass


class UlamSearch(ABC, Generic[S, M]):
    """One search and its findings. Only finished proofs are recorded, so it may be stopped at any point."""

    def __init__(self) -> None:
        self.steps = 0
        self._stop = 0
        self._won: dict[S, tuple[int, M]] = {}  # the questions that suffice, and the first of them
        self._lost: dict[S, int] = {}  # the most questions known not to suffice

    @abstractmethod
    def bracket(self, state: S) -> tuple[int, int]:
        """The lower and upper bound proven so far."""

    @abstractmethod
    def value(self, position: UlamPosition) -> Value[Ranges]:
        """What is proven so far for any position. After either answer to its question, `upper` is smaller."""

    @abstractmethod
    def wins(self, state: S, questions: int) -> bool:
        """Whether this many questions suffice."""

    def step(self, cost: int = 1) -> None:
        self.steps += cost
        if self.steps > self._stop or self._full():
            raise _BudgetSpent
        checkpoint()

    def tighten(self, state: S, steps: int | None) -> None:
        """Work on both ends of the bracket in turn, with a growing allowance, until they meet or the steps run out."""
        lower, upper = self.bracket(state)
        allowance = _FIRST_ALLOWANCE
        while lower < min(upper, DEEPEST) and (steps is None or self.steps < steps) and not self._full():
            for target in sorted({lower, min(upper - 1, DEEPEST)}):
                self._stop = self.steps + allowance if steps is None else min(self.steps + allowance, steps)
                try:
                    won = self.wins(state, target)
                except _BudgetSpent:
                    continue
                lower, upper = (lower, target) if won else (target + 1, upper)
                break
            else:
                allowance *= 2

    def _full(self) -> bool:
        return len(self._won) + len(self._lost) >= MOST_FINDINGS
