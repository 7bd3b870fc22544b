"""Lower bounds for boards with too many survivors to list. Each starts from one that the responder may keep."""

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
    """The questions forced by a responder that says "different" for as long as it can.

    It uses only the partitions that treat every pair asked so far as `leader` does, which all cost the same. Join the
    items that those pairs put together into blocks, and draw an edge between blocks that they keep apart. The
    partitions are the k-colourings of that graph, and Shaoji proved that a graph has just one only if it has
    `bounds.error_free` edges. So each missing edge takes a question. The last two partitions must then lose their spare
    lives too. With k hidden, this counts only partitions with as many groups as the leader.
    """
    asked = [(u, v) for u, v, same, different in position.graph.edges if same != different]
    block = blocks_of(position.n, [(u, v) for u, v in asked if leader[u] == leader[v]])
    blocks, k = len(set(block)), max(leader) + 1
    apart = {pair(block[u], block[v]) for u, v in asked if leader[u] != leader[v]}
    missing = bounds.error_free(blocks, k) - len(apart)
    return missing + 2 * (position.lies - position.graph.cost(leader)) if missing > 0 and blocks > k else 0


def neighbour_bound(position: RuccPosition, leader: Partition) -> int:
    """The bound of `packing.around_leader`, from the survivors that differ from `leader` by moving one item."""
    slacks = {leader: position.lies - position.graph.cost(leader)}
    slacks.update(islice(_neighbours(position, leader, slacks[leader]), _MOST_NEIGHBOURS))
    if len(slacks) == 1:
        return 0
    pool, state = of_survivors(slacks, None)
    top = 1 << slacks[leader] * pool.size + sorted(slacks).index(leader)
    guide, rivals = Guide(pool, joined_pairs(leader, pool.pairs)), pool.tops(state) ^ top
    return packing.around_leader(guide, slacks[leader] + 1, rivals, state.bit_count())[0]


def _neighbours(position: RuccPosition, leader: Partition, slack: int) -> Iterator[tuple[Partition, int]]:
    """Each survivor that moves one item of `leader`, with the lies it can still absorb. `slack` is the leader's."""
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
