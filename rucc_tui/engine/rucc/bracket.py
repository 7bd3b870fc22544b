"""The tightest proven bounds on the value of a whole board, each with the argument that gives it."""

from rucc_tui.engine.game import Bound
from rucc_tui.engine.rucc import atlas, bounds
from rucc_tui.engine.rucc.book import plans


def bracket(n: int, k: int, lies: int, hidden: bool = False, stored: bool = True) -> tuple[Bound, Bound]:
    """With questions asked one at a time. Of two arguments that tie, the plainer is named.

    >>> bracket(20, 12, 2)
    (Bound(name='the clique bound', questions=240), Bound(name='place and level', questions=266))
    """
    if bounds.nothing_to_find(n, k, hidden):
        return Bound("nothing to find", 0), Bound("nothing to find", 0)
    lower = [Bound("the cost without lies", bounds.error_free(n, k, hidden))]
    upper = [
        Bound("robust RS", bounds.robust_rs(n, k, lies, hidden)),
        Bound("sweep and confirm", bounds.sweep_and_confirm(n, k, lies, hidden)),
        Bound("the one-round plan", bounds.one_round(n, k, lies, hidden)),
        Bound("confirm in pairs", bounds.confirm_in_pairs(n, k, lies, hidden)),
        Bound("place and level", bounds.place_and_level(n, k, lies, hidden)),
    ]
    if k == n:
        lower.append(Bound("parting every pair", (lies + 1) * bounds.error_free(n, k, hidden)))
    elif k == 1:
        lower.append(Bound("the one-group count", bounds.one_group(n, lies)))
    else:  # hiding k only adds rivals, so these hold then too
        repaired = bounds.repaired_theorem_1(n, k, lies)
        lower += [
            Bound("Theorem 1" if repaired == bounds.theorem_1(n, k, lies) else "Theorem 1, repaired", repaired),
            Bound("the clique bound", bounds.clique_and_more(n, k, lies)),
            Bound("the volume bound", bounds.volume(n, k, lies)),
        ]
        if k == 2 and n >= 4:
            lower.append(Bound("the two-group count", bounds.two_groups(n, lies)))
    if stored and not hidden and plans.plan(n, k, lies):
        upper.append(Bound("a checked plan", bounds.two_groups(n, lies)))
    if stored and (entry := atlas.entry(n, k, lies, hidden)):
        lower.append(Bound("the atlas", entry.value))
        upper.append(Bound("the atlas", entry.value))
    elif stored:
        smaller = (one for one in atlas.entries() if one.k == k and one.n <= n and one.lies <= lies)
        lower += [
            Bound("a smaller board in the atlas", one.value + n - one.n) for one in smaller if hidden or not one.hidden
        ]
    return max(lower, key=lambda bound: bound.questions), min(upper, key=lambda bound: bound.questions)
