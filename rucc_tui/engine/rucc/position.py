"""A position of the RUCC game."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from rucc_tui.engine.game import TopTwo
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.knowledge import Knowledge, of_answers
from rucc_tui.engine.rucc.partition import Pair, Partition, pair, together
from rucc_tui.engine.rucc.table import by_cost, is_small


@dataclass(frozen=True)
class RuccPosition:
    """Answers about the items 0 .. n-1, which form k groups, or any number of groups if k is None.

    >>> position = RuccPosition(n=3, k=2, lies=0).after((0, 1), False)
    >>> position.counts()
    (2,)
    >>> position.after((0, 2), True).verdict()
    TopTwo(leader=(0, 1, 0), rival=None)
    """

    n: int
    k: int | None
    lies: int
    answers: tuple[tuple[Pair, bool], ...] = ()

    @cached_property
    def graph(self) -> AnswerGraph:
        return AnswerGraph.of(self.n, self.answers)

    def after(self, question: Pair, yes: bool) -> Self:
        return type(self)(self.n, self.k, self.lies, (*self.answers, (pair(*question), yes)))

    def truth(self, candidate: Partition, question: Pair) -> bool:
        return together(candidate, question)

    def counts(self) -> tuple[int, ...] | None:
        if not is_small(self.n, self.k):
            return None
        return tuple([level.bit_count() for level in by_cost(consistency.rows(self.graph, self.k, self.lies))])

    def verdict(self) -> TopTwo[Partition]:
        return consistency.verdict(self.graph, self.k, self.lies)

    def is_settled(self) -> bool:
        return consistency.count_up_to(self.graph, self.k, self.lies, 2) == 1

    def knowledge(self) -> Knowledge:
        return of_answers(self.graph, self.k, self.lies)

    def survivors(self, most: int) -> list[Partition] | None:
        if consistency.count_up_to(self.graph, self.k, self.lies, most + 1) > most:
            return None
        return list(consistency.survivors(self.graph, self.k, self.lies))

    def cheapest(self, question: Pair, yes: bool) -> Partition | None:
        return consistency.cheapest_agreeing(self.graph, self.k, self.lies, pair(*question), yes)
