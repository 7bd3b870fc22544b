"""Lower bounds that need only one survivor, for boards with too many to list."""

from collections.abc import Iterator

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.partition import Partition, pair, renumbered
from rucc_tui.engine.rucc.position import RuccPosition


def stubborn_bound(position: RuccPosition, leader: Partition) -> int:
    """The questions that a stubborn responder forces among the partitions that treat every asked pair as `leader` does.

    These all cost the same. They are the colourings of the "apart" graph on the blocks that the asked pairs join, and
    a graph has one k-colouring only if it has `error_free` edges (Shaoji). The last two can then take turns to lie.
    With k hidden this counts only the leader's own number of groups, which is a part of the work.
    """
    asked = [(u, v) for u, v, same, different in position.graph.edges if same != different]
    block = list(range(position.n))
    for u, v in asked:
        if leader[u] == leader[v] and block[u] != block[v]:
            old, new = block[v], block[u]
            block = [new if label == old else label for label in block]
    blocks, k = len(set(block)), max(leader) + 1
    apart = {pair(block[u], block[v]) for u, v in asked if leader[u] != leader[v]}
    missing = bounds.error_free(blocks, k) - len(apart)
    return missing + 2 * (position.lies - position.graph.cost(leader)) if missing > 0 and blocks > k else 0


def neighbours(position: RuccPosition, leader: Partition) -> Iterator[tuple[Partition, int]]:
    """The survivors that differ from `leader` by moving one item, each with the lies it can still absorb."""
    slack, groups = position.lies - position.graph.cost(leader), max(leader) + 1
    for item, home in enumerate(leader):
        ties = [0] * (groups + 1)
        for other, weight in enumerate(position.graph.net[item]):
            ties[leader[other]] += weight
        for group, tie in enumerate(ties):
            if (left := slack + tie - ties[home]) >= 0:
                moved = renumbered([*leader[:item], group, *leader[item + 1 :]])
                if moved != leader and position.k in (None, max(moved) + 1):
                    yield moved, left
