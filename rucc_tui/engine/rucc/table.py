"""Every partition of a small board at once, with Python integers as sets: bit i stands for partition i."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition

MOST_PARTITIONS = 120_000  # admits every board of 10 items

Rows = tuple[int, ...]
"""rows[j] holds the partitions that can absorb at least j more lies, so rows[0] holds the survivors."""


def members(bitset: int) -> Iterator[int]:
    while bitset:
        lowest = bitset & -bitset
        yield lowest.bit_length() - 1
        bitset ^= lowest


def after(rows: Rows, agreeing: int) -> Rows:
    """The rows after one answer, given the partitions that agree with it."""
    return tuple([row & agreeing | above for row, above in zip(rows, (*rows[1:], 0), strict=True)])


def by_cost(rows: Rows) -> list[int]:
    """The survivors that cost 0, 1, 2..."""
    return [row & ~above for row, above in zip(rows, (*rows[1:], 0), strict=True)][::-1]


@cache
def _completions(left: int, used: int, k: int | None) -> int:
    """The ways to place `left` more items once `used` groups exist."""
    if k is not None and not used <= k <= used + left:
        return 0
    return used * _completions(left - 1, used, k) + _completions(left - 1, used + 1, k) if left else 1


def is_small(n: int, k: int | None) -> bool:
    return n <= 26 and _completions(n, 0, k) <= MOST_PARTITIONS


class PartitionTable:
    """The partitions of n items into exactly k groups (any number if k is None), in lexicographic order."""

    def __init__(self, n: int, k: int | None) -> None:
        self.n, self.k = n, k
        self.size = _completions(n, 0, k)
        self.everything = (1 << self.size) - 1
        placed = [self._placements(item) for item in range(n)]
        self.same: dict[Pair, int] = {
            (u, v): sum(a & b for a, b in zip(placed[u], placed[v], strict=False)) for u, v in combinations(range(n), 2)
        }

    def _placements(self, item: int) -> list[int]:
        """For each group, the partitions that put the item there. Joins blocks of bits and never lists partitions."""
        width = min(item + 1, self.k or self.n)

        @cache
        def block(start: int, used: int) -> list[int]:
            masks, offset = [0] * width, 0
            for group in range(used + 1):
                now_used = max(used, group + 1)
                if size := _completions(self.n - start - 1, now_used, self.k):
                    if start == item:
                        masks[group] = (1 << size) - 1 << offset
                    else:
                        inner = block(start + 1, now_used)
                        masks = [mask | part << offset for mask, part in zip(masks, inner, strict=True)]
                    offset += size
            return masks

        masks = block(0, 0)
        block.cache_clear()
        return masks

    def partition(self, index: int) -> Partition:
        labels, used = [], 0
        for left in reversed(range(self.n)):
            each = _completions(left, used, self.k)
            group = min(index // each, used) if each else used
            index -= group * each
            used = max(used, group + 1)
            labels.append(group)
        return tuple(labels)

    def agreeing(self, pair: Pair, same: bool) -> int:
        return self.same[pair] if same else self.everything ^ self.same[pair]

    def rows(self, graph: AnswerGraph, lies: int) -> Rows:
        spare = lies - graph.floor
        rows = [self.everything if j <= spare else 0 for j in range(lies + 1)]
        for u, v, same, different in graph.edges:
            if weight := abs(same - different):
                agreeing = self.agreeing((u, v), same > different)
                rows = [row & agreeing | (rows[j + weight] if j + weight <= lies else 0) for j, row in enumerate(rows)]
        return tuple(rows)


@lru_cache(maxsize=8)
def table(n: int, k: int | None) -> PartitionTable:
    return PartitionTable(n, k)
