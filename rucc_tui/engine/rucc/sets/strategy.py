"""Greedy play with set questions. None of it is claimed to be optimal."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from math import floor

from rucc_tui.engine import code
from rucc_tui.engine.chips import character
from rucc_tui.engine.game import Closest
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.sets.oracles import Oracle, SetQuestion
from rucc_tui.engine.rucc.table import Rows, after, by_cost, members, table
from rucc_tui.engine.volume import ball

LONGEST_PLAN = 120
_WORK_PER_QUESTION = 20_000


class Repertoire:
    """All the different things that one oracle can ask on one board."""

    def __init__(self, n: int, k: int | None, oracle: Oracle, largest: int) -> None:
        self.table, self.oracle = table(n, k), oracle
        self.questions: dict[int, SetQuestion] = {}  # by the partitions that say yes
        for question in oracle.questions(n, largest):
            self.questions.setdefault(oracle.mask(self.table, question), question)

    @cached_property
    def twins(self) -> tuple[Partition, Partition] | None:
        """Two partitions that every question treats alike."""
        cells = [self.table.everything]
        for mask in self.questions:
            cells = [part for cell in cells for part in (cell & mask, cell & ~mask) if part & part - 1]
        if not cells or self.table.size == 1:
            return None
        first, second, *_ = members(cells[0])
        return self.table.partition(first), self.table.partition(second)

    @cached_property
    def depth(self) -> int:
        """The worst case of always asking the most even question, when nobody lies."""

        def deepest(alive: int, masks: Sequence[int]) -> int:
            checkpoint()
            size = alive.bit_count()
            if size <= 3:
                return size - 1
            splits = [split for split in dict.fromkeys([mask & alive for mask in masks]) if split not in (0, alive)]
            even = min(splits, key=lambda split: abs(2 * split.bit_count() - size))
            return 1 + max(deepest(even, splits), deepest(alive ^ even, splits))

        return deepest(self.table.everything, list(self.questions))

    def halving(self, rows: Rows) -> SetQuestion:
        """The question that shares Berlekamp's weight most evenly between its answers."""
        levels = by_cost(rows)
        left = character(tuple(level.bit_count() for level in levels)) - 1
        swings = [ball(left, spare) - ball(left, spare - 1) if spare else 1 for spare in reversed(range(len(rows)))]
        weighted = [(level, swing, level.bit_count()) for level, swing in zip(levels, swings, strict=True) if level]

        def lead(mask: int) -> int:
            return abs(sum([swing * (2 * (level & mask).bit_count() - size) for level, swing, size in weighted]))

        return self.questions[min((mask for mask in self.questions if mask & rows[0] not in (0, rows[0])), key=lead)]

    def closest(self, plan: Sequence[SetQuestion]) -> Closest[Partition] | None:
        words = [0] * self.table.size
        for bit, question in enumerate(plan):
            for index in members(self.oracle.mask(self.table, question)):
                words[index] |= 1 << bit
        return code.closest([self.table.partition(index) for index in range(len(words))], words)


@lru_cache(maxsize=8)
def repertoire(n: int, k: int | None, oracle: Oracle, largest: int) -> Repertoire:
    return Repertoire(n, k, oracle, largest)


@lru_cache(maxsize=8)
def greedy_plan(known: Repertoire, lies: int, fraction: Fraction) -> tuple[SetQuestion, ...] | None:
    """Keep adding the question that parts the most of the closest pairs. None if the plan grows too long."""
    size, everything = known.table.size, known.table.everything
    masks = list(known.questions)
    # near[i][j]: the later partitions that differ from partition i on at most `reach - j` questions
    reach = 2 * max(lies, floor(fraction * LONGEST_PLAN))
    near = [(everything >> i + 1 << i + 1,) * (reach + 1) for i in range(size)]
    plan: list[SetQuestion] = []
    while len(plan) <= LONGEST_PLAN:
        checkpoint()
        row = max(sum(map(bool, rows)) for rows in near) - 1
        if row < 0 or reach - row > 2 * max(lies, floor(fraction * len(plan))):
            return tuple(plan)
        crowded = [(i, rows[row]) for i, rows in enumerate(near) if rows[row]]
        sample = crowded[:: 1 + len(crowded) * len(masks) // _WORK_PER_QUESTION]
        best = max(
            masks,
            key=lambda mask: sum([(rivals & (~mask if mask >> i & 1 else mask)).bit_count() for i, rivals in sample]),
        )
        plan.append(known.questions[best])
        near = [after(rows, best if best >> i & 1 else everything ^ best) for i, rows in enumerate(near)]
    return None
