"""The responder that makes the game last as long as it can."""

from dataclasses import replace

from rucc_tui.engine.rucc import consistency, solver
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition


def answer(position: RuccPosition, k: int, question: Pair) -> bool:
    """A legal answer for a responder who must keep a k-partition alive. `position` is the questioner's view."""
    best = solver.best_answer(position, question, None if position.k else k)
    return unaided(position, k, question) if best is None else best


def unaided(position: RuccPosition, k: int, question: Pair) -> bool:
    def worth(yes: bool) -> tuple[bool, bool, int]:
        after = replace(position, k=k).after(question, yes)
        leader = consistency.verdict(after.graph, k, after.lies).leader
        if leader is None:
            return False, False, 0
        return True, not position.after(question, yes).verdict().settled, -after.graph.cost(leader)

    return worth(True) > worth(False)
