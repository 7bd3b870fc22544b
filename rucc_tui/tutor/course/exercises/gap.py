"""Exercises on the gap between the bounds, and on what narrows it."""

from math import comb
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.play.text.sentences import listed
from rucc_tui.tutor.course.examples import labelled
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.lying import described
from rucc_tui.tutor.course.exercises.theorem import proven_from, theorem_value, theorem_working
from rucc_tui.tutor.course.prose import table


def gap(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(17, 27), rng.randrange(3, 6), rng.randrange(1, 4)
    lower, upper, plain = theorem_value(n, k, lies), bounds.robust_rs(n, k, lies), bounds.error_free(n, k)
    return Exercise(
        f"There are {described(n, k, lies)} and k known. By how much does robust RS exceed Theorem 1?",
        upper - lower,
        f"Both start from the value without lies, which is {plain}.",
        f"{theorem_working(n, k, lies)}\n\nRobust RS is {lies + 1} × {plain} + {lies} = {upper}, so the gap is "
        f"{upper} − {lower} = {upper - lower}.",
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
        labelled(
            ("chips", f"C({k + 1}, 2) = {chips}"),
            ("pushes on the losers", f"{chips - 1} × {lies + 1} = {total - lies}"),
            ("with the winner's", f"{total - lies} + {lies} = {total}"),
        ),
        [
            (total - lies, "The adversary can push the winner too, l times."),
            (chips * (lies + 1), "The last chip stays on the board."),
            (chips - 1, "That is without lies. A chip now survives l pushes."),
        ],
    )


def best_lower_bound(rng: Random) -> Exercise:
    k, lies = rng.randrange(4, 8), rng.choice((2, 3))
    # Theorem 1 may win only on a board where it is proven.
    n = rng.choice([k + rng.choice((2, 3)), proven_from(k, lies) + rng.randrange(4)])
    theorem, by_clique = theorem_value(n, k, lies), bounds.clique_and_more(n, k, lies)
    return Exercise(
        f"There are {described(n, k, lies)} and k known. Work out the formulas of Theorem 1 and of the clique bound. "
        "How many questions does the stronger of the two demand?",
        max(theorem, by_clique),
        f"Work out both. The clique bound is the value for {k + 1} items, and one for each further item.",
        f"{theorem_working(n, k, lies)}\n\nThe clique bound is {lies + 1} × C({k + 1}, 2) − 1 = "
        f"{bounds.clique(k, lies)} for {k + 1} items, and {n - k - 1} for the rest: {by_clique}.",
        [
            (min(theorem, by_clique), "That is one of the two. The larger lower bound says more."),
            (theorem + by_clique, "Lower bounds do not add up: the same questions may serve both."),
            (bounds.clique(k, lies), f"That is the value for {k + 1} items. Each further item adds one."),
            ((lies + 1) * comb(n, 2) - 1, f"The clique has k + 1 = {k + 1} items, not all {n}."),
        ],
        setting="Theorem 1 is stronger" if theorem > by_clique else "the clique bound is stronger",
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
    k, lies = rng.choice((3, 4, 5)), rng.choice((2, 3))
    n = rng.randrange(60, 200)
    lower = [bounds.repaired_theorem_1(n, k, lies), bounds.clique_and_more(n, k, lies), bounds.volume(n, k, lies)]
    upper = [bounds.robust_rs(n, k, lies), bounds.confirm_in_pairs(n, k, lies)]
    width = min(upper) - max(lower)
    return Exercise(
        f"For {described(n, k, lies)}: Theorem 1 is {lower[0]}, robust RS {upper[0]}, the clique bound {lower[1]}, "
        f"confirming in pairs {upper[1]}, and the volume bound {lower[2]}. How many values do they leave open for V?",
        width + 1,
        "Sort them into lower and upper bounds, and keep the tightest of each.",
        f"V is from {max(lower)} to {min(upper)}, ends included: {min(upper)} − {max(lower)} + 1 = {width + 1}.",
        [
            (width, "V may equal either bound, so count both ends."),
            (max(upper) - max(lower) + 1, "Of two upper bounds, the smaller says more."),
            (min(upper) - min(lower) + 1, "Of the lower bounds, the largest says most."),
        ],
    )


def growing_apart(rng: Random) -> Exercise:
    k, lies = rng.choice((3, 4, 5)), rng.choice((2, 3, 4))
    n, more = 100 * rng.randrange(1, 6), 100 * rng.randrange(2, 12)
    apart = bounds.confirm_in_pairs(n, k, lies) - theorem_value(n, k, lies)
    return Exercise(
        f"For {described(n, k, lies)}, the two bounds are {apart} apart. "
        f"How far apart are they for {n + more:,} items?",
        apart + more // 2,
        "What does one more item add to each bound?",
        labelled(
            ("further items", f"{n + more:,} − {n} = {more:,}"),
            ("1/2 for each", f"{more:,} / 2 = {more // 2}"),
            ("in all", f"{apart} + {more // 2} = {apart + more // 2}"),
        ),
        [
            (apart + lies * more // 2, "That is what confirming adds. Theorem 1 grows too, by (l − 1) / 2 an item."),
            ((n + more) // 2, "The amount that does not depend on n is still there."),
            (apart + more, "An item adds l / 2 to one, and (l − 1) / 2 to the other."),
        ],
    )
