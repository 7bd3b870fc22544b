"""Exercises on the gap between the bounds, and on what narrows it."""

from math import comb
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import listed
from rucc_tui.tutor.course.examples import Answer
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.lying import described, in_words
from rucc_tui.tutor.course.exercises.theorem import proven_from, theorem_value, theorem_working
from rucc_tui.tutor.course.prose import table


def gap(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(17, 27), rng.randrange(3, 6), rng.randrange(1, 4)
    lower, upper, plain = theorem_value(n, k, lies), bounds.robust_rs(n, k, lies), bounds.error_free(n, k)
    return Exercise(
        f"There are {described(n, k, lies)} and k known. By how much does robust RS exceed Theorem 1?",
        upper - lower,
        f"Both start from the value without lies, which is {plain}.",
        f"{theorem_working(n, k, lies)}\n    robust RS          {lies + 1} × {plain} + {lies} = {upper}\n\n"
        f"The gap is {upper} − {lower} = {upper - lower}.",
        [
            (upper, "That is robust RS. Now take off Theorem 1."),
            (lower, "That is Theorem 1. Now take it from robust RS."),
            (upper - lower + lies, "Both bounds end in + l. Did you leave it out of Theorem 1?"),
            (upper - lower - lies, "Both bounds end in + l. Did you leave it out of robust RS?"),
            (lies * plain, "The middle term of Theorem 1 is missing."),
        ],
    )


def clique(rng: Random) -> Exercise:
    k, lies = rng.randrange(4, 9), rng.randrange(1, 4)
    chips, total = comb(k + 1, 2), bounds.clique(k, lies)
    return Exercise(
        f"There are {described(k + 1, k, lies)} and k known. Exactly how many questions can the adversary force, "
        "against best play?",
        total,
        'A candidate is one pair, and each "different" pushes down only that one.',
        f"There are C({k + 1}, 2) = {chips} chips. Pushing out all but two takes {lies + 1} questions each, and the "
        f"last two take {2 * lies + 1} between them: {chips - 2} × {lies + 1} + {2 * lies + 1} = {total}.",
        [
            (total - lies, "At the end the adversary can still change sides, which adds l."),
            (chips * (lies + 1), "The last chip stays on the board."),
            (chips - 1, "That is without lies. A chip now survives l pushes."),
        ],
    )


def best_lower_bound(rng: Random) -> Exercise:
    k, lies = rng.randrange(4, 8), rng.choice((2, 3))
    # Theorem 1 may win only on a board where it is proven.
    n = rng.choice([k + 2, k + 3, proven_from(k, lies) + rng.randrange(4)])
    theorem, by_clique = theorem_value(n, k, lies), bounds.clique_and_more(n, k, lies)
    caveat = " (For so few items Theorem 1 is only claimed, not proven.)" if n < proven_from(k, lies) else ""
    return Exercise(
        f"There are {described(n, k, lies)} and k known. What is the better of Theorem 1 and the clique bound?"
        + caveat,
        max(theorem, by_clique),
        f"Work out both. The clique bound is the value for {k + 1} items, and one for each further item.",
        f"{theorem_working(n, k, lies)}\n"
        f"    clique bound       {lies + 1} × C({k + 1}, 2) − 1 + {n - k - 1} = {by_clique}",
        [
            (min(theorem, by_clique), "That is one of the two. The larger lower bound says more."),
            (theorem + by_clique, "Lower bounds do not add up: the same questions may serve both."),
            (bounds.clique(k, lies), f"That is the value for {k + 1} items. Each further item adds one."),
            ((lies + 1) * comb(n, 2) - 1, f"The clique has k + 1 = {k + 1} items, not all {n}."),
        ],
    )


def merging(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(10, 27), rng.choice((3, 4, 5)), rng.choice((2, 3))
    total, sweep = bounds.merge_and_confirm(n, k, lies), comb(k + 1, 2)
    return Exercise(
        f"What is merge and confirm's worst case for {described(n, k, lies)}?",
        total,
        f"Count the pairs among the first {k} items. Each later one meets {k} blocks, and leads to one merge.",
        f"{comb(k, 2)} + {n - k} × ({k} + {lies}) + {lies} × {sweep} = {total}. Robust RS needs "
        f"{bounds.robust_rs(n, k, lies)}.",
        [
            (total - lies * sweep, "That is when no lie is told. Each lie can waste a sweep."),
            (total - comb(k, 2), f"The first {k} items are compared with each other too."),
            (total + n - k, 'The first "same" of a merge is counted among the pairs, so it takes only l repeats.'),
            (bounds.robust_rs(n, k, lies), "That is robust RS."),
        ],
    )


def placing(rng: Random) -> Exercise:
    k, lies = rng.choice((3, 4, 5)), rng.choice((2, 3))
    home = rng.randrange(k - 1)
    against, heard = [0] * k, list[Answer]()
    while sum(count <= lies for count in against) > 1:
        asked = against.index(min(against))
        same = asked == home and len(heard) > home  # the first answer about its own group is the lie
        heard.append(((asked, k), same))
        against = [count + ((group == asked) != same) for group, count in enumerate(against)]
    given, name = heard[: home + 1], letter(k)
    more = len(heard) - len(given)
    return Exercise(
        f"The {k} groups have founders A to {letter(k - 1)}, and l = {lies}. So far {name} has heard "
        f"{in_words(given)}. But it belongs with {letter(home)}, and no more lies come. How many more questions "
        "does sweep and confirm ask about it?",
        more,
        "Keep a count for each group, and go one question at a time.",
        f"It hears {in_words(heard[len(given) :])}. Then each other group has {lies + 1} against it.",
        [
            (len(heard), "That counts the answers so far, too."),
            (lies + 1, f"It does not know to ask {letter(home)} yet: another group has fewer against it."),
            (more + 1, f'By the first "same", each other group has a "different" against it. So {lies} are enough.'),
        ],
    )


def sweeping(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(10, 27), rng.choice((3, 4, 5)), rng.choice((2, 3))
    total, merged = bounds.sweep_and_confirm(n, k, lies), bounds.merge_and_confirm(n, k, lies)
    return Exercise(
        f"What is sweep and confirm's worst case for {described(n, k, lies)}?",
        total,
        f"The {k} founders make C({k}, 2) pairs. The other {n - k} are slowest if their group is asked about last.",
        f"{lies + 1} × {comb(k, 2)} + {n - k} × ({k - 1} + {lies}) + {lies} × {k - 1} = {total}. Merge and confirm "
        f"needs {merged}.",
        [
            (total - lies * (k - 1), "That is when no lie is told."),
            (total - lies * comb(k, 2), "Founders must be parted l + 1 times."),
            (total + n - k, 'An item of the last group has heard "different" about all the others, so l "same" do.'),
            (merged, "That is merge and confirm."),
        ],
    )


def minimax(rng: Random) -> Exercise:
    rows = [rng.sample(range(1, 10), 2) for _ in range(3)]
    worst = [max(row) for row in rows]
    lines = [[name, *row] for name, row in zip(("first", "second", "third"), rows, strict=True)]
    return Exercise(
        "A position has three useful questions. This is what each answer would leave to do. How many questions does "
        f"the position need?\n\n{table(['question', 'after yes', 'after no'], lines, left=1)}",
        1 + min(worst),
        "Let the responder choose within each row, and then choose a row.",
        f"The responder would leave {listed(worst)}. Take the least, and count the question itself: 1 + {min(worst)} = "
        f"{1 + min(worst)}.",
        [
            (min(worst), "Count the question that you ask now, too."),
            (1 + min(map(min, rows)), "You choose the question, but the responder chooses the answer."),
            (1 + max(worst), "The responder chooses the answer, but you choose the question."),
        ],
    )


def still_open(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(18, 27), rng.choice((4, 5)), rng.choice((2, 3))
    lower = [bounds.repaired_theorem_1(n, k, lies), bounds.clique_and_more(n, k, lies), bounds.volume(n, k, lies)]
    upper = [bounds.robust_rs(n, k, lies), bounds.sweep_and_confirm(n, k, lies)]
    width = min(upper) - max(lower)
    return Exercise(
        f"For {described(n, k, lies)}: Theorem 1 is {lower[0]}, robust RS {upper[0]}, the clique bound {lower[1]}, "
        f"sweep and confirm {upper[1]}, and the volume bound {lower[2]}. How many values do they leave open for V?",
        width + 1,
        "Sort them into lower and upper bounds, and keep the tightest of each.",
        f"V is from {max(lower)} to {min(upper)}, ends included: {min(upper)} − {max(lower)} + 1 = {width + 1}.",
        [
            (width, "V may equal either bound, so count both ends."),
            (max(upper) - max(lower) + 1, "Of two upper bounds, the smaller says more."),
            (min(upper) - min(lower) + 1, "Of the lower bounds, the largest says most."),
        ],
    )
