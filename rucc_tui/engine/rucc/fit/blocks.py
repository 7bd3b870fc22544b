"""Shrinking a log to blocks of items that no cheap partition can part, so that the exact solver can take it."""

from collections import Counter
from collections.abc import Iterator

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.fit.packing import Packing
from rucc_tui.engine.rucc.graph import AnswerGraph, Edge
from rucc_tui.engine.rucc.partition import Pair, Partition, pair, renumbered

MOST_BLOCKS = 60  # the SAT formula grows with the cube of this


def inseparable(packing: Packing, budget: int) -> Partition:
    """The items in blocks, such that no partition that costs at most `budget` splits a block.

    Every partition pays `packing.bound`, and pays again for each "same" in `packing.spare` that it breaks. So two items
    stay together if parting them would break more of those than the budget has left.
    """
    ties = [(u, v, weight) for u, row in enumerate(packing.spare) for v, weight in enumerate(row[:u]) if weight > 0]
    blocks = tuple(range(len(packing.spare)))
    while (joined := _joined(blocks, ties, max(budget - packing.bound, 0) + 1)) != blocks:
        blocks = joined
    return blocks


def _joined(blocks: Partition, ties: list[tuple[int, int, int]], enough: int) -> Partition:
    """Merges blocks that cannot be parted without breaking `enough` of the `ties`, each (item, item, "same" answers).

    This is one scan of Nagamochi and Ibaraki's: always visit next the block with the most ties to those visited. The
    ties that a block has gathered by then are a lower bound on any cut between it and the block just visited.
    """
    links: list[Counter[int]] = [Counter() for _ in range(max(blocks) + 1)]
    for u, v, weight in ties:
        links[blocks[u]][blocks[v]] += weight
        links[blocks[v]][blocks[u]] += weight
    labels = list(range(len(links)))
    attached = dict.fromkeys(labels, 0)
    while attached:
        checkpoint()
        del attached[block := max(attached, key=attached.__getitem__)]
        for other, weight in links[block].items():
            if other in attached:
                attached[other] += weight
                if attached[other] >= enough and (old := labels[other]) != labels[block]:
                    labels = [labels[block] if label == old else label for label in labels]
    return renumbered(labels[block] for block in blocks)


def survivors(graph: AnswerGraph, k: int | None, budget: int, blocks: Partition) -> Iterator[Partition]:
    """Every partition within the budget that keeps the blocks whole, the cheapest first."""
    same: Counter[Pair] = Counter()
    different: Counter[Pair] = Counter()
    for edge in graph.edges:
        if blocks[edge.u] == blocks[edge.v]:
            budget -= edge.different
        else:
            between = pair(blocks[edge.u], blocks[edge.v])
            same[between] += edge.same
            different[between] += edge.different
    small = AnswerGraph(max(blocks) + 1, tuple([Edge(*two, same[two], different[two]) for two in sorted(same)]))
    if small.floor > budget or small.n < (k or 1):
        return
    # Opposite answers to one pair cost every partition the same. Leaving them out keeps the solver's budget small.
    net = [Edge(u, v, max(yes - no, 0), max(no - yes, 0)) for u, v, yes, no in small.edges if yes != no]
    for partition in consistency.survivors(AnswerGraph(small.n, tuple(net)), k, budget - small.floor):
        yield renumbered(partition[block] for block in blocks)
