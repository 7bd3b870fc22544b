"""The cheapest partitions of a large board, by core-guided MaxSAT. Each answered pair is one soft clause."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import combinations, islice
from random import Random
from typing import Any

from pysat.card import ITotalizer
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, renumbered

Clause = list[int]

_CONFLICTS_BETWEEN_CHECKPOINTS = 300
_CONFLICTS_FOR_A_SAMPLE = 3_000


class _Encoding:
    """Variables 1 .. C(n,2) say that two items are together; the other variables depend on the encoding."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.clauses: list[Clause] = []
        self.variables = 0
        self.same = [[0] * n for _ in range(n)]
        for u, v in combinations(range(n), 2):
            self.same[u][v] = self.same[v][u] = self.fresh()

    def fresh(self) -> int:
        self.variables += 1
        return self.variables

    def meaning(self, u: int, v: int, together: bool) -> list[Clause]:
        """The clauses that make same[u][v], taken with this sign, true of the partition."""
        return []

    def labels(self, model: list[int]) -> list[int]:
        raise NotImplementedError

    def other_than(self, labels: list[int]) -> Clause:
        raise NotImplementedError

    def random_phases(self, rng: Random) -> list[int]:
        """Values for the solver to try first, which send it to another part of the space."""
        raise NotImplementedError


class _Colours(_Encoding):
    """One variable for each item and group, with groups in order of first use."""

    def __init__(self, n: int, k: int) -> None:
        super().__init__(n)
        self.colour = colour = [[self.fresh() for _ in range(min(item + 1, k))] for item in range(n)]
        self.k = k
        self._seen = seen = [
            [self.fresh() for _ in row] for row in colour
        ]  # the group is in use by this item or an earlier one
        for item, row in enumerate(colour):
            self.clauses += [row, *([-a, -b] for a, b in combinations(row, 2))]
            for group, here in enumerate(row):
                before = seen[item - 1][group : group + 1] if item else []
                now = seen[item][group]
                self.clauses += [[-here, now], [-now, here, *before], *([-earlier, now] for earlier in before)]
                if group:
                    self.clauses.append([-now, seen[item - 1][group - 1]])
        self.clauses.append([seen[-1][-1]])

    def founding_unless(self, item: int, excuse: int) -> list[Clause]:
        """Unless the excuse holds, the item opens one more group."""
        before, now = self._seen[item - 1], self._seen[item]
        return [[excuse, -seen, *now[group + 1 : group + 2]] for group, seen in enumerate(before)]

    def meaning(self, u: int, v: int, together: bool) -> list[Clause]:
        same, early, late = self.same[u][v], self.colour[min(u, v)], self.colour[max(u, v)]
        shared = list(zip(early, late, strict=False))
        if not together:
            return [[same, -a, -b] for a, b in shared]
        both_ways = [clause for a, b in shared for clause in ([-same, -a, b], [-same, a, -b])]
        return both_ways + [[-same, -b] for b in late[len(early) :]]

    def labels(self, model: list[int]) -> list[int]:
        return [next(group for group, here in enumerate(row) if model[here - 1] > 0) for row in self.colour]

    def other_than(self, labels: list[int]) -> Clause:
        return [-row[label] for row, label in zip(self.colour, labels, strict=True)]

    def random_phases(self, rng: Random) -> list[int]:
        picks = [row[int(rng.random() * len(row))] for row in self.colour]
        return [here if here == pick else -here for row, pick in zip(self.colour, picks, strict=True) for here in row]


class _Triangles(_Encoding):
    """Any number of groups: being together only has to be transitive."""

    def __init__(self, n: int) -> None:
        super().__init__(n)
        if n == 2:  # no triangle mentions the one pair, and it must be in the model
            self.clauses.append([1, -1])
        for u, v, w in combinations(range(n), 3):
            a, b, c = self.same[u][v], self.same[v][w], self.same[u][w]
            self.clauses += [[-a, -b, c], [-a, b, -c], [a, -b, -c]]

    def labels(self, model: list[int]) -> list[int]:
        return [next((u for u in range(v) if model[self.same[u][v] - 1] > 0), v) for v in range(self.n)]

    def other_than(self, labels: list[int]) -> Clause:
        leaves = [-self.same[first][v] for v, first in enumerate(labels) if first != v]
        return leaves + [self.same[u][v] for u, v in combinations(sorted(set(labels)), 2)]

    def random_phases(self, rng: Random) -> list[int]:
        return [same if rng.random() < 0.3 else -same for same in range(1, self.variables + 1)]


@lru_cache(maxsize=4)
def _encoding(n: int, k: int | None) -> _Encoding:
    return _Triangles(n) if k is None else _Colours(n, k)


if not hasattr(RC2, "_call_oracle"):  # it is private, and without it every budget would be ignored in silence
    raise ImportError("This version of python-sat has no RC2._call_oracle, which rucc-tui needs.")


class _OverBudget(Exception):
    pass


