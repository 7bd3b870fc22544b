"""Why the coach never needs more questions than robust RS.

The safe strategy asks the first comparison of the route on which the survivors still disagree. Its worst case never
rises with more answers, falls by one with its own question, and starts at no more than robust RS. The coach asks
anything else only if an upper bound on that worst case, after either answer, still fits within robust RS.

The bound follows the route of one reference partition. Say that a survivor leaves at a comparison if that is the
first one where it differs from the reference, and let m be the greatest slack (lies to spare) of any that do.
If the truth stays on the route there, m + 1 true answers settle the comparison. If the truth leaves, it takes one more
than the greatest slack of those that stay; the responder has at most m lies left; and each later comparison takes at
most m + 1 true answers, because no survivor has more slack than m by then.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate

from rucc_tui.engine.rucc import bounds, consistency
from rucc_tui.engine.rucc.coach import route
from rucc_tui.engine.rucc.coach.forks import forks
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition


@lru_cache(maxsize=64)
def _comparisons_after(n: int, most_a_turn: int) -> list[int]:
    """For each item, the most comparisons in all later turns."""
    return list(accumulate((min(item, most_a_turn) for item in range(n - 1, 0, -1)), initial=0))[::-1]


def _certain_groups(position: RuccPosition) -> int:
    """The size of a set of items that every survivor keeps apart."""
    net, spare = position.graph.net, position.lies - position.graph.floor
    apart: list[int] = []
    for item in range(position.n):
        if all(-net[item][other] > spare for other in apart):
            apart.append(item)
    return len(apart)


def _fits(position: RuccPosition, reference: Partition, top_slack: int, others_slack: int) -> bool:
    """Whether the safe strategy is sure to end within robust RS, for the true k whatever it is.

    No survivor has more slack than `top_slack`, and none but the reference has more than `others_slack`.
    With k hidden the fewest groups are the worst case: one more adds (lies + 1) times as many questions to robust RS
    as it adds comparisons to the route, and no comparison takes more true answers than that.
    """
    n, k, lies, net = position.n, position.k, position.lies, position.graph.net
    certain = k or _certain_groups(position)
    # Every route compares each item with the one before. An old answer there is a vote in hand, or a lie spent.
    in_hand = list(accumulate((net[item - 1][item] != 0 for item in range(n - 1, 1, -1)), initial=0))[::-1]
    limit = [bounds.robust_rs(n, groups, lies, k is None) for groups in range(n + 1)]
    spent = len(position.answers)
    for fork in forks(position, reference):
        if (slack := min(fork.leaving, others_slack)) >= 0:
            item, groups = fork.comparison[1], k or max(fork.groups, certain)
            later = fork.rest_of_turn + _comparisons_after(n, k - 1 if k else groups)[item]
            saved = in_hand[item] if slack == fork.leaving and item < n - 1 else 0
            needed = max(min(fork.staying, top_slack) + 1, 0) + slack + (slack + 1) * later - saved
            if spent + needed > limit[groups]:
                return False
            spent += slack + 1
    slack = lies - position.graph.cost(reference)
    return slack < 0 or spent + slack <= limit[max(reference) + 1]


def _slacks(position: RuccPosition) -> tuple[Partition | None, int, int]:
    """The leader, its slack, and the rival's."""
    verdict = position.verdict()
    first, second = (position.lies - position.graph.cost(p) if p else -1 for p in (verdict.leader, verdict.rival))
    return verdict.leader, first, second


@lru_cache(maxsize=16)
def affordable(position: RuccPosition, question: Pair) -> bool:
    """Whether the guarantee is proven to outlive this question, whichever way it is answered."""

    def fits(after: RuccPosition) -> bool:
        # Slacks only fall, so the figures from before the answer are valid, and they spare a search.
        if leader and _fits(after, leader, top, others):
            return True
        new_leader, new_top, new_others = _slacks(after)
        return new_leader is None or _fits(after, new_leader, new_top, new_others)

    leader, top, others = _slacks(position)
    return all(fits(position.after(question, yes)) for yes in (False, True))


def room_makers(position: RuccPosition, margins: Margins) -> Iterator[Pair]:
    """Each loose item with the last before it in its group. One answer counts for every comparison of its turn."""
    for stop in route.stops(margins.partition, position.k):
        if stop.joins < len(stop.latest) and margins.can_overturn(mates := (stop.latest[stop.joins], stop.item)):
            yield mates


def safe_question(position: RuccPosition, margins: Margins, rival: Partition) -> Pair:
    """The first comparison of the route on which the survivors disagree."""
    leader = margins.partition
    doubtful = [fork.comparison for fork in forks(position, leader) if fork.leaving >= 0]
    dissenter: Partition | None = rival
    while dissenter:
        first = next(
            i
            for i, comparison in enumerate(doubtful)
            if together(dissenter, comparison) != together(leader, comparison) or margins.can_overturn(comparison)
        )
        found, doubtful = doubtful[first], doubtful[:first]
        dissenter = consistency.dissenter(position.graph, position.k, position.lies, leader, doubtful)
    return found


def is_forfeit(position: RuccPosition, leader: Partition, safe: Pair) -> bool:
    """Whether the answers prove that somebody else asked a question that the guarantee could not afford.

    The safe strategy's earlier questions all lie on the leader's route, no later than `safe`, and it never asks for
    a pair that has had lies + 1 equal answers. So the latest question that breaks this was affordable, or not ours.
    """
    comparisons = route.comparisons(leader, position.k)
    behind = set(comparisons[: comparisons.index(safe) + 1])
    for moves in reversed(range(len(position.answers))):
        question = position.answers[moves][0]
        edge = position.graph.edge(question)
        if max(edge.same, edge.different) > position.lies + 1:
            return True
        if question not in behind:
            return not affordable(replace(position, answers=position.answers[:moves]), question)
    return False
