"""A proven lower bound on every partition's cost, from contradictions that share no answer."""

from collections.abc import Mapping
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, pair, together
from rucc_tui.engine.rucc.table import members


class PackedClash(NamedTuple):
    """Pairs whose majority answers cannot all be true. It uses `times` answers from each, and so proves that many lies.

    A cycle is a loop of "same" with one "different". Too-many is k + 1 items that are all different.
    """

    kind: Literal["cycle", "too-many"]
    pairs: list[Pair]
    times: int


class Packing:
    """Every partition costs at least `bound`, plus the `spare` answers that it contradicts.

    A pair that was answered both ways costs every partition its minority answers, which `bound` starts with.
    spare[u][v] is what is left of the pair: positive for "same", negative for "different". Each clash takes answers
    from `spare`, and adds the lies that it proves to `bound`. This holds at every moment, so `fill` may be cut short.
    """

    def __init__(self, graph: AnswerGraph, k: int | None, seed: int = 0) -> None:
        self._n, self._k, self._dice = graph.n, k, Dice(seed)
        self.bound = graph.floor
        self.spare = [list(row) for row in graph.net]
        self.clashes: list[PackedClash] = []
        self.missed: list[Pair] = []  # the pairs that contradict the fit, and got no clash to themselves
        # For each item, as bits, the items with which it has a usable "same" or "different".
        self._same, self._different = [0] * graph.n, [0] * graph.n

    def fill(self, fit: Partition, urgent: Mapping[Pair, int]) -> None:
        """Collects clashes, aiming to prove that no partition is cheaper than `fit`.

        That needs each clash to hold just one of the answers that contradict the fit. So each of those lies is first
        matched with answers that the fit agrees with, and only then with other lies. `urgent` counts how often earlier
        packings left each lie unmatched, and the most urgent go first.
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
        """Lets later clashes use this pair's answers."""
        usable = self._same if self.spare[u][v] > 0 else self._different
        usable[u] |= 1 << v
        usable[v] |= 1 << u

    def _take(self, kind: Literal["cycle", "too-many"], pairs: list[Pair]) -> None:
        """Records a clash. It takes half of what its weakest pair has left, rounded up, to leave some for others."""
        self.clashes.append(PackedClash(kind, pairs, times := (min(abs(self.spare[u][v]) for u, v in pairs) + 1) // 2))
        for u, v in pairs:
            left = self.spare[u][v] = self.spare[v][u] = self.spare[u][v] - (times if self.spare[u][v] > 0 else -times)
            if not left:
                for usable in (self._same, self._different):
                    usable[u] &= ~(1 << v)
                    usable[v] &= ~(1 << u)
        self.bound += times

    def _any(self, bits: int) -> int:
        """The number of a random bit that is set, so that no item's answers are used up first."""
        start = int(self._dice.random() * bits.bit_length())
        return start + ((bits >> start) & -(bits >> start)).bit_length() - 1

    def _close_cycles(self, u: int, v: int, longest: int) -> None:
        """Takes cycles through this pair while it has answers left. With `longest` = 2, only triangles."""
        while self.spare[u][v]:
            checkpoint()
            path = self._short_path(u, v) if longest == 2 else self._path(u, v)
            if not path:
                return
            self._take("cycle", [(u, v), *(pair(*step) for step in pairwise(path))])

    def _short_path(self, u: int, v: int) -> list[int]:
        """[u, some item, v], if the three make a triangle with exactly one "different". Otherwise empty."""
        same, different = self._same, self._different
        between = same[u] & same[v] if self.spare[u][v] < 0 else same[u] & different[v] | different[u] & same[v]
        return [u, self._any(between), v] if between else []

    def _path(self, u: int, v: int) -> list[int]:
        """The items of a shortest path from u to v that, with that pair, has exactly one "different". Empty if none."""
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
        """Takes sets of k + 1 items, with u and v among them, that are all said to be different."""
        while self._k and self.spare[u][v] < 0:
            checkpoint()
            clique, others = [u, v], self._different[u] & self._different[v]
            while others and len(clique) <= self._k:
                clique.append(self._any(others))
                others &= self._different[clique[-1]]
            if len(clique) <= self._k:
                return
            self._take("too-many", list(combinations(sorted(clique), 2)))
