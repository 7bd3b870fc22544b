"""Exercises on random order."""

from fractions import Fraction
from itertools import combinations
from math import comb
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.partition import from_groups
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import labelled, shown
from rucc_tui.tutor.course.exercises.exercise import Exercise


def founded_first(rng: Random) -> Exercise:
    a, b, other = rng.sample(range(2, 10), 3)
    return Exercise(
        f"The groups have {a}, {b} and {other} items, in random order. What is the chance that the group of {a} is "
        f"founded before the group of {b}?",
        Fraction(a, a + b),
        "Look only at the items of those two groups. Which of them comes first?",
        f"Of the {a} + {b} = {a + b} items in these two groups, each is as likely as any to come first, and {a} of "
        f"them give the order that we want. The chance is {a}/{a + b}.",
        [
            (Fraction(a, a + b + other), "That is the chance of being first of all. The third group does not matter."),
            (Fraction(b, a + b), "That is the chance of the other order."),
            (Fraction(1, 2), "The larger group has more items that could come first."),
            (Fraction(a, b), "Those are the odds. A chance is out of all the items of both groups."),
        ],
    )


def exact_mean(rng: Random) -> Exercise:
    friendly = [
        sizes
        for sizes in combinations(range(12, 0, -1), 3)
        if all(20 * a * b % (a + b) == 0 for a, b in combinations(sizes, 2))
    ]
    sizes = rng.choice([*friendly, (6, 3, 3), (6, 6, 2), (6, 2, 2), (3, 1, 1), (3, 3, 2), (4, 4, 1), (6, 4, 4)])
    n, twos, mean = sum(sizes), list(combinations(sizes, 2)), bounds.randomized_rs(sizes)
    across = mean - (n - 3)
    parts = [Fraction(2 * a * b, a + b) for a, b in twos]
    lines = [
        f"    {a} with {b}:  2 × {a} × {b} / {a + b} = {shown(part)}" for (a, b), part in zip(twos, parts, strict=True)
    ]
    return Exercise(
        f"The groups have {listed(sizes)} items, with k hidden and no lies. What is the mean of randomized RS?",
        mean,
        'Count the "same" answers, and then the "different" answers for each two groups.',
        f'There are {n} − 3 = {n - 3} "same" answers. The "different" answers average\n\n' + "\n".join(lines) + "\n\n"
        f"In all, {n - 3} + {' + '.join(map(shown, parts))} = {shown(mean)}.",
        [
            (across, 'Those are the "different" answers. Each item but the founders also hears one "same".'),
            (mean - across / 2, "Either group can come first, so each two groups give 2 × a × b / (a + b)."),
            (mean + 3, 'A founder never hears "same".'),
            (bounds.expected_rs(n, 3, 0), "That is the bound for any sizes. Unequal groups do better."),
            (bounds.error_free(n, 3, hidden=True), "That is the worst case."),
        ],
    )


def bound_on_the_mean(rng: Random) -> Exercise:
    n, k, lies = 2 * rng.randrange(6, 21), rng.randrange(4, 8), rng.randrange(1, 4)
    votes, total = bounds.expected_rs(n, k, 0), bounds.expected_rs(n, k, lies)
    return Exercise(
        f"Robust RS takes {n} items in random order. They are in {k} groups of unknown sizes, with "
        f"{counted(lies, 'lie')} allowed. What is our bound on its mean?",
        total,
        "Bound the mean without lies first. Each of those questions becomes a vote.",
        labelled(
            ("votes, on average", f"{n} × {k + 1} / 2 − {k} = {votes}"),
            ("true answers", f"{lies + 1} × {votes} = {total - lies}"),
            ("with the lies", f"{total - lies} + {lies} = {total}"),
        ),
        [
            (votes, "That is without lies. Each of those questions is now a vote."),
            (total - lies, "Those are the true answers. Each lie takes a question too."),
            (total + (lies + 1) * k, 'Take off k before you multiply: the founders hear no "same".'),
            (total - (lies + 1) * n, 'That has k − 1 for k + 1. The "same" answers count too.'),
            (bounds.robust_rs(n, k, lies, hidden=True), "That is the worst case, with k hidden."),
            (bounds.robust_rs(n, k, lies), "That is the worst case, with k known."),
        ],
    )


def items_on_average(rng: Random) -> Exercise:
    n, k = rng.randrange(20, 61), rng.choice((3, 5, 7, 9))
    mean, each = int(bounds.expected_rs(n, k, 0)), (k + 1) // 2
    budget = mean + rng.randrange(each)
    return Exercise(
        f"You can afford {budget} questions on average. There are {k} groups of unknown sizes, with k hidden and no "
        "lies. For how many items does our bound on the mean of randomized RS stay within that?",
        n,
        "Each further item adds (k + 1) / 2 to the bound.",
        f"For {n} items the bound is {n} × {k + 1} / 2 − {k} = {mean}. One more would make it {mean + each}.",
        [
            (n + 1, f"For so many the bound is {mean + each}."),
            (budget // each, 'The founders hear no "same", which leaves room for more items.'),
            (
                (budget + comb(k + 1, 2)) // k,
                "That is for the worst case. On average an item meets about half the groups.",
            ),
        ],
    )


def loner_first(rng: Random) -> Exercise:
    n = rng.randrange(5, 12)
    first, last = (from_groups([[loner], set(range(n)) - {loner}]) for loner in (0, n - 1))
    slow, fast = (len(examples.rs_answers(secret, hidden=True)) for secret in (first, last))
    return Exercise(
        f"Of the items A to {letter(n - 1)}, one is alone and the other {n - 1} share a group. With the loner last, RS "
        f"asks {fast} questions. How many with the loner first?",
        slow,
        "Every item is compared with the oldest founder first.",
        f"The second item takes 1, and each of the other {n - 2} takes 2: 1 + 2 × {n - 2} = {slow}.",
        [
            (fast, 'With k hidden, each item goes on until it hears "same".'),
            (slow + 1, "The second item meets only one founder."),
            (2 * n, "The two founders take fewer."),
        ],
    )


def between_two(rng: Random) -> Exercise:
    a, b = rng.sample(range(2, 9), 2)
    mean = Fraction(2 * a * b, a + b)
    return Exercise(
        f'On average, how many "different" answers pass between a group of {a} and a group of {b}?',
        mean,
        "If one group is founded first, every item of the other meets its founder once.",
        f"The {b} meet the other founder with chance {a}/{a + b}, and the {a} with chance {b}/{a + b}: "
        f"{b} × {a}/{a + b} + {a} × {b}/{a + b} = {mean}.",
        [
            (mean / 2, "That is one of the two orders. Add the other."),
            (Fraction(a + b, 2), "The two orders are not equally likely."),
            (Fraction(a * a + b * b, a + b), "It is the items of the later group that hear it."),
            (a * b, "Items meet only the other group's founder."),
        ],
    )


def all_wrong(rng: Random) -> Exercise:
    one_in, repeats = rng.choice((3, 4, 5, 10)), rng.randrange(3, 7)
    return Exercise(
        f"Each answer is wrong with chance 1/{one_in}, independently. You ask one question {repeats} times. What is "
        "the chance that every answer is wrong?",
        Fraction(1, one_in**repeats),
        "Independent chances multiply.",
        f"It is 1/{one_in}^{repeats} = 1/{one_in**repeats:,}.",
        [
            (0, "It is small, but nothing forbids it."),
            (Fraction(1, one_in * repeats), f"Multiply by 1/{one_in} once for each answer."),
            (Fraction(one_in - 1, one_in) ** repeats, "That is the chance that every answer is right."),
        ],
    )
