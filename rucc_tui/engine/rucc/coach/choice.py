"""Choosing the coach's question."""

from collections.abc import Iterator
from itertools import islice

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import book, solver
from rucc_tui.engine.rucc.coach import firming, guarantee, placing
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition

_IDEAS_OF_A_KIND = 2


def question(position: RuccPosition) -> Pair:
    """A question that splits the survivors: the best one where the solver reaches, and a strong one elsewhere."""
    is_live = position.k is not None and solver.is_solved_live(position.n, position.k, position.lies)
    if not is_live and (planned := book.question(position)):
        return planned
    best = solver.best_question(position, guided=False)
    if best and is_live:
        return best  # perfect play to the end cannot be worse than the safe strategy
    return guarded(position, best)


def guarded(position: RuccPosition, preferred: Pair | None = None) -> Pair:
    """The first idea that keeps the guarantee, or else the safe question."""
    verdict = position.verdict()
    if verdict.leader is None or verdict.rival is None:
        raise IllegalMove("There is nothing left to ask: the answers leave no two groupings to tell apart.")
    margins = Margins(position, verdict.leader)
    refused = []
    for idea in _ideas(position, margins, verdict.rival, preferred):
        if guarantee.affordable(position, idea):
            return idea
        refused.append(idea)
    safe = guarantee.safe_question(position, margins, verdict.rival)
    return refused[0] if guarantee.is_forfeit(position, verdict.leader, safe) else safe


def _ideas(position: RuccPosition, margins: Margins, rival: Partition, preferred: Pair | None) -> Iterator[Pair]:
    """Questions that split the survivors, the most promising first."""
    if preferred:
        yield preferred
    leader = margins.partition
    tied = position.graph.cost(rival) == position.graph.cost(leader)
    if (tied or margins.hidden) and (pair := next(placing.open_comparisons(position, leader), None)):
        same = together(leader, pair)
        if together(rival, pair) != same or margins.can_overturn(pair) or position.cheapest(pair, not same):
            yield pair
    if tied:
        yield from firming.halving(position, margins, _IDEAS_OF_A_KIND)
    else:
        yield from firming.separating(margins, rival, _IDEAS_OF_A_KIND)
    yield from islice(guarantee.room_makers(position, margins), _IDEAS_OF_A_KIND)
