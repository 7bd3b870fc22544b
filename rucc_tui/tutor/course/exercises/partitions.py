"""Exercises on partitions without lies."""

from itertools import combinations
from math import comb
from random import Random

from rucc_tui.engine.rucc import bounds, counting
from rucc_tui.engine.rucc.partition import draw, lettered, together
from rucc_tui.engine.volume import bits
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.exercises.exercise import Exercise


def mode(hidden: bool) -> str:
    return "k hidden" if hidden else "k known"


def rs_working(n: int, k: int, hidden: bool = False) -> str:
    each = k if hidden else k - 1
    return f"{n} × {each} − {comb(each + 1, 2)} = {bounds.error_free(n, k, hidden)}"


def stirling(rng: Random) -> Exercise:
    n = rng.randrange(6, 10)
    k = rng.randrange(3, n - 1)
    alone, joined, total = counting.stirling(n - 1, k - 1), counting.stirling(n - 1, k), counting.stirling(n, k)
    return Exercise(
        f"S({n - 1}, {k - 1}) = {alone:,} and S({n - 1}, {k}) = {joined:,}. What is S({n}, {k})?",
        total,
        "The last item is either alone, or joins one of the groups that the others make.",
        f"If the last item is alone, the others make {k - 1} groups, in {alone:,} ways. If not, they make {k} groups, "
        f"in {joined:,} ways, and it joins any of the {k}. In all, {alone:,} + {k} × {joined:,} = {total:,}.",
        [
            (alone + joined, f"When the last item joins a group, it has {k} to choose from."),
            (k * alone + joined, f"The factor {k} belongs to the case where the others already make {k} groups."),
            (k * joined, "The last item could also be a group by itself."),
            (alone + (k - 1) * joined, f"The last item can join any of the {k} groups, not only {k - 1}."),
            (k * (alone + joined), "An item that is alone has no group to choose."),
        ],
    )


def still_fitting(rng: Random) -> Exercise:
    n = rng.randrange(4, 8)
    secret, free = draw(n, 2, rng), n - 3
    answers = [(pair, together(secret, pair)) for pair in sorted(rng.sample(list(combinations(range(n), 2)), 2))]

    def fitting(k: int | None, given: list[examples.Answer]) -> int:
        return sum(not cost for _, cost in examples.by_cost(n, k, given))

    left = fitting(2, answers)
    return Exercise(
        f"{n} items are in exactly two groups. You hear {listed(examples.said(*one) for one in answers)}. How many "
        "candidates are left?",
        left,
        "Put A on the left. Which items are still free to go left or right? Neither side may end up empty.",
        f"Fix A's side. Each answer ties one item to another, which leaves {counted(free, 'free choice')}: "
        f"2^{free} = {2**free} ways." + (f" One of them has an empty group, so {left}." if left < 2**free else ""),
        [
            (2 * left, "Groups have no names, so swapping the two sides gives the same partition."),
            (left + 1, "Check your list: neither group may be empty, and A B | C is the same as C | A B."),
            (fitting(None, answers), "That allows any number of groups. There are exactly two."),
            (fitting(2, answers[:1]), "That fits one of the answers. A candidate must fit both."),
        ],
    )


def counting_bound(rng: Random) -> Exercise:
    n = rng.randrange(5, 10)
    k, hidden = rng.randrange(2, n - 1), rng.random() < 0.5
    exact, every = counting.stirling(n, k), counting.bell(n)
    count, other = (every, exact) if hidden else (exact, every)
    told = "You are not told how many groups there are" if hidden else f"You are told that there are {k} groups"
    q = bits(count)
    return Exercise(
        f"There are {n} items, and no lies. {told}. Given that S({n}, {k}) = {exact:,} and B({n}) = {every:,}, what is "
        "the volume bound?",
        q,
        "Decide which number counts the candidates. Each needs its own answer string.",
        f"With {mode(hidden)} there are {count:,} candidates. Since 2^{q - 1} < {count:,} and {count:,} ≤ 2^{q}, the "
        f"bound is {q}.",
        [
            (bits(other), f"That is the bound with {mode(not hidden)}. Here there are {count:,} candidates."),
            (q - 1, f"{q - 1} questions have only {2 ** (q - 1):,} answer strings."),
            (bits(n), "The candidates are the partitions, not the items."),
            (count, "That is the number of candidates. How many questions have so many answer strings?"),
        ],
        setting=mode(hidden),
    )


