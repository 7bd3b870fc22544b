"""The responder that makes the game last as long as it can. docs/inside/rucc-coach.md explains the method."""

from dataclasses import replace

from rucc_tui.engine.rucc import bounds, clique, consistency, solver
from rucc_tui.engine.rucc.book import trees
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, together
from rucc_tui.engine.rucc.position import RuccPosition


def answer(position: RuccPosition, k: int, question: Pair) -> bool:
    """A legal answer for a responder who must keep a k-partition alive. `position` is the questioner's view."""
    bookmark = trees.bookmark(position)
    if bookmark and bookmark.question == question and bookmark.hardest is not None:
        return bookmark.hardest
    best = solver.best_answer(position, question, None if position.k else k, guided=False)
    if best is not None:
        return best
    yes = unaided(position, k, question)
    if aims_at_the_clique_bound(position.n, k, position.lies):
        return clique.answer(position, k, question, yes)
    return yes


def aims_at_the_clique_bound(n: int, k: int, lies: int) -> bool:
    """It does on the boards where that bound is above Theorem 1."""
    return 2 <= k < n and bounds.clique_and_more(n, k, lies) > (bounds.theorem_1(n, k, lies) or 0)


def unaided(position: RuccPosition, k: int, question: Pair) -> bool:
    """The answer where the solver does not reach. It never ends the game while the other answer would not."""
    kept = replace(position, k=k)

    def ends(yes: bool) -> bool:
        return position.after(question, yes).is_settled()

    yes = _preferred(kept, question, hidden=position.k is None)
    if ends(yes) and kept.after(question, not yes).verdict().leader is not None and not ends(not yes):
        return not yes
    return yes


def _preferred(kept: RuccPosition, question: Pair, hidden: bool) -> bool:
    """Say "different" whenever that costs no lie, and also when the lie is worth telling.

    `kept` is the responder's view of the position, which always knows k.
    """
    denied = kept.after(question, False)
    if consistency.count_up_to(denied.graph, kept.k, 0, 1):  # the usual case, and it takes no search for a leader
        return False
    leader = kept.verdict().leader
    if leader is None or not together(leader, question):
        return False
    verdict = denied.verdict()
    if verdict.leader is None:
        return True
    cost = denied.graph.cost(verdict.leader)
    if cost == kept.graph.cost(leader):
        return False
    is_hard_to_trace = verdict.rival is not None and denied.graph.cost(verdict.rival) == cost
    return not (is_hard_to_trace and _has_little_company(leader, hidden))


def _has_little_company(leader: Partition, hidden: bool) -> bool:
    """Whether a lie told now should cost the questioner more than one that is kept to the end.

    An item has company if it is not alone in its group. While a lie is kept, the questioner needs one more answer about
    each such item, and a question serves two of them. A lie that is told, and leaves several partitions tied, has to be
    tracked down, which takes upwards of k questions. With k hidden a kept lie is worth more, because groups of one must
    be held apart too.
    """
    sizes = [len(group) for group in groups(leader)]
    return sum(size for size in sizes if size > 1) < len(sizes) * (1 if hidden else 2)
