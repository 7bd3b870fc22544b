"""Closing in on the cheapest partition from both sides, and deciding how many partitions survive."""

from collections import Counter
from itertools import count, islice
from typing import Literal

from rucc_tui.engine.rucc.fit import blocks, doubts
from rucc_tui.engine.rucc.fit.local import LocalSearch
from rucc_tui.engine.rucc.fit.packing import Packing
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.table import is_small

Status = Literal["unique", "ambiguous", "inconsistent", "undecided"]

_PACKINGS, _NARROW_GAP, _LITTLE_SLACK = 16, 50, 3
_PAIRS_A_TURN = 3_000_000  # limits local search, where each kick takes time in proportion to the pairs answered


class Fit:
    """`partition` is the cheapest found and costs `cost`. None costs less than `at_least`.

    A partition survives if it costs at most `lies`. If that is None, it is as many as the cheapest partition needs.
    `run` may be cut short anywhere.

    >>> fit = Fit(AnswerGraph.of(3, [((0, 1), True), ((1, 2), True), ((0, 2), False)]), k=None, lies=None)
    >>> fit.run()
    >>> fit.cost, fit.at_least, fit.status
    (1, 1, 'ambiguous')
    """

    def __init__(self, graph: AnswerGraph, k: int | None, lies: int | None) -> None:
        self.graph, self.k, self._lies = graph, k, lies
        self.has_limit = lies is not None
        self._local = LocalSearch(graph, k)
        self._kicks = min(graph.n**2 // 2, _PAIRS_A_TURN // (len(graph.edges) + 1))
        self.partition, self.cost = self._local.best, self._local.cost
        self.packing = Packing(graph, k)
        self._has_no_rival = k in (1, graph.n) or graph.n == 1
        self.at_least = self.cost if self._has_no_rival else graph.floor
        self._missed: Counter[Pair] = Counter()
        self._rival: Partition | None = None
        self._rival_cost, self._seeds = 0, count()
        self._look_around()

    @property
    def lies(self) -> int:
        return self.cost if self._lies is None else self._lies

    @property
    def rival(self) -> Partition | None:
        """Another survivor, if one is known."""
        return self._rival if self._rival and self._rival_cost <= self.lies else None

    @property
    def status(self) -> Status:
        if self.at_least > self.lies:
            return "inconsistent"
        if self.rival:
            return "ambiguous"
        return "unique" if self._has_no_rival else "undecided"

    def run(self) -> None:
        if not is_small(self.graph.n, self.k):
            self._pack()
            self._improve(patience=30)
            self._repack(_PACKINGS)
            self._improve(patience=self._kicks)
            self._repack(3)
        if not self._close_gap():
            self._improve(patience=8 * self._kicks)
            self._repack(1)
        if self.status == "undecided":
            self._find_rival()

    def _adopt(self, partition: Partition) -> None:
        """Makes it the fit if it is cheaper. The old fit becomes the runner-up."""
        if (cost := self.graph.cost(partition)) < self.cost:
            self._rival, self._rival_cost = self.partition, self.cost
            self.partition, self.cost = partition, cost
            self._look_around()

    def _look_around(self) -> None:
        """Lists the small changes to the fit. The cheapest may be a better runner-up, or even a better fit."""
        self.moves = doubts.moves(self.graph, self.k, self.partition)
        self._merge = merge = None if self.k else doubts.cheapest_merge(self.graph, self.partition)
        self.changes = sorted([*self.moves, merge] if merge and len(merge.items) > 1 else self.moves)
        if self.changes and (self._rival is None or self.cost + self.changes[0].margin < self._rival_cost):
            self._rival = self.changes[0].applied(self.partition)
            self._rival_cost = self.cost + self.changes[0].margin
            self._adopt(self._rival)

    def _improve(self, patience: int) -> None:
        try:
            self._local.improve(patience, self.at_least)
        finally:
            if self._local.cost < self.cost:
                self._adopt(self._local.best)

    def _pack(self) -> None:
        packing = Packing(self.graph, self.k, next(self._seeds))
        try:
            packing.fill(self.partition, self._missed)
            self._missed.update(packing.missed)
        finally:
            if packing.bound >= self.packing.bound:
                self.packing, self.at_least = packing, max(self.at_least, packing.bound)

    def _repack(self, tries: int) -> None:
        """Tries the lower bound again in other random orders, which may close a small gap. A wide gap gets one try."""
        for attempt in range(tries):
            if self.at_least < self.cost and (attempt == 0 or self.cost - self.at_least < _NARROW_GAP):
                self._pack()

    def _close_gap(self) -> bool:
        """Tries ever larger budgets with the exact solver, so that `at_least` rises even if time runs out.

        Returns False if the log cannot be shrunk enough for that solver.
        """
        stride = 0
        while self.at_least < self.cost:
            budget = min(self.at_least + stride, self.cost - 1)
            if (found := self._cheapest(budget, 1)) is None:
                if not stride:
                    return False
                stride = 0
            elif found:
                self._adopt(found[0])
                self.at_least = self.cost
            else:
                self.at_least, stride = budget + 1, 2 * stride + 1
        return True

    def _cheapest(self, budget: int, how_many: int) -> list[Partition] | None:
        """The cheapest few partitions within `budget`. None if too many blocks are left for the exact solver."""
        whole = blocks.inseparable(self.packing, budget)
        if whole == self.partition and self._is_lone(budget):
            return [self.partition] if self.cost <= budget else []
        if max(whole) >= blocks.MOST_BLOCKS:
            return None
        return list(islice(blocks.survivors(self.graph, self.k, budget, whole), how_many))

    def _is_lone(self, budget: int) -> bool:
        """Whether no other partition is within the budget, given that none within it splits a group of the fit.

        Another could then only merge groups. If no single merge lowers the cost, the cheapest single merge is the
        cheapest way.
        """
        merge = self._merge
        return merge is None or (merge.margin >= 0 and self.cost + merge.margin > budget)

    def _wander(self) -> None:
        """Local search may still come upon a second survivor, though it cannot rule one out."""
        if self.cost <= self.lies and (other := self._local.other_than(self.partition, self.lies, self._kicks)):
            self._rival, self._rival_cost = other, self.graph.cost(other)
            self._adopt(other)

    def _find_rival(self) -> None:
        """Decides whether no partition survives, one, or more, as far as the exact solver can."""
        found = self._cheapest(self.lies, 2)
        for _ in range(_PACKINGS):  # another packing may leave fewer blocks
            if found is None and self.lies - self.packing.bound < _LITTLE_SLACK:
                self._pack()
                found = self._cheapest(self.lies, 2)
        if found is None:
            self._wander()
            return
        if not found:
            self.at_least = self.lies + 1
            return
        self._adopt(found[0])
        self.at_least = self.cost
        rivals = [other for other in found if other != self.partition and self.graph.cost(other) <= self.lies]
        if rivals:
            self._rival, self._rival_cost = rivals[0], self.graph.cost(rivals[0])
        else:
            self._has_no_rival = True
