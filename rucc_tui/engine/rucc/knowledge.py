"""What the answers say about every pair, asked or not."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations

from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, pair, together
from rucc_tui.engine.rucc.table import PartitionTable, Rows, by_cost, is_small, table

Claim = tuple[Pair, bool]
"""That two items are together, or that they are apart."""


@dataclass(frozen=True)
class Knowledge:
    """For each claim that some survivor agrees with, the fewest lies that such a survivor needs."""

    least: int  # the fewest lies of any survivor
    costs: Mapping[Claim, int]

    def cost(self, u: int, v: int, same: bool) -> int | None:
        return self.costs.get((pair(u, v), same))

    def likely(self, u: int, v: int) -> bool | None:
        """Whether the two are together, if all the cheapest survivors agree on it."""
        same, different = (self.cost(u, v, claim) == self.least for claim in (True, False))
        return None if same == different else same

    def is_certain(self, u: int, v: int) -> bool:
        return self.cost(u, v, True) is None or self.cost(u, v, False) is None


def of_rows(every: PartitionTable, rows: Rows) -> Knowledge:
    """On a small board, whatever kind of question led to these rows."""
    levels = [(cost, level) for cost, level in enumerate(by_cost(rows)) if level]
    costs: dict[Claim, int] = {}
    for cost, level in levels:
        for two, same in every.same.items():
            if level & same:
                costs.setdefault((two, True), cost)
            if level & same != level:
                costs.setdefault((two, False), cost)
    return Knowledge(levels[0][0], costs)


def of_answers(graph: AnswerGraph, k: int | None, lies: int) -> Knowledge:
    """Some partition must survive.

    >>> known = of_answers(AnswerGraph.of(3, [((0, 1), True), ((1, 2), False)]), k=2, lies=1)
    >>> known.cost(0, 2, same=False), known.cost(0, 2, same=True)
    (0, 1)
    """
    if is_small(graph.n, k):
        return of_rows(table(graph.n, k), consistency.rows(graph, k, lies))
    return searched(graph, k, lies)


def searched(graph: AnswerGraph, k: int | None, lies: int) -> Knowledge:
    """One search, cheapest first, for survivors that bear out some claim that is still open.

    Each survivor and its neighbours give upper bounds. The search gives a lower bound for every open claim, and a claim
    is closed when the two meet.
    """
    from rucc_tui.engine.rucc.sat import bearing_out  # python-sat is slow to import

    pairs = list(combinations(range(graph.n), 2))
    still_open = {(two, same): None for two in pairs for same in (True, False)}
    costs: dict[Claim, int] = {}
    for survivor in bearing_out(graph, k, lies, still_open):
        reached = graph.cost(survivor)
        for two in pairs:
            if (claim := (two, together(survivor, two))) in still_open:
                costs[claim] = reached
        for claim, cost in _one_move_away(graph, k, survivor, reached):
            if cost < costs.get(claim, lies + 1):
                costs[claim] = cost
        for claim in [claim for claim in still_open if costs.get(claim, lies + 1) <= reached]:
            del still_open[claim]
    return Knowledge(min(costs.values()), costs)


def _one_move_away(graph: AnswerGraph, k: int | None, survivor: Partition, cost: int) -> Iterator[tuple[Claim, int]]:
    """The claims that become true when one item moves, each with the cost of that partition."""
    members = groups(survivor)
    for item, own in enumerate(survivor):
        company = [other for other in members[own] if other != item]
        if k is not None and not company:
            continue
        net = graph.net[item]
        left = cost + sum([net[other] for other in company])
        for group in members if k is not None else [*members, []]:
            if item not in group:
                moved = left - sum([net[other] for other in group])
                yield from (((pair(item, other), False), moved) for other in company)
                yield from (((pair(item, other), True), moved) for other in group)
