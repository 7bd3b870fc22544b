"""The responder that makes the game last as long as it can. docs/rucc-coach.md explains the method."""

from dataclasses import replace

from rucc_tui.engine.rucc import solver
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, together
from rucc_tui.engine.rucc.position import RuccPosition


def answer(position: RuccPosition, k: int, question: Pair) -> bool:
    """A legal answer for a responder who must keep a k-partition alive. `position` is the questioner's view."""
    best = solver.best_answer(position, question, None if position.k else k)
    return unaided(position, k, question) if best is None else best


def unaided(position: RuccPosition, k: int, question: Pair) -> bool:
    """The answer where the solver does not reach. It never ends the game while the other answer would not."""
    kept = replace(position, k=k)
    yes = _preferred(kept, question)
    if position.after(question, yes).verdict().settled and _leader(kept.after(question, not yes)):
        return yes if position.after(question, not yes).verdict().settled else not yes
    return yes


def _leader(kept: RuccPosition) -> Partition | None:
    return kept.verdict().leader


def _preferred(kept: RuccPosition, question: Pair) -> bool:
    """Say "different" whenever that costs no lie, and also when the lie is worth telling."""
    leader, denied = _leader(kept), kept.after(question, False)
    if leader is None or not together(leader, question):
        return False
    if (successor := _leader(denied)) is None:
        return True
    return denied.graph.cost(successor) > kept.graph.cost(leader) and not _lie_pays(leader, denied)


def _lie_pays(leader: Partition, denied: RuccPosition) -> bool:
    """Whether a lie now should cost the questioner more than one that is kept to the end.

    A kept lie costs one more answer about every item that has company, and a question serves two of those. A lie that
    leaves several partitions tied has to be tracked down, which takes upwards of k questions.
    """
    verdict = denied.verdict()
    if not verdict.leader or not verdict.rival or denied.graph.cost(verdict.rival) > denied.graph.cost(verdict.leader):
        return False
    sizes = [len(group) for group in groups(leader)]
    return sum(size for size in sizes if size > 1) // 2 <= len(sizes)
