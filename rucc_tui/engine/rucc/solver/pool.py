"""The candidates that a search ranges over, and the three ways in which it packs sets into Python integers.

A set of candidates has bit i for candidate i. A set of questions has a whole byte, 0 or 1, for each question, so that
it can be converted to and from `bytes` at once. A position is a `State`.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import combinations

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.table import table

State = int
"""A position: sets of candidates, each `Pool.size` bits wide, laid end to end as rows 0, 1, 2 and so on.

Row j holds the candidates that can survive j more contradictions, so a survivor has one bit for each of its lives.
An answer keeps the bits of the candidates that agree with it, and shifts all others down one row.
"""


def indices(bitset: int) -> list[int]:
    """The numbers of the bits that are set, highest first."""
    found = []
    while bitset:
        found.append(top := bitset.bit_length() - 1)
        bitset ^= 1 << top
    return found


def joined_pairs(partition: Partition, pairs: Iterable[Pair]) -> int:
    """The set of questions (a byte for each of `pairs`) to which the true answer is "same" if this is the secret."""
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
    """The candidates and the questions of one search, each numbered from 0.

    `pairs[question]` is its two items, and `same[question]` the set of candidates that put those together.
    `agreeing[question][answer]` is the `State` with all the lives of the candidates that the answer is true of. `kept`
    is the set of candidates that the responder may keep alive: with k hidden, only those with the true k.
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
        """For each candidate, its `joined_pairs`. Worked out when first needed."""

    def _agreeing(self, same: int) -> tuple[State, State]:
        checkpoint()
        yes = self.state([same] * (self.lies + 1))
        return self.start ^ yes, yes

    def _joined(self, candidate: int) -> int:
        checkpoint()
        return joined_pairs(self.partition(candidate), self.pairs)

    def state(self, rows: Iterable[int]) -> State:
        """Lays sets of candidates end to end. Row j must hold those that can survive j more contradictions."""
        return sum([row << j * self.size for j, row in enumerate(rows)])

    def tops(self, state: State) -> State:
        """The state with only each survivor's highest bit left.

        Bit number b then stands for the candidate b % size, which has b // size + 1 lives.
        """
        return state ^ state >> self.size

    def levels(self, state: State) -> list[int]:
        """The set of candidates with exactly one life, the set with exactly two, and so on."""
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
    """A pool of every candidate of a small board. The responder may keep those with `kept_k` groups, or all if None."""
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
    """A pool of just these partitions, and their position in it. `slacks` has the lies that each can still absorb.

    Of the pairs that split them in the same way, only the first becomes a question.
    """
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
