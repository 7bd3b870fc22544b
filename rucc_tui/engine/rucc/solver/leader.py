"""Lower bounds that need only one survivor that the responder may keep, for boards with too many to list."""

from collections.abc import Iterator
from itertools import islice

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.partition import Partition, pair, renumbered
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import packing
from rucc_tui.engine.rucc.solver.guide import Guide
from rucc_tui.engine.rucc.solver.pool import joined_pairs, of_survivors
from rucc_tui.engine.rucc.solver.voting import blocks_of

_MOST_NEIGHBOURS = 400


def stubborn_bound(position: RuccPosition, leader: Partition) -> int:
    """What a stubborn responder forces among the partitions that treat every asked pair as `leader` does.

    These all cost the same. They are the colourings of the "apart" graph on the blocks that the asked pairs join, and
    a graph has one k-colouring only if it has `error_free` edges (Shaoji). The last two can then take turns to lie.
    With k hidden this counts only the leader's own number of groups, which is a part of the work.
    """
    asked = [(u, v) for u, v, same, different in position.graph.edges if same != different]
    block = blocks_of(position.n, [(u, v) for u, v in asked if leader[u] == leader[v]])
    blocks, k = len(set(block)), max(leader) + 1
    apart = {pair(block[u], block[v]) for u, v in asked if leader[u] != leader[v]}
    missing = bounds.error_free(blocks, k) - len(apart)
    return missing + 2 * (position.lies - position.graph.cost(leader)) if missing > 0 and blocks > k else 0


def neighbour_bound(position: RuccPosition, leader: Partition) -> int:
    """The packing bound on the survivors that differ from `leader` by one item."""
    slacks = {leader: position.lies - position.graph.cost(leader)}
    slacks.update(islice(_neighbours(position, leader, slacks[leader]), _MOST_NEIGHBOURS))
    if len(slacks) == 1:
        return 0
    pool, state = of_survivors(slacks, None)
    top = 1 << slacks[leader] * pool.size + sorted(slacks).index(leader)
    guide, rivals = Guide(pool, joined_pairs(leader, pool.pairs)), pool.tops(state) ^ top
    return packing.around_leader(guide, slacks[leader] + 1, rivals, state.bit_count())[0]


def _neighbours(position: RuccPosition, leader: Partition, slack: int) -> Iterator[tuple[Partition, int]]:
    for item, home in enumerate(leader):
        checkpoint()
        ties = [0] * (max(leader) + 2)
        for other, weight in enumerate(position.graph.net[item]):
            ties[leader[other]] += weight
        for group, tie in enumerate(ties):
            if (left := slack + tie - ties[home]) >= 0:
                moved = renumbered([*leader[:item], group, *leader[item + 1 :]])
                if moved != leader and position.k in (None, max(moved) + 1):
                    yield moved, left
