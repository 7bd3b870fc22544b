"""Finding survivors of a large board by placing one item after another."""

from collections.abc import Callable, Iterator

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Partition, renumbered

_PLACEMENTS_A_STEP = 25


def walk(
    graph: AnswerGraph, k: int | None, lies: int, step: Callable[[], object], keen: bool = False
) -> Iterator[tuple[Partition, int]]:
    """Each survivor with the lies it can still absorb. `step` may raise to stop the walk.

    A keen walk tries the cheapest place first, so its first survivors come sooner.
    """
    n, net = graph.n, graph.net
    order = _best_tied_first(net)
    earlier = [[(u, net[u][v]) for u in order[:i] if net[u][v]] for i, v in enumerate(order)]
    pull = [sum([weight for _, weight in ties if weight > 0]) for ties in earlier]
    labels = [0] * n
    spare = lies - graph.floor
    stack = [(1, 0, 1, spare)] if spare >= 0 else []
    placements = 0
    while stack:
        placed, group, used, slack = stack.pop()
        labels[order[placed - 1]] = group
        if placed == n:
            yield renumbered(labels), slack
            continue
        if (placements := placements + 1) % _PLACEMENTS_A_STEP == 0:
            step()
        left = [slack - pull[placed]] * (used + (used != k))
        for u, weight in earlier[placed]:
            left[labels[u]] += weight
        first = used if k is not None and k - used == n - placed else 0  # the rest may have to found a group each
        places = [(placed + 1, g, used + (g == used), left[g]) for g in range(first, len(left)) if left[g] >= 0]
        stack += sorted(places, key=lambda place: place[3]) if keen else places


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
