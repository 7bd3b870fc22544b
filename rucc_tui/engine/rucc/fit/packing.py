"""A proven lower bound on every partition's cost, from contradictions that share no answer."""

from collections.abc import Mapping
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, pair, together
from rucc_tui.engine.rucc.table import members


class Conflict(NamedTuple):
    """Pairs whose majority answers cannot all be true, used `times` times over."""

    kind: Literal["cycle", "too-many"]
    pairs: list[Pair]
    times: int


class Packing:
    """Every partition costs at least `bound`, plus the `spare` answers that it contradicts.

    A pair answered both ways pays its minority, which leaves its net answers. Each clash then sets aside one of those
    from each of its pairs, and holds a lie of its own. This is true at every moment, so `fill` may be cut short.
    """

    def __init__(self, graph: AnswerGraph, k: int | None, seed: int = 0) -> None:
        self._n, self._k, self._dice = graph.n, k, Dice(seed)
        self.bound = graph.floor
        self.spare = [list(row) for row in graph.net]
        self.clashes: list[Conflict] = []
        self.missed: list[Pair] = []  # the fit's lies that got no clash to themselves
        # For each item, as bits, the items with which it has a usable "same" or "different".
        self._same, self._different = [0] * graph.n, [0] * graph.n

    def fill(self, fit: Partition, urgent: Mapping[Pair, int]) -> None:
        """The bound can only reach the fit's cost if each clash holds just one of its lies, so those come first.

        The `urgent` lies, which earlier packings missed, get the first pick.
        """
        lies: list[Pair] = []
        for u, v in combinations(range(self._n), 2):
            if self.spare[u][v]:
                if (self.spare[u][v] > 0) == together(fit, (u, v)):
                    self._offer(u, v)
                else:
                    lies.append((u, v))
        lies.sort(key=lambda lie: self._dice.random() - urgent.get(lie, 0))
        for longest in (2, self._n):
            for u, v in lies:
                self._close_cycles(u, v, longest)
        self.missed = [(u, v) for u, v in lies if self.spare[u][v]]
        for u, v in self.missed:
            self._offer(u, v)
        for longest in (2, self._n):
            for u, v in lies:
                self._close_cycles(u, v, longest)
        for u, v in lies:
            self._close_cliques(u, v)

    def _offer(self, u: int, v: int) -> None:
        usable = self._same if self.spare[u][v] > 0 else self._different
        usable[u] |= 1 << v
        usable[v] |= 1 << u

    def _take(self, kind: Literal["cycle", "too-many"], pairs: list[Pair]) -> None:
        self.clashes.append(Conflict(kind, pairs, times := (min(abs(self.spare[u][v]) for u, v in pairs) + 1) // 2))
        for u, v in pairs:
            left = self.spare[u][v] = self.spare[v][u] = self.spare[u][v] - (times if self.spare[u][v] > 0 else -times)
            if not left:
                for usable in (self._same, self._different):
                    usable[u] &= ~(1 << v)
                    usable[v] &= ~(1 << u)
        self.bound += times

    def _any(self, bits: int) -> int:
        """A random one, so that no item's answers are used up first."""
        start = int(self._dice.random() * bits.bit_length())
        return start + ((bits >> start) & -(bits >> start)).bit_length() - 1

    def _close_cycles(self, u: int, v: int, longest: int) -> None:
        while self.spare[u][v]:
            checkpoint()
            path = self._short_path(u, v) if longest == 2 else self._path(u, v)
            if not path:
                return
            self._take("cycle", [(u, v), *(pair(*step) for step in pairwise(path))])

    def _short_path(self, u: int, v: int) -> list[int]:
        same, different = self._same, self._different
        between = same[u] & same[v] if self.spare[u][v] < 0 else same[u] & different[v] | different[u] & same[v]
        return [u, self._any(between), v] if between else []

    def _path(self, u: int, v: int) -> list[int]:
        """A shortest path that makes a cycle with exactly one "different", or nothing."""
        # A layer holds the items first reached before the cycle has its "different", and those reached after.
        layers = [(1 << u, 0) if self.spare[u][v] > 0 else (0, 1 << u)]
        seen = 1 << u | 1 << v, 1 << u
        while not layers[-1][1] >> v & 1:
            before = after = 0
            for item in members(layers[-1][0]):
                before |= self._same[item]
                after |= self._different[item]
            for item in members(layers[-1][1]):
                after |= self._same[item]
            before, after = before & ~seen[0], after & ~seen[1]
            if not before and not after:
                return []
            seen = seen[0] | before, seen[1] | after
            layers.append((before, after))
        path, crossed = [v], True
        for before, after in reversed(layers[:-1]):
            steps = self._same[path[-1]] & (after if crossed else before)
            if not steps:
                steps, crossed = self._different[path[-1]] & before, False
            path.append(self._any(steps))
        return path if len(set(path)) == len(path) else []

    def _close_cliques(self, u: int, v: int) -> None:
        """k + 1 items cannot all be different."""
        while self._k and self.spare[u][v] < 0:
            checkpoint()
            clique, others = [u, v], self._different[u] & self._different[v]
            while others and len(clique) <= self._k:
                clique.append(self._any(others))
                others &= self._different[clique[-1]]
            if len(clique) <= self._k:
                return
            self._take("too-many", list(combinations(sorted(clique), 2)))
