"""The paper's algorithms (RS, randomized, robust and parallel, with k known or hidden), and two that confirm less."""

from collections.abc import Sequence
from heapq import heapify, heapreplace
from itertools import combinations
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


def merge_and_confirm(n: int, k: int, lies: int) -> Script[Pair, Partition]:
    """Of k + 1 blocks, two must belong together. A "different" is taken on trust, and only a "same" is confirmed."""
    blocks: dict[int, list[int]] = {}  # by their first items
    marked: dict[int, set[int]] = {}  # the blocks that each is taken to be apart from
    unasked: dict[Pair, None] = {}
    for item in range(n):
        step("take", item)
        unasked |= dict.fromkeys((head, item) for head in blocks)
        blocks[item], marked[item] = [item], set()
        while len(blocks) > k:
            if not unasked:
                step("clear")
                unasked, marked = dict.fromkeys(combinations(blocks, 2)), {head: set() for head in blocks}
            first, second = two = next(iter(unasked))
            del unasked[two]
            if k > 1 and not (yield from confirmed(two, lies + 1)):
                step("mark", first, second)
                marked[first].add(second)
                marked[second].add(first)
                continue
            step("merge", first, second)
            blocks[first] += blocks.pop(second)
            for other in blocks:
                unasked.pop(pair(other, second), None)
            for other in marked.pop(second):
                marked[other] = marked[other] - {second} | {first}
                marked[first].add(other)
                unasked.pop(pair(other, first), None)
    return from_groups(blocks.values())


def confirmed(question: Pair, times: int) -> Script[Pair, bool]:
    """Ask until so many answers say "same" (True), or "different" is ahead (False)."""
    same = different = 0
    while different <= same < times:
        same, different = (same + 1, different) if (yield Ask(question)) else (same, different + 1)
    return same == times


def sweep_and_confirm(n: int, k: int | None, lies: int) -> Script[Pair, Partition]:
    """RS that moves on after one "different", and comes round again. An item is placed when only one place is left."""
    founders: list[int] = []
    labels = []
    for item in range(n):
        step("take", item)
        group = len(founders)
        if k != len(founders) + n - item:  # else every item left must start a group
            group = yield from swept(item, founders, len(founders) != k, lies)
        labels.append(group)
        if group == len(founders):
            founders.append(item)
            step("found", item, group)
        else:
            step("join", item, group)
    return renumbered(labels)


def swept(item: int, founders: list[int], may_found: bool, lies: int, heard: Sequence[bool] = ()) -> Script[Pair, int]:
    """The number of the item's group, or len(founders) for a new one. `heard` has answers about groups 0, 1, ...

    Every "same" counts against a new group. Against an old one count those too, plus its own "different" answers, less
    its own "same" answers. The heap holds that last difference for each group.
    """
    heap = [(-1 if yes else 1, group) for group, yes in enumerate(heard)]
    heap += [(0, group) for group in range(len(heard), len(founders))]
    heapify(heap)
    same = sum(heard)
    while heap and same + heap[0][0] <= lies:
        against, group = heap[0]
        has_rival = any(same + other <= lies for other, _ in heap[1:3]) or (may_found and same <= lies)
        if not has_rival:
            return group
        yes = yield Ask((founders[group], item))
        same += yes
        heapreplace(heap, (against - 1 if yes else against + 1, group))
    return len(founders)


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
