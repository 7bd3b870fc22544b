"""A quick estimate of the questions still needed: to place every item, to confirm them all, and for the last lies."""

from dataclasses import replace
from itertools import combinations
from math import ceil

from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.coach import placing
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition, pair, renumbered
from rucc_tui.engine.rucc.position import RuccPosition


def estimate(position: RuccPosition, k: int | None = None) -> int:
    """A guess at the questions still needed with best play on both sides. It is 0 exactly when the game is over.

    `k` is the secret of a hidden-k game. Without it, the guess is that no further group will turn up.
    """
    verdict, graph = position.verdict(), position.graph
    if verdict.leader is None or verdict.rival is None:
        return 0
    kept = consistency.cheapest(graph, k, position.lies) if k and position.k is None else None
    leader = kept or verdict.leader
    groups = max(leader) + 1 if kept or position.k else None
    outcome, answers = _placed(position, leader, groups)
    margins = Margins(replace(position, answers=(*position.answers, *answers)), outcome)
    guess = len(answers) + _firming(margins) + margins.slack
    # One answer counts against just one of two survivors that it tells apart, so both can use up their spare lies.
    other = verdict.rival if leader == verdict.leader else verdict.leader
    least = margins.slack + position.lies - graph.cost(other) + 1
    if counts := position.counts():
        # At worst, each answer counts against one survivor only. With k = n - 1 that is just what happens.
        most = sum(count * (position.lies - cost + 1) for cost, count in enumerate(counts)) - 1
        guess = most if position.k == position.n - 1 else min(guess, most)
    return max(guess, least)


def _placed(position: RuccPosition, leader: Partition, groups: int | None) -> tuple[Partition, list[tuple[Pair, bool]]]:
    """Imagines the rest of the placing, against a responder that says "different" whenever it can.

    Returns where the items end up, and the answers that it takes. The leader only says which of the answers so far to
    believe, because its own choice for an item that nobody has asked about is arbitrary.
    """
    block, refused = placing.blocks(position.graph, leader)
    order = _most_refused_first(sorted(set(block)), refused)
    labels = _spread(order, refused, groups) or {name: leader[name] for name in order}
    answers: list[tuple[Pair, bool]] = []
    latest: dict[int, int] = {}  # by group
    for done, name in enumerate(order):
        ruled_out = {labels[other] for other in refused[name].intersection(order[:done])} | {labels[name]}
        answers += [(pair(member, name), False) for group, member in latest.items() if group not in ruled_out]
        if labels[name] in latest and len(latest) != position.k:
            answers.append((pair(latest[labels[name]], name), True))
        latest[labels[name]] = name
    return renumbered(labels[name] for name in block), answers


def _most_refused_first(names: list[int], refused: list[set[int]]) -> list[int]:
    """The blocks, ordered so that each has been called different from many before it, which leaves it little choice."""
    order: list[int] = []
    refusals = dict.fromkeys(names, 0)
    while refusals:
        name = max(refusals, key=lambda other: (refusals[other], bool(refused[other])))
        order.append(name)
        del refusals[name]
        for other in refused[name] & refusals.keys():
            refusals[other] += 1
    return order


def _spread(order: list[int], refused: list[set[int]], groups: int | None) -> dict[int, int] | None:
    """A group for each block: of those that no answer rules out, the one that grew longest ago.

    None if some block fits in none of the `groups`.
    """
    labels: dict[int, int] = {}
    idle = list(range(groups or 0))
    for name in order:
        ruled_out = {labels.get(other) for other in refused[name]}
        group = next((group for group in idle if group not in ruled_out), len(idle))
        if group == groups:
            return None
        labels[name] = group
        idle = [*(other for other in idle if other != group), group]
    return labels


def _firming(margins: Margins) -> int:
    """The questions that it takes to rule out every small change to the partition. One question can serve two items."""
    n, groups = len(margins.partition), len(margins.groups)

    def shortfall(margin: int) -> int:
        return max(margins.slack + 1 - margin, 0)

    items = sum(shortfall(margins.weakest(item)) for item in range(n))
    merges = sum(shortfall(margins.merging(a, b)) for a, b in combinations(range(groups), 2))
    if not margins.hidden:
        # With k known, a merge survives only if an item leaves some other group. Confirming the n - k items that are
        # not alone therefore does part of this work.
        merges = ceil(merges / max(n - groups, 1))
    return ceil(items / 2) + merges
