"""The candidates that a search ranges over, and positions among them as single integers."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import combinations

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.table import table

State = int
"""Rows of `Pool.size` bits, laid end to end. Row j holds the candidates that can absorb at least j more lies.

So a survivor has one bit, or life, for each contradiction it takes to kill it. An answer keeps the bits of those who
agree and moves everyone else down a row.
"""


def indices(bitset: int) -> list[int]:
    found = []
    while bitset:
        found.append(top := bitset.bit_length() - 1)
        bitset ^= 1 << top
    return found


def joined_pairs(partition: Partition, pairs: Iterable[Pair]) -> int:
    """The pairs that the partition keeps together, one byte a pair."""
    return int.from_bytes(bytes([partition[u] == partition[v] for u, v in pairs]), "little")


def _bitset(flags: Iterable[bool]) -> int:
    return int("".join(["1" if flag else "0" for flag in flags])[::-1] or "0", 2)


class _Lazy(dict[int, int]):
    def __init__(self, compute: Callable[[int], int]) -> None:
        self._compute = compute

    def __missing__(self, key: int) -> int:
        value = self[key] = self._compute(key)
        return value


class Pool:
    """Candidates and questions are both numbered.

    `same[question]` holds the candidates that answer it "same", and `kept` those that the responder may keep.
    """

    def __init__(
        self, size: int, same: Mapping[Pair, int], kept: int, lies: int, partition: Callable[[int], Partition]
    ) -> None:
        self.size, self.lies, self.kept, self.partition = size, lies, kept, partition
        self.everything = (1 << size) - 1
        self.pairs, self.same = list(same), list(same.values())
        self.start = self.state([self.everything] * (lies + 1))
        self.agreeing = [self._agreeing(row) for row in self.same]
        self.joined = _Lazy(self._joined)
        """For each candidate, the questions that it answers "same"."""

    def _agreeing(self, same: int) -> tuple[State, State]:
        checkpoint()
        yes = self.state([same] * (self.lies + 1))
        return self.start ^ yes, yes

    def _joined(self, candidate: int) -> int:
        checkpoint()
        return joined_pairs(self.partition(candidate), self.pairs)

    def state(self, rows: Iterable[int]) -> State:
        return sum([row << j * self.size for j, row in enumerate(rows)])

    def tops(self, state: State) -> State:
        """Only the highest bit of each survivor, which tells both the candidate and its lives."""
        return state ^ state >> self.size

    def levels(self, state: State) -> list[int]:
        """The survivors with 1, 2, 3... lives."""
        levels = []
        state = self.tops(state)
        while state:
            levels.append(state & self.everything)
            state >>= self.size
        return levels

    def divides(self, state: State, question: Pair) -> bool:
        """Whether the survivors disagree on the pair."""
        if question in self.pairs:
            no, yes = self.agreeing[self.pairs.index(question)]
            return bool(state & no and state & yes)
        return len({together(self.partition(index), question) for index in indices(state & self.everything)}) > 1


@lru_cache(maxsize=3)
def whole_board(n: int, k: int | None, kept_k: int | None, lies: int) -> Pool:
    """Every candidate of a small board, numbered as in its table."""
    every = table(n, k)
    kept = every.everything if kept_k in (None, k) else _with_groups(every.same, every.everything, n, kept_k or 0)
    return Pool(every.size, every.same, kept, lies, every.partition)


def _with_groups(same: Mapping[Pair, int], everything: int, n: int, k: int) -> int:
    """The candidates with k groups: those in which exactly k items join no earlier item."""
    founded = [everything] + [0] * n
    for v in range(n):
        joins = 0
        for u in range(v):
            joins |= same[u, v]
        founded = [row & joins | fewer & ~joins for row, fewer in zip(founded, [0, *founded], strict=False)]
    return founded[k]


def of_survivors(slacks: Mapping[Partition, int], kept_k: int | None) -> tuple[Pool, State]:
    """Just these partitions, each with the lies it can still absorb, and one question for each way to split them."""
    listed = sorted(slacks)
    everything, lies = (1 << len(listed)) - 1, max(slacks.values())
    placed = []
    for labels in zip(*listed, strict=True):
        checkpoint()
        placed.append({group: _bitset([label == group for label in labels]) for group in set(labels)})
    ways: dict[int, tuple[Pair, int]] = {}
    for u, v in combinations(range(len(placed)), 2):
        checkpoint()
        same = sum([members & placed[v].get(group, 0) for group, members in placed[u].items()])
        if 0 < same < everything:
            ways.setdefault(min(same, everything ^ same), ((u, v), same))
    kept = _bitset([kept_k in (None, max(partition) + 1) for partition in listed])
    pool = Pool(len(listed), dict(ways.values()), kept, lies, listed.__getitem__)
    return pool, pool.state([_bitset([slacks[partition] >= j for partition in listed]) for j in range(lies + 1)])