def tracing_rs(rng: Random) -> Exercise:
    n, k = rng.randrange(6, 9), rng.choice((3, 3, 4))
    secret = draw(n, k, rng)
    answers = examples.rs_answers(secret)
    each = [sum(v == item for (_, v), _ in answers) for item in range(n)]
    return Exercise(
        f"The secret is {lettered(secret)}, and RS knows that there are {k} groups. It takes the items from A to "
        f"{letter(n - 1)}. How many questions does it ask?",
        len(answers),
        "Go item by item. Try the founders oldest first, stop at a match, and never ask about the last group.",
        f"    item        {'  '.join(map(letter, range(n)))}\n    questions   {'  '.join(map(str, each))}\n\n"
        f"In all, {' + '.join(map(str, each[1:]))} = {len(answers)}.",
        [
            (len(examples.rs_answers(secret, hidden=True)), "With k known, the last group comes free."),
            (bounds.error_free(n, k), "That is the worst case. Here some items find their match early."),
            (sum(not same for _, same in answers), 'The questions that get "same" count too.'),
            (comb(n, 2), "That is every pair. RS compares an item only with founders."),
        ],
    )


def worst_case_of_rs(rng: Random) -> Exercise:
    n, k, hidden = rng.randrange(9, 31), rng.randrange(3, 7), rng.random() < 0.5
    each = k if hidden else k - 1
    return Exercise(
        f"There are {n} items in {k} groups, with {mode(hidden)} and no lies. What is the worst case of RS?",
        bounds.error_free(n, k, hidden),
        "How many questions can one item take? Then take off what the founders save.",
        f"An item takes at most {each} questions. The founders save {' + '.join(map(str, range(each, 0, -1)))}, so RS "
        f"needs {rs_working(n, k, hidden)}.",
        [
            (bounds.error_free(n, k, not hidden), f"That is with {mode(not hidden)}. Is the last group free here?"),
            (n * each, "The founders take fewer, since there are fewer groups when they arrive."),
            (n * k - comb(k, 2), f"An item takes up to {each}, and the founders save C({each + 1}, 2)."),
            (n * each + comb(each + 1, 2), "What the founders save is taken off, not added."),
            (comb(n, 2), "That is every pair. RS compares an item only with founders."),
        ],
        setting=mode(hidden),
    )


def tree_edges(rng: Random) -> Exercise:
    sizes = sorted((rng.randrange(2, 8) for _ in range(3)), reverse=True)
    n, twos = sum(sizes), list(combinations(sizes, 2))
    return Exercise(
        f"A game against the stubborn adversary ends with groups of {listed(sizes)} items. At least how many "
        '"different" answers were given?',
        bounds.error_free(n, 3),
        "Each two groups must be linked by a tree of their own.",
        "Each two groups need a tree, with one edge fewer than they have items:\n\n"
        f"    {' + '.join(f'({a} + {b} − 1)' for a, b in twos)} = {bounds.error_free(n, 3)}",
        [
            (n - 1, "That is one tree through all the items. Each two groups need one of their own."),
            (2 * n, "A tree has one edge fewer than it has dots."),
            (sum(a * b for a, b in twos), "That is every pair from different groups. A tree needs far fewer."),
            (2 * n - 1, "There are three trees, and each has one edge fewer than it has dots."),
        ],
    )


def items_afforded(rng: Random) -> Exercise:
    n, k = rng.randrange(9, 31), rng.randrange(3, 7)
    budget = bounds.error_free(n, k) + rng.randrange(k - 1)
    return Exercise(
        f"You can afford {budget} questions. There are {k} groups, with k known and no lies. How many items can you be "
        "sure to sort?",
        n,
        "Each further item adds k − 1 questions to the value.",
        f"{n} items take {rs_working(n, k)}, and one more would take {bounds.error_free(n + 1, k)}.",
        [
            (n + 1, f"So many can take {bounds.error_free(n + 1, k)} questions, whatever the method."),
            (budget // (k - 1), "The founders take fewer, which leaves room for more items."),
            ((budget + comb(k + 1, 2)) // k, "That is with k hidden. Here the last group is free."),
        ],
    )
