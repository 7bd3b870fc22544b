"""Why the coach never needs more questions than sweep and confirm.

The safe strategy is that algorithm, played from any position. It takes the first item whose place is in doubt, and asks
about the group, among those still possible, that the item's answers pull it to most. The coach asks anything else only
if `room.py`'s bound on the safe strategy's worst case, after either answer, still fits.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.coach import route
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.coach.room import rooms
from rucc_tui.engine.rucc.coach.turns import Turn, turns
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition


def _fits(position: RuccPosition, leader: Partition, top_slack: int) -> bool:
    return all(room >= 0 for room in rooms(position, leader, top_slack))


@lru_cache(maxsize=16)
def affordable(position: RuccPosition, question: Pair) -> bool:
    """Whether the guarantee is proven to outlive this question, whichever way it is answered."""

    def fits(after: RuccPosition) -> bool:
        # Any reference is valid and slack only falls, so the leader from before the answer may spare a search.
        if leader and _fits(after, leader, position.lies - position.graph.cost(leader)):
            return True
        new_leader = after.verdict().leader
        return new_leader is None or _fits(after, new_leader, after.lies - after.graph.cost(new_leader))

    leader = position.verdict().leader
    return all(fits(position.after(question, yes)) for yes in (False, True))


def room_makers(position: RuccPosition, margins: Margins) -> Iterator[Pair]:
    """Each loose item with the last before it in its group. One answer counts for every comparison of its turn."""
    for stop in route.stops(margins.partition):
        if stop.joins < len(stop.latest) and margins.can_overturn(mates := (stop.latest[stop.joins], stop.item)):
            yield mates


def safe_question(position: RuccPosition, margins: Margins, rival: Partition) -> Pair:
    """Of the questions on which the survivors disagree, the first by item and then by pull."""
    leader = margins.partition
    doubtful = [choice.question for turn in turns(position, leader) if _is_open(turn) for choice in turn.choices]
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


def _is_open(turn: Turn) -> bool:
    return len(turn.choices) + (turn.founding >= 0) > 1


def is_forfeit(position: RuccPosition, leader: Partition, safe: Pair) -> bool:
    """Whether the answers prove that somebody else asked a question that the guarantee could not afford.

    The safe strategy's earlier questions all compare an item, up to that of `safe`, with the latest member of a group.
    It never asks for a pair that has had lies + 1 equal answers. So the latest question that breaks these rules was
    affordable, or not ours.
    """
    stops = islice(route.stops(leader), safe[1] + 1)
    behind = {(member, stop.item) for stop in stops for member in stop.latest}
    for moves in reversed(range(len(position.answers))):
        question = position.answers[moves][0]
        edge = position.graph.edge(question)
        if max(edge.same, edge.different) > position.lies + 1:
            return True
        if question not in behind:
            return not affordable(replace(position, answers=position.answers[:moves]), question)
    return False
