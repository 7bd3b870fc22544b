"""The coach's second job: rule out the rivals of the leader, as many as possible with each question."""

from itertools import combinations

from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition


def ranked(margins: Margins, rival: Partition) -> list[Pair]:
    """The pairs that the leader and the rival answer differently, the most useful first."""
    leader, slack = margins.partition, margins.slack
    count = len(margins.groups)

    def doubt(margin: int) -> float:
        return 0.0 if margin > slack else 2.0 ** (slack - margin)

    doubts = [
        [0.0 if group == own else doubt(margins.moving(item, group)) for group in range(count)]
        for item, own in enumerate(leader)
    ]
    loose = [sum(row) + (doubt(margins.leaving(item)) if margins.hidden else 0) for item, row in enumerate(doubts)]
    merges = {merged: doubt(margin + margins.refill(merged)) for merged, margin in margins.merging.items()}

    def worth(question: Pair) -> tuple[float, int, int]:
        u, v = question
        a, b = leader[u], leader[v]
        gain = loose[u] + loose[v] if a == b else doubts[u][b] + doubts[v][a] + merges[min(a, b), max(a, b)]
        return gain, -abs(margins.net[u][v]), v - u

    pairs = combinations(range(len(leader)), 2)
    return sorted(
        ((u, v) for u, v in pairs if (leader[u] == leader[v]) != (rival[u] == rival[v])), key=worth, reverse=True
    )
