"""Exercises on random order."""

from fractions import Fraction
from itertools import combinations
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.play.text import counted, listed
from rucc_tui.tutor.course.examples import shown
from rucc_tui.tutor.course.exercises.exercise import Exercise


def founded_first(rng: Random) -> Exercise:
    a, b, other = rng.sample(range(2, 10), 3)
    return Exercise(
        "Who comes first?",
        f"The groups have {a}, {b} and {other} items, in random order. What is the chance that the group of {a} is "
        f"founded before the group of {b}? Give a fraction, such as 2/7.",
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
        "The exact mean",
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
        "The mean with lies",
        f"Robust RS takes {n} items in random order. They are in {k} groups of unknown sizes, with "
        f"{counted(lies, 'lie')} allowed. What is our bound on its mean?",
        total,
        "Bound the mean without lies first. Each of those questions becomes a vote.",
        f"The mean number of votes is at most {n} × {k + 1} / 2 − {k} = {votes}. Each has {lies + 1} true answers, and "
        f"the game adds {counted(lies, 'lie')}: {lies + 1} × {votes} + {lies} = {total}.",
        [
            (votes, "That is without lies. Each of those questions is now a vote."),
            (total - lies, "Those are the true answers. Each lie takes a question too."),
            (total + (lies + 1) * k, 'Take off k before you multiply: the founders hear no "same".'),
            (total - (lies + 1) * n, 'That has k − 1 for k + 1. The "same" answers count too.'),
            (bounds.robust_rs(n, k, lies, hidden=True), "That is the worst case, with k hidden."),
            (bounds.robust_rs(n, k, lies), "That is the worst case, with k known."),
        ],
    )