class _Search(RC2):  # type: ignore[misc]
    """RC2 that gives up once its lower bound passes the budget, and that can be interrupted."""

    budget: int
    patience: int | None = None  # the conflicts after which it also gives up, for a caller that needs no proof

    def partitions(self, encoding: _Encoding, place: dict[int, int], budget: int) -> Iterator[Partition]:
        self.budget = budget
        try:
            while self.compute_():
                labels = encoding.labels(self.oracle.get_model())
                yield renumbered(labels[place[item]] for item in range(encoding.n))
                self.oracle.add_clause(encoding.other_than(labels))
        except _OverBudget:
            return

    def _call_oracle(self, assumptions: Any = (), expect_interrupt: bool = False) -> bool:
        if self.cost > self.budget:
            raise _OverBudget
        while True:
            checkpoint()
            if self.patience is not None and self.oracle.accum_stats()["conflicts"] > self.patience:
                raise _OverBudget
            self.oracle.conf_budget(_CONFLICTS_BETWEEN_CHECKPOINTS)
            # Expecting an interrupt makes python-sat release the GIL and leave Ctrl+C to Python.
            if (satisfiable := self.oracle.solve_limited(assumptions, expect_interrupt=True)) is not None:
                return bool(satisfiable)


def _order(graph: AnswerGraph) -> list[int]:
    """Items that must be apart come first, which pins their group numbers."""
    apart = [[weight < 0 for weight in row] for row in graph.net]
    ties = [0] * graph.n
    degree = [sum(row) for row in apart]
    order: list[int] = []
    left = list(range(graph.n))
    while left:
        item = max(left, key=lambda v: (ties[v], degree[v]))
        order.append(item)
        left.remove(item)
        ties = [count + edge for count, edge in zip(ties, apart[item], strict=True)]
    return order


def cheapest_first(graph: AnswerGraph, k: int | None, budget: int) -> Iterator[Partition]:
    """Every partition that costs at most `budget`, the cheapest first."""
    encoding, place = _encoding(graph.n, k), _places(graph)
    formula = _formula(graph, encoding, place, budget)
    with _Search(formula, solver="glucose4") as search:
        yield from search.partitions(encoding, place, budget - graph.floor)


def bearing_out(
    graph: AnswerGraph, k: int | None, budget: int, claims: Collection[tuple[Pair, bool]]
) -> Iterator[Partition]:
    """Partitions within the budget, the cheapest first, each of which agrees with one of the claims.

    The caller may take claims out as it goes. The search ends when no partition agrees with any that is left.
    """
    encoding, place = _encoding(graph.n, k), _places(graph)
    formula = _formula(graph, encoding, place, budget)
    for (u, v), yes in claims:
        formula.hard += encoding.meaning(place[u], place[v], yes)

    def any_claim() -> Clause:
        return [encoding.same[place[u]][place[v]] * (1 if yes else -1) for (u, v), yes in claims]

    formula.append(any_claim())
    with _Search(formula, solver="glucose4") as search:
        for partition in search.partitions(encoding, place, budget - graph.floor):
            yield partition
            if not claims:
                return
            search.oracle.add_clause(any_claim())


def sample(graph: AnswerGraph, k: int | None, budget: int, size: int) -> list[Partition]:
    """Up to `size` scattered partitions that cost at most `budget`: fewer, or none, if they are hard to find."""
    encoding, place, rng = _encoding(graph.n, k), _places(graph), Random(0)
    found = []
    with _Search(_formula(graph, encoding, place, budget), solver="glucose4") as search:
        search.patience = _CONFLICTS_FOR_A_SAMPLE
        for partition in islice(search.partitions(encoding, place, budget - graph.floor), size):
            found.append(partition)
            search.oracle.set_phases(encoding.random_phases(rng))
    return found


def _places(graph: AnswerGraph) -> dict[int, int]:
    return {item: i for i, item in enumerate(_order(graph))}


def _formula(graph: AnswerGraph, encoding: _Encoding, place: dict[int, int], budget: int) -> Any:
    formula, budget = WCNF(), budget - graph.floor
    formula.hard, formula.nv = list(encoding.clauses), encoding.variables
    weights: dict[int, int] = {}  # what it costs to make each literal false
    for u, v, same, different in graph.edges:
        if same != different:
            formula.hard += encoding.meaning(place[u], place[v], same > different)
            weights[encoding.same[place[u]][place[v]] * (1 if same > different else -1)] = abs(same - different)
    if isinstance(encoding, _Colours):
        _charge_crowded_items(formula, encoding, weights, budget)
    for literal, weight in weights.items():
        if weight:
            formula.append([literal], weight=weight if weight <= budget else None)
    return formula


def _charge_crowded_items(formula: Any, encoding: _Colours, weights: dict[int, int], budget: int) -> None:
    """If more than k items must all be apart, move the cost from their pairs to the items, leaving each total as it is.

    An item that founds no group pays for joining an earlier one. A solver can count such items quickly, whereas
    counting the pairs is the pigeonhole problem.
    """
    crowd = next(
        (v for v in range(encoding.n) if any(-same not in weights for same in encoding.same[v][:v])), encoding.n
    )
    for item in range(1, crowd if crowd > encoding.k else 0):
        joins = [same for same in encoding.same[item][:item] if weights[-same] <= budget]
        if joins:
            shared = min(weights[-same] for same in joins)
            with ITotalizer(joins, ubound=min(budget // shared, len(joins)), top_id=formula.nv) as count:
                formula.hard += count.cnf.clauses
                formula.nv = max(formula.nv, count.top_id)
                weights |= {-same: weights[-same] - shared for same in joins}
                for at_least in count.rhs:
                    weights[-at_least] = shared
                formula.hard += encoding.founding_unless(item, count.rhs[0])
