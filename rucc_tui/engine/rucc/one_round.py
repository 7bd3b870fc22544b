"""Plans that ask everything at once. A plan works exactly when any two candidates differ on 2l + 1 of its questions."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from rucc_tui.engine.game import Closest
from rucc_tui.engine.rucc.bounds import nothing_to_find
from rucc_tui.engine.rucc.partition import Pair, Partition, from_groups, pair, renumbered


def smallest_plan(n: int, k: int | None, lies: int) -> list[Pair]:
    """
    >>> smallest_plan(4, 2, 0)
    [(0, 1), (0, 2), (0, 3)]
    """
    if nothing_to_find(n, k or 0, k is None):
        return []
    if k == 2:
        return sorted(_edge_connected(n, lies))
    pairs = list(combinations(range(n), 2))
    if k is None:
        return sorted(pairs * (2 * lies + 1))
    skipped = {(item, item + 1) for item in range(0, n - 1, 2)} if k == 3 and n >= 5 else {pairs[-1]}
    return [question for question in pairs for _ in range(lies + (question not in skipped))]


def _edge_connected(n: int, lies: int) -> list[Pair]:
    """A smallest multigraph in which every cut has 2·lies + 1 edges. Each further ring adds two to every cut."""
    if not lies:
        return [(0, item) for item in range(1, n)]
    import networkx as nx  # slow to import

    ring = [pair(item, (item + 1) % n) for item in range(n)]
    base = ring + ring[:2] if n == 3 else [pair(u, v) for u, v in nx.hkn_harary_graph(3, n).edges]
    return base + ring * (lies - 1)


def closest(n: int, k: int | None, plan: Sequence[Pair]) -> Closest[Partition] | None:
    """No search is needed, because the smallest differences between two candidates have known shapes."""
    if nothing_to_find(n, k or 0, k is None):
        return None
    asked = Counter(plan)
    if k == 2:
        return _across_minimum_cut(n, asked)
    pairs = sorted(combinations(range(n), 2), key=asked.__getitem__)
    if k is None:
        u, v = pairs[0]
        rest = [item for item in range(n) if item not in (u, v)]
        return Closest(asked[u, v], from_groups([[u, v], rest]), from_groups([[u], [v], rest]))
    if k == 3 and n >= 5:  # the two pairs must share an item
        stars = ([question for question in pairs if item in question][:2] for item in range(n))
        one, other = min(stars, key=lambda star: asked[star[0]] + asked[star[1]])
    else:
        one, other = pairs[:2]
    return Closest(asked[one] + asked[other], _joining(n, k, one, other), _joining(n, k, other, one))


def _joining(n: int, k: int, joined: Pair, parted: Pair) -> Partition:
    """A k-partition in which, of the items of the two pairs, only `joined` has company."""
    near = [list(joined), *([item] for item in parted if item not in joined)]
    rest = [item for item in range(n) if item not in joined + parted]
    spare = k - len(near)
    return from_groups(near + [rest[start::spare] for start in range(spare)])


def _across_minimum_cut(n: int, asked: Counter[Pair]) -> Closest[Partition]:
    """Two 2-partitions differ on a cut: swap the groups of everything on one side."""
    import networkx as nx

    graph: nx.Graph[int] = nx.Graph()
    graph.add_weighted_edges_from((u, v, asked[u, v]) for u, v in combinations(range(n), 2))
    distance, sides = nx.stoer_wagner(graph)
    small, large = sorted(map(sorted, sides), key=lambda side: (len(side), side))
    first = renumbered(item == large[-1] for item in range(n))
    return Closest(int(distance), first, renumbered(group ^ (item in small) for item, group in enumerate(first)))
