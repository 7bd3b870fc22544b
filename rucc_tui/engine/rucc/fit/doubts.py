"""Where a fit is least sure: the changes of one item or one merge, and how many more answers would contradict each."""

from itertools import combinations
from typing import NamedTuple

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, pair, renumbered


class Change(NamedTuple):
    """Putting these items in that group, which may be a new one, costs exactly `margin` more lies."""

    margin: int
    items: tuple[int, ...]
    group: int

    def applied(self, fit: Partition) -> Partition:
        return renumbered(self.group if item in self.items else group for item, group in enumerate(fit))

    def question(self, graph: AnswerGraph, fit: Partition) -> Pair:
        """Of the pairs that tell the change from the fit, the one asked least, since a fresh pair is a fresh look."""
        item = self.items[0]
        others = [v for v, group in enumerate(fit) if group in (self.group, fit[item]) and v not in self.items]
        edges = [graph.edge(pair(item, other)) for other in others]
        least = min(edges, key=lambda edge: edge.same + edge.different)
        return least.u, least.v


def moves(graph: AnswerGraph, k: int | None, fit: Partition) -> list[Change]:
    """Each item's cheapest move, the cheapest first. With k fixed, an item that is alone has none."""
    members = groups(fit)
    found = []
    for item, own in enumerate(fit):
        alone = len(members[own]) == 1
        pull = [0] * (len(members) + (k is None and not alone))
        for group, weight in zip(fit, graph.net[item], strict=True):
            pull[group] += weight
        if len(pull) > 1 and not (k and alone):
            group = max((group for group in range(len(pull)) if group != own), key=pull.__getitem__)
            found.append(Change(pull[own] - pull[group], (item,), group))
    return sorted(found)


def cheapest_merge(graph: AnswerGraph, fit: Partition) -> Change | None:
    """The merge of two groups that adds least to the cost. None if there is only one group."""
    members = groups(fit)
    apart = dict.fromkeys(combinations(range(len(members)), 2), 0)
    for u, v, same, different in graph.edges:
        if fit[u] != fit[v]:
            apart[pair(fit[u], fit[v])] += different - same
    if not apart:
        return None
    host, guest = min(apart, key=apart.__getitem__)
    return Change(apart[host, guest], tuple(members[guest]), host)
