"""Exercises on rounds and one-round plans."""

from fractions import Fraction
from math import comb
from random import Random

from rucc_tui.engine.rucc import bounds, questioners
from rucc_tui.engine.rucc.partition import draw, groups, lettered
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.partitions import mode


def parallel_rs(rng: Random) -> Exercise:
    n, k = rng.randrange(8, 11), rng.randrange(3, 5)
    secret = draw(n, k, rng)
    asked, if_hidden = (examples.true_answers(questioners.parallel_rs(n, told), secret) for told in (k, None))
    founders = [group[0] for group in groups(secret)[:-1]]
    rounds = [[v for (u, v), _ in asked if u == founder] for founder in founders]
    lines = [
        f"    {letter(u)} with {' '.join(map(letter, others))}" for u, others in zip(founders, rounds, strict=True)
    ]
    return Exercise(
        f"The secret is {lettered(secret)}, with k known. In each round, parallel RS compares the first unplaced item "
        "with all the other unplaced ones. How many questions does it ask in all?",
        len(asked),
        "Each round removes a whole group. The last group needs no round.",
        "\n".join(lines) + f"\n\nThe rest is the last group. In all, {' + '.join(str(len(one)) for one in rounds)} = "
        f"{len(asked)}.",
        [
            (k - 1, "That is the number of rounds. Count the questions in them."),
            (len(if_hidden), "With k known, the last group needs no round."),
            (bounds.error_free(n, k), "That is the worst case. Here a round can remove several items."),
            (len(asked) + k - 1, "An item is not compared with itself."),
        ],
    )


def without_lies(rng: Random) -> Exercise:
    n, k, hidden = rng.randrange(7, 16), rng.choice((2, 3, 3, 4, 5)), rng.random() < 0.2
    pairs, total = comb(n, 2), bounds.one_round(n, k, 0, hidden)
    if hidden:
        reason = f"Any skipped pair could be a group of two, or two groups of one. So ask all C({n}, 2) = {pairs}."
    elif k == 2:
        reason = f"With two groups any tree will do, and it has {n} − 1 = {total} edges."
    elif k == 3:
        reason = f"You may skip only pairs with nothing in common, and there is room for {n // 2} of those. "
    else:
        reason = "Any two pairs can be the whole difference between two candidates, so you may skip only one. "
    others = [
        (bounds.one_round(n, other, 0), f"That is the plan for {name}, with k known.")
        for other, name in ((2, "two groups"), (3, "three groups"), (4, "four or more groups"))
        if hidden or other != min(k, 4)
    ]
    return Exercise(
        f"There are {n} items in {k} groups, with {mode(hidden)} and no lies. How many questions does the smallest "
        "one-round plan have?",
        total,
        "What is the least on which two candidates can disagree? The plan must not skip all of it.",
        reason + (f"That leaves C({n}, 2) − {pairs - total} = {total}." if k > 2 and not hidden else ""),
        [
            *others,
            *([] if hidden else [(pairs, "Every pair is needed only with k hidden.")]),
            *([(bounds.error_free(n, k, hidden), "That is RS, which needs more rounds.")] if k > 2 or hidden else []),
            *(
                [(pairs - n // 2 - 1, "An odd item is left over, so n / 2 is rounded down.")]
                if k == 3 and n % 2
                else []
            ),
        ],
        setting=mode(hidden) if hidden else f"{min(k, 4)} groups",
    )


def with_lies(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(6, 12), rng.randrange(2, 5), rng.randrange(1, 4)
    pairs, plain, total = comb(n, 2), bounds.one_round(n, k, 0), bounds.one_round(n, k, lies)
    ends = (2 * lies + 1) * n
    if k == 2:
        solution = (
            f"Every cut needs {2 * lies + 1} questions, so the items need {n} × {2 * lies + 1} = {ends} ends. Half of "
            f"that{', rounded up,' if ends % 2 else ''} is {total}, and Harary's graph achieves it."
        )
        slips: list[tuple[int | Fraction, str]] = [(ends, "A question has two ends, so it serves two items.")]
        slips += [(total - 1, "Half of an odd number of ends is rounded up.")] if ends % 2 else []
    else:
        solution = (
            f"There are C({n}, 2) = {pairs} pairs, and the plan without lies skips {pairs - plain}. Ask that plan, and "
            f"every pair {counted(lies, 'more time')}: {plain} + {lies} × {pairs} = {total}."
        )
        slips = [((lies + 1) * pairs, "That works, but the pairs that you could skip before need only l questions.")]
    return Exercise(
        f"There are {n} items in {k} groups, with k known and {counted(lies, 'lie')} allowed. How many questions does "
        "the smallest one-round plan have?",
        total,
        "Every two candidates must disagree on 2 × l + 1 questions, but those need not all be the same pair.",
        solution,
        [
            (
                bounds.one_round_paper(n, k, lies),
                "That repeats the whole plan. It works, but pairs can share the work.",
            ),
            (bounds.one_round(n, k, lies, hidden=True), "That is with k hidden, where one pair can be the difference."),
            (plain, "That is the plan without lies."),
            *slips,
        ],
        setting=f"{k} groups",
    )


def lies_in_a_plan(rng: Random) -> Exercise:
    n, lies = 2 * rng.randrange(3, 9), rng.randrange(2, 6)
    budget = bounds.one_round(n, 2, lies) + rng.randrange(n // 2, n)
    return Exercise(
        f"You may send one round of {budget} questions about {n} items in 2 groups, with k known. How many lies can "
        "the best plan survive?",
        lies,
        "How many questions can each item be in? It needs 2 × l + 1.",
        f"{lies} lies take {2 * lies + 1} × {n} / 2 = {bounds.one_round(n, 2, lies)} questions, and one more would "
        f"take {bounds.one_round(n, 2, lies + 1)}.",
        [
            (lies + 1, f"That takes {bounds.one_round(n, 2, lies + 1)} questions."),
            (2 * lies + 1, "A plan needs 2 × l + 1 questions on an item, not l + 1."),
            ((budget // (n - 1) - 1) // 2, "That repeats a tree. Pairs can share the work."),
        ],
    )
