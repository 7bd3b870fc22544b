"""A position of the RUCC game under a set oracle. Boards are small, so every partition is tracked."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Self

from rucc_tui.engine.game import TopTwo
from rucc_tui.engine.rucc.knowledge import Knowledge, of_rows
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.sets.oracles import Oracle, SetQuestion
from rucc_tui.engine.rucc.table import PartitionTable, Rows, after, by_cost, members, table


@dataclass(frozen=True)
class SetPosition:
    n: int
    k: int | None
    lies: int
    oracle: Oracle
    answers: tuple[tuple[SetQuestion, bool], ...] = ()

    @property
    def table(self) -> PartitionTable:
        return table(self.n, self.k)

    @cached_property
    def rows(self) -> Rows:
        rows = (self.table.everything,) * (self.lies + 1)
        for question, yes in self.answers:
            rows = after(rows, self._agreeing(question, yes))
        return rows

    def after(self, question: SetQuestion, yes: bool) -> Self:
        return replace(self, answers=(*self.answers, (question, yes)))

    def truth(self, candidate: Partition, question: SetQuestion) -> bool:
        return self.oracle.truth(candidate, question)

    def counts(self) -> tuple[int, ...]:
        return tuple([level.bit_count() for level in by_cost(self.rows)])

    def verdict(self) -> TopTwo[Partition]:
        first_two = iter(self._cheapest_of(self.table.everything, 2))
        return TopTwo(next(first_two, None), next(first_two, None))

    def is_settled(self) -> bool:
        return sum(self.counts()) == 1

    def knowledge(self) -> Knowledge:
        return of_rows(self.table, self.rows)

    def survivors(self, most: int) -> list[Partition] | None:
        return self._cheapest_of(self.table.everything, most) if sum(self.counts()) <= most else None

    def cheapest(self, question: SetQuestion, yes: bool) -> Partition | None:
        return next(iter(self._cheapest_of(self._agreeing(question, yes), 1)), None)

    def _cheapest_of(self, among: int, count: int) -> list[Partition]:
        indices = (index for level in by_cost(self.rows) for index in members(level & among))
        return [self.table.partition(index) for index in islice(indices, count)]

    def _agreeing(self, question: SetQuestion, yes: bool) -> int:
        return self.oracle.mask(self.table, question) ^ (0 if yes else self.table.everything)
