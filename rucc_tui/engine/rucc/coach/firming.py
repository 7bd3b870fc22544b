"""The coach's last job: when one survivor leads, rule out the others, as many as possible with each question."""

from collections.abc import Callable
from itertools import combinations

from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition, together


def separating(margins: Margins, rival: Partition) -> Pair:
    """The best of the pairs that the leader and the rival answer differently."""
    leader = margins.partition
    pairs = (pair for pair in combinations(range(len(leader)), 2) if together(leader, pair) != together(rival, pair))
    return max(pairs, key=worth_of_questions(margins))


def worth_of_questions(margins: Margins) -> Callable[[Pair], tuple[int, int, int]]:
    """A key to rank questions by: how much doubt the leader's answer would remove.

    The doubt lies in the small changes to the leader that still survive. A change counts twice as much for each lie
    that it has to spare. Among equal questions, a pair not yet asked is better. Then a pair far apart in the order of
    placing is better, since it also counts against changes that move many of the items in between.
    """
    leader = margins.partition

    def doubt(margin: int) -> int:
        return 0 if margin > margins.slack else 2 ** (margins.slack - margin)

    # moves[item][group] is the doubt that the item belongs to that other group, and loose[item] that it is misplaced.
    moves = [
        [0 if group == own else doubt(margins.moving(item, group)) for group in range(len(margins.groups))]
        for item, own in enumerate(leader)
    ]
    loose = [sum(row) + (doubt(margins.leaving(item)) if margins.hidden else 0) for item, row in enumerate(moves)]

    def worth(question: Pair) -> tuple[int, int, int]:
        u, v = question
        a, b = leader[u], leader[v]
        gain = loose[u] + loose[v] if a == b else moves[u][b] + moves[v][a] + doubt(margins.merging(a, b))
        return gain, -abs(margins.net[u][v]), v - u

    return worth
