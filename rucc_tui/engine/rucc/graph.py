"""The signed, weighted answer graph: all that matters about the answers, without their order."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

from rucc_tui.engine.rucc.partition import Pair, Partition


class Edge(NamedTuple):
    u: int
    v: int
    same: int
    different: int


@dataclass(frozen=True)
class AnswerGraph:
    n: int
    edges: tuple[Edge, ...] = ()

    @classmethod
    def of(cls, n: int, answers: Iterable[tuple[Pair, bool]]) -> Self:
        tally = Counter(answers)
        pairs = sorted({pair for pair, _ in tally})
        return cls(n, tuple([Edge(*pair, tally[pair, True], tally[pair, False]) for pair in pairs]))

    def cost(self, partition: Partition) -> int:
        """How many answers contradict the partition."""
        return sum([different if partition[u] == partition[v] else same for u, v, same, different in self.edges])

    def plus(self, pair: Pair, same: bool, times: int = 1) -> Self:
        """The graph after the same answer is given `times` more times."""
        old = self.edge(pair)
        new = Edge(*pair, old.same + times * same, old.different + times * (not same))
        return type(self)(self.n, tuple(sorted([*(edge for edge in self.edges if edge != old), new])))

    def edge(self, pair: Pair) -> Edge:
        return self._by_pair.get(pair) or Edge(*pair, 0, 0)

    @cached_property
    def _by_pair(self) -> dict[Pair, Edge]:
        return {(edge.u, edge.v): edge for edge in self.edges}

    @cached_property
    def floor(self) -> int:
        """What every partition pays, because some pairs were answered both ways."""
        return sum([min(edge.same, edge.different) for edge in self.edges])

    @cached_property
    def net(self) -> list[list[int]]:
        """net[u][v] is the "same" answers less the "different" answers. Shared: do not change it."""
        net = [[0] * self.n for _ in range(self.n)]
        for u, v, same, different in self.edges:
            net[u][v] = net[v][u] = same - different
        return net
