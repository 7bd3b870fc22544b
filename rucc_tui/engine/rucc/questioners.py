"""The eight algorithms of the paper's appendix: RS, randomized, robust and parallel, with k known or hidden."""

from collections.abc import Sequence
from random import Random

from rucc_tui.engine.rucc.partition import Pair, Partition, from_groups, pair, renumbered
from rucc_tui.engine.script import Ask, Script, step, vote


def rs(order: Sequence[int], k: int | None, lies: int = 0) -> Script[Pair, Partition]:
    """Place each item by comparing it with one member of each group so far. With k known, the last group is free."""
    founders: list[int] = []
    labels = [0] * len(order)
    for item in order:
        step("take", item)
        group = 0
        askable = len(founders) if k is None else min(len(founders), k - 1)
        while group < askable and not (yield from vote(pair(founders[group], item), lies)):
            group += 1
        if group == len(founders):
            founders.append(item)
            step("found", item, group)
        else:
            step("join" if group < askable else "last", item, group)
        labels[item] = group
    return renumbered(labels)


def randomized_rs(n: int, k: int | None, rng: Random, lies: int = 0) -> Script[Pair, Partition]:
    """RS in random order. With lies, this is the paper's robust RS."""
    order = list(range(n))
    rng.shuffle(order)
    return rs(order, k, lies)


def parallel_rs(n: int, k: int | None) -> Script[Pair, Partition]:
    """Each round compares one item with all that are still unplaced, and so finds one whole group."""
    found: list[list[int]] = []
    unplaced = list(range(n))
    while unplaced and (k is None or len(found) < k - 1):
        founder, *others = unplaced
        step("found", founder, len(found))
        found.append([founder])
        unplaced = []
        for item in others:
            if (yield Ask((founder, item), item == others[0])):
                found[-1].append(item)
                step("join", item, len(found) - 1)
            else:
                unplaced.append(item)
                step("wait", item)
    if unplaced:
        step("rest", *unplaced)
    return from_groups([*found, unplaced])
