"""Shrinking a log to blocks of items that no cheap partition can part, so that the exact solver can take it."""

from collections import Counter
from collections.abc import Iterator

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.fit.packing import Packing
from rucc_tui.engine.rucc.graph import AnswerGraph, Edge
from rucc_tui.engine.rucc.partition import Pair, Partition, pair, renumbered

MOST_BLOCKS = 60  # the solver's formula grows with the cube of this


def inseparable(packing: Packing, budget: int) -> Partition:
    """Blocks that every partition within the budget keeps whole: to part one cuts too many spare "same" answers."""
    ties = [(u, v, weight) for u, row in enumerate(packing.spare) for v, weight in enumerate(row[:u]) if weight > 0]
    blocks = tuple(range(len(packing.spare)))
    while (joined := _joined(blocks, ties, max(budget - packing.bound, 0) + 1)) != blocks:
        blocks = joined
    return blocks


def _joined(blocks: Partition, ties: list[tuple[int, int, int]], enough: int) -> Partition:
    """One scan in order of attachment. What a block has gathered bounds its cut from the last one scanned (Nagamochi
    and Ibaraki)."""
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
    # Without what every partition pays, the budget is small, and the solver's tables with it.
    net = [Edge(u, v, max(yes - no, 0), max(no - yes, 0)) for u, v, yes, no in small.edges if yes != no]
    for partition in consistency.survivors(AnswerGraph(small.n, tuple(net)), k, budget - small.floor):
        yield renumbered(partition[block] for block in blocks)
