"""Choosing the coach's question."""

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import book, solver
from rucc_tui.engine.rucc.coach import firming, placing, tracing
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, together
from rucc_tui.engine.rucc.position import RuccPosition


def question(position: RuccPosition) -> Pair:
    """A question on which the survivors disagree: the best where the book or the solver reaches, else a strong one."""
    is_live = position.k is not None and solver.is_solved_live(position.n, position.k, position.lies)
    if not is_live:
        if planned := book.question(position):
            return planned
        if placing.is_plain_rs(position):  # without lies RS is best play, so no search can do better
            return unaided(position)
    return solver.best_question(position, guided=False) or unaided(position)


def unaided(position: RuccPosition) -> Pair:
    """Without the book or the solver: place every item, then trace any lie, then rule out the last rivals."""
    verdict = position.verdict()
    leader, rival = verdict.leader, verdict.rival
    if leader is None or rival is None:
        raise IllegalMove("There is nothing left to ask: the answers leave no two groupings to tell apart.")
    margins = Margins(position, leader)

    def is_worth_asking(pair: Pair) -> bool:
        """Whether some survivor differs from the leader on it. Only the last of the three tests takes a search."""
        same = together(leader, pair)
        return together(rival, pair) != same or margins.can_overturn(pair) or bool(position.cheapest(pair, not same))

    if position.graph.cost(leader) < position.graph.cost(rival):
        return firming.separating(margins, rival)
    for pair in placing.next_comparison(position, leader), tracing.lightest_pair(position):
        if pair and is_worth_asking(pair):
            return pair
    return tracing.halving(position, margins)
