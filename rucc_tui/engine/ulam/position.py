"""A position of the Ulam game."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.game import TopTwo
from rucc_tui.engine.ulam.ranges import Ranges, contains, lowest, merged


class Run(NamedTuple):
    """Consecutive survivors with the same cost."""

    first: int
    last: int
    cost: int


@dataclass(frozen=True)
class UlamPosition:
    """The surviving numbers as runs, in order.

    >>> UlamPosition.start(100, lies=1).after(((1, 40),), True).counts()
    (40, 60)
    """

    n: int
    lies: int
    runs: tuple[Run, ...]
    comparison: bool = False  # only "is it below a?" may be asked
    answers: tuple[tuple[Ranges, bool], ...] = field(default=(), repr=False)

    @classmethod
    def start(cls, n: int, lies: int, comparison: bool = False) -> Self:
        return cls(n, lies, (Run(1, n, 0),), comparison)

    @classmethod
    def from_chips(cls, chips: Chips, comparison: bool = False) -> Self:
        """Numbers the candidates from 1, row by row."""
        runs, n = [], 0
        for cost, count in enumerate(chips):
            if count:
                runs.append(Run(n + 1, n + count, cost))
                n += count
        return cls(n, len(chips) - 1, tuple(runs), comparison)

    def after(self, question: Ranges, yes: bool) -> Self:
        runs: list[Run] = []
        for run, inside in self._cut(question):
            cost = run.cost + (inside != yes)
            if runs and runs[-1].cost == cost and runs[-1].last + 1 == run.first:
                runs[-1] = runs[-1]._replace(last=run.last)
            elif cost <= self.lies:
                runs.append(run._replace(cost=cost))
        return replace(self, runs=tuple(runs), answers=(*self.answers, (question, yes)))

    def truth(self, candidate: int, question: Ranges) -> bool:
        return contains(question, candidate)

    def counts(self) -> Chips:
        return self.taken(((1, self.n),))

    def taken(self, question: Ranges) -> Chips:
        """How many chips of each row the question holds."""
        counts = [0] * (self.lies + 1)
        for run, inside in self._cut(question):
            counts[run.cost] += inside * (run.last - run.first + 1)
        return tuple(counts)

    def row(self, cost: int) -> Ranges:
        return tuple((run.first, run.last) for run in self.runs if run.cost == cost)

    def taking(self, taken: Chips) -> Ranges:
        """The question that holds this many of the smallest numbers in each row."""
        return merged(span for cost, count in enumerate(taken) for span in lowest(self.row(cost), count))

    def verdict(self) -> TopTwo[int]:
        ranked = sorted((cost, x) for first, last, cost in self.runs for x in range(first, min(last, first + 1) + 1))
        numbers = (number for _, number in ranked)
        return TopTwo(next(numbers, None), next(numbers, None))

    def is_settled(self) -> bool:
        return sum(self.counts()) == 1

    def survivors(self, most: int) -> list[int] | None:
        if sum(self.counts()) > most:
            return None
        return [x for first, last, _ in sorted(self.runs, key=lambda run: run.cost) for x in range(first, last + 1)]

    def cheapest(self, question: Ranges, yes: bool) -> int | None:
        agreeing = [(run.cost, run.first) for run, inside in self._cut(question) if inside == yes]
        return min(agreeing)[1] if agreeing else None

    def _cut(self, question: Ranges) -> Iterator[tuple[Run, bool]]:
        """The runs, split so that each lies wholly inside or outside the question."""
        i = 0
        for first, last, cost in self.runs:
            while first <= last:
                while i < len(question) and question[i][1] < first:
                    i += 1
                if i == len(question):
                    inside, end = False, last
                elif inside := question[i][0] <= first:
                    end = min(last, question[i][1])
                else:
                    end = min(last, question[i][0] - 1)
                yield Run(first, end, cost), inside
                first = end + 1
