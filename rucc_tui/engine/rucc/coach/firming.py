"""The coach's second job: rule out the leader's rivals, as many as possible with each question."""

from collections.abc import Callable
from heapq import nlargest
from itertools import combinations

from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition

_POLLED = 16


def separating(margins: Margins, rival: Partition, count: int) -> list[Pair]:
    """The best pairs that the leader and the rival answer differently."""
    leader = margins.partition
    pairs = (pair for pair in combinations(range(len(leader)), 2) if together(leader, pair) != together(rival, pair))
    return nlargest(count, pairs, key=_worth(margins))


def halving(position: RuccPosition, margins: Margins, count: int) -> list[Pair]:
    """The pairs that split the survivors tied for cheapest most evenly. This is how a lie is tracked down."""
    polled, votes = consistency.poll(position.graph, position.k, position.lies, _POLLED)
    minority = {pair: min(same, polled - same) for pair, same in votes.items() if 0 < same < polled}
    worth = _worth(margins)
    return nlargest(count, minority, key=lambda pair: (minority[pair], worth(pair)))


def _worth(margins: Margins) -> Callable[[Pair], tuple[int, int, int]]:
    """Weigh the small changes that the leader's answer would count against. Each lie to spare doubles a weight.

    Among equals a pair not yet asked is better, and then one far apart: it spans more of the route, so it also counts
    against more of the large changes.
    """
    leader = margins.partition

    def doubt(margin: int) -> int:
        return 0 if margin > margins.slack else 1 << margins.slack - margin

    moves = [
        [doubt(margins.moving(item, group)) * (group != own) for group in range(len(margins.groups))]
        for item, own in enumerate(leader)
    ]
    loose = [sum(row) + doubt(margins.leaving(item)) * margins.hidden for item, row in enumerate(moves)]

    def worth(question: Pair) -> tuple[int, int, int]:
        u, v = question
        a, b = leader[u], leader[v]
        gain = loose[u] + loose[v] if a == b else moves[u][b] + moves[v][a] + doubt(margins.merging(a, b))
        return gain, -abs(margins.net[u][v]), v - u

    return worth
