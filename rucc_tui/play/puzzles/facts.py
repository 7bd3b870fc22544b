"""What a person has pencilled in: who is together, who is apart, and what follows by chains and by elimination."""

from collections.abc import Iterable, Iterator
from typing import Self

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.table import members


class Facts:
    """Sets of items are bitsets. Once `is_broken`, the rest means nothing."""

    def __init__(self, n: int, k: int) -> None:
        self.n, self.k, self.is_broken = n, k, False
        self._with = [1 << item for item in range(n)]
        self._apart = [0] * n

    def plus(self, answers: Iterable[tuple[Pair, bool]], eliminating: bool = True) -> Self:
        """A copy that also holds these answers."""
        more = type(self)(0, self.k)
        more.n, more.is_broken, more._with, more._apart = self.n, self.is_broken, self._with[:], self._apart[:]
        for (u, v), same in answers:
            more.add(u, v, same)
        while eliminating and not more.is_broken and (found := more.elimination()):
            more.add(*found[0], found[1])
        if eliminating and more._heads().bit_count() < self.k:
            more.is_broken = True
        return more

    def relation(self, u: int, v: int) -> bool | None:
        if self._with[u] >> v & 1:
            return True
        return False if self._apart[u] >> v & 1 else None

    def add(self, u: int, v: int, same: bool) -> None:
        if (known := self.relation(u, v)) is not None:
            self.is_broken |= known != same
        elif same:
            block, apart = self._with[u] | self._with[v], self._apart[u] | self._apart[v]
            for item in members(block):
                self._with[item], self._apart[item] = block, apart
            for item in members(apart):
                self._apart[item] |= block
        else:
            for one, other in ((u, v), (v, u)):
                for item in members(self._with[one]):
                    self._apart[item] |= self._with[other]

    def _heads(self) -> int:
        """The first item of each block."""
        return sum({block & -block for block in self._with})

    @property
    def blocks(self) -> list[list[int]]:
        return [list(members(self._with[head])) for head in members(self._heads())]

    @property
    def is_complete(self) -> bool:
        return self._heads().bit_count() == self.k

    def elimination(self) -> tuple[Pair, bool, tuple[int, ...]] | None:
        """Two items that are both apart from k - 1 others, all apart, share the last group. Gives those others too."""
        heads = self._heads()
        for others, outside in self._cliques((), heads, heads):
            first, second, *_ = members(outside)
            return (first, second), True, others
        if heads.bit_count() == self.k:  # each block must then be a group
            for head in members(heads):
                if unknown := heads & ~self._apart[head] & ~(1 << head):
                    return (head, next(members(unknown))), False, ()
        return None

    def _cliques(self, chosen: tuple[int, ...], later: int, outside: int) -> Iterator[tuple[tuple[int, ...], int]]:
        if outside.bit_count() < self.k + 1 - len(chosen):
            return
        if len(chosen) == self.k - 1:
            yield chosen, outside
            return
        for head in members(later):
            apart = self._apart[head]
            yield from self._cliques((*chosen, head), later & apart & -(2 << head), outside & apart)
