"""Listing the survivors of a large board by placing one item after another."""

from rucc_tui.engine.rucc.partition import Partition, renumbered
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget

_PLACEMENTS_A_STEP = 25


def list_survivors(position: RuccPosition, most: int, budget: Budget) -> dict[Partition, int] | None:
    """Each survivor with the lies it can still absorb, or None if there are more than `most`."""
    n, k, net = position.n, position.k, position.graph.net
    order = _best_tied_first(net)
    earlier = [[(u, net[u][v]) for u in order[:i] if net[u][v]] for i, v in enumerate(order)]
    pull = [sum([weight for _, weight in ties if weight > 0]) for ties in earlier]
    labels, found = [0] * n, {}
    spare = position.lies - position.graph.floor
    stack = [(1, 0, 1, spare)] if spare >= 0 else []
    placements = 0
    while stack:
        placed, group, used, slack = stack.pop()
        labels[order[placed - 1]] = group
        if placed == n:
            found[renumbered(labels)] = slack
            if len(found) > most:
                return None
            continue
        if (placements := placements + 1) % _PLACEMENTS_A_STEP == 0:
            budget.spend()
        left = [slack - pull[placed]] * (used + (used != k))
        for u, weight in earlier[placed]:
            left[labels[u]] += weight
        first = used if k is not None and k - used == n - placed else 0  # the rest may have to found a group each
        stack += [(placed + 1, g, used + (g == used), left[g]) for g in range(first, len(left)) if left[g] >= 0]
    return found


def _best_tied_first(net: list[list[int]]) -> list[int]:
    """Each item has the most answers towards those before it, so that a wrong placement fails early."""
    degree = [sum(map(abs, row)) for row in net]
    step = max(degree) + 1
    score = dict(enumerate(degree))
    order = []
    while score:
        order.append(item := max(score, key=score.__getitem__))
        score = {v: points + step * abs(net[item][v]) for v, points in score.items() if v != item}
    return order
