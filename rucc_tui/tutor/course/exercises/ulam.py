"""Exercises on the Ulam game."""

from collections.abc import Callable, Iterable
from math import comb
from random import Random

from rucc_tui.engine.chips import outcomes, weight
from rucc_tui.engine.ulam import bounds
from rucc_tui.engine.volume import ball, bits, least_fit, volume_bound
from rucc_tui.tutor.course.exercises.exercise import Exercise


def fitting(tried: Iterable[int], product: Callable[[int], str], total: Callable[[int], int]) -> str:
    """The working for "the least q at which this fits in 2^q", as a figure."""
    return "\n".join(
        f"    with {q}:  {product(q)} = {total(q):,}, {'within' if total(q) <= 2**q else 'more than'} 2^{q} = {2**q:,}"
        for q in tried
    )


def questions_needed(rng: Random) -> Exercise:
    n = rng.randrange(20, 1000)
    q = bits(n)
    return Exercise(
        "How many questions?",
        f"My number is from 1 to {n}, and I always tell the truth. What is the value of this game?",
        q,
        f"Double 1, 2, 4, 8 and so on until you reach {n}, and count the doublings.",
        f"2^{q - 1} = {2 ** (q - 1)} answer strings are too few for {n} numbers, and 2^{q} = {2**q:,} are enough. "
        f"Halving does it in {q}.",
        [
            (q - 1, f"{q - 1} questions have only {2 ** (q - 1)} answer strings. The logarithm is rounded up."),
            (q + 1, "One too many. When one candidate is left you know it, and need not ask."),
            (n - 1, "That is the worst case of guessing one number at a time. A question can be about many."),
            (n // 2, "That is about what is left after the first question. Count how often you must halve."),
        ],
    )


def numbers_reached(rng: Random) -> Exercise:
    q = rng.randrange(5, 13)
    return Exercise(
        "How many numbers?",
        f"You have {q} questions, and I always tell the truth. What is the largest N for which you are sure to win?",
        2**q,
        "Each number needs an answer string of its own.",
        f"Each answer doubles the answer strings, so there are 2^{q} = {2**q:,}. Halving uses every one of them.",
        [
            (2 * q, "Each question doubles the answer strings. It does not just add two."),
            (q * q, f"That is {q}^2. You want 2^{q}: two choices, {q} times over."),
            (2**q - 1, "Every answer string can name a number, even the one that is all no."),
            (2 ** (q - 1), "You need not spend a question on confirming the last candidate."),
        ],
    )


def lopsided(rng: Random) -> Exercise:
    q = rng.randrange(5, 8)
    n, asked = 2**q - rng.randrange(0, 5), rng.randrange(3, 2 ** (q - 2))
    rest = n - asked
    return Exercise(
        "A lopsided start",
        f'My number is from 1 to {n}. You open with "Is it {asked} or less?", and play perfectly after that. How many '
        "questions is your worst case, counting the first?",
        1 + bits(rest),
        "The adversary leaves you the larger side.",
        f"The adversary says no, which leaves {n} − {asked} = {rest}. That is more than 2^{bits(rest) - 1}, so it "
        f"takes {bits(rest)} more. In all, 1 + {bits(rest)} = {1 + bits(rest)}.",
        [
            (bits(rest), f"The {rest} numbers left after a no take that many by themselves. Count the first too."),
            (1 + bits(asked), "That is if I say yes. The worst case is the other answer."),
        ],
    )


def moving_chips(rng: Random) -> Exercise:
    top, bottom = rng.randrange(5, 13), rng.randrange(6, 16)
    a, b, yes = rng.randrange(1, top), rng.randrange(1, bottom), rng.random() < 0.5
    (kept, low), (_, otherwise) = outcomes((top, bottom), (a, b))[:: 1 if yes else -1]
    dropped, stayed = top - kept, low - top + kept
    return Exercise(
        "Move the chips",
        f"There are {top} chips on the top row and {bottom} on the bottom row. You ask whether the secret is in a set "
        f"made of {a} from the top and {b} from the bottom. I say {'yes' if yes else 'no'}. How many are on the bottom "
        "row now?",
        low,
        "Chips that agree with the answer stay. The others go down a row, or off the board.",
        f"The answer contradicts the chips {'outside' if yes else 'inside'} the set. From the top row {dropped} must "
        f"come down. On the bottom row {bottom - stayed} must fall off, which leaves {stayed}. That makes "
        f"{dropped} + {stayed} = {low}.",
        [
            (stayed, "Those stay on the bottom row. But contradicted top chips are not out: they come down to it."),
            (bottom + dropped, "Contradicted chips on the bottom row have cost 2 now, so they fall off."),
            (
                otherwise,
                f"That is what {'no' if yes else 'yes'} would do. The chips that agree are the ones that stay.",
            ),
            (kept + low, "That is all the survivors. Count only the bottom row."),
        ],
    )


def weighing(rng: Random) -> Exercise:
    top, bottom, q = rng.randrange(2, 9), rng.randrange(3, 15), rng.randrange(4, 9)
    total = weight((top, bottom), q)
    return Exercise(
        "Weigh a position",
        f"There are {top} chips on the top row and {bottom} on the bottom row, with {q} questions left. What is the "
        "weight?",
        total,
        "For each chip, count the answer strings that could still lead to it.",
        f"A top chip can be lied about on any of {q} answers or on none, so it weighs {q + 1}. A bottom chip weighs 1. "
        f"The weight is {top} × {q + 1} + {bottom} = {total}. That is {'within' if total <= 2**q else 'more than'} "
        f"2^{q} = {2**q}.",
        [
            (top * q + bottom, "A top chip has one more string: the one in which I never lie."),
            (top + bottom * (q + 1), "You have swapped the rows. Top chips still have the lie to spend."),
            ((top + bottom) * (q + 1), "A bottom chip has no lie left, so only one string leads to it."),
            (top * (q + 1), "The bottom chips count too, at 1 each."),
            (top + bottom, "That counts the chips. A top chip can be reached by several strings."),
        ],
    )


def volume_one_lie(rng: Random) -> Exercise:
    n = 10 * rng.randrange(2, 31)
    q = volume_bound(n, 1)
    return Exercise(
        "The volume bound",
        f"My number is from 1 to {n}, and I may lie once. What is the volume bound?",
        q,
        f"Start from {bits(n)} questions, and go up until {n} × (q + 1) fits in 2^q.",
        fitting((q - 1, q), lambda q: f"{n} × {q + 1}", lambda q: n * (q + 1)) + f"\n\nThe least that fits is {q}.",
        [
            (bits(n), "That is the value without lies. Now each number needs q + 1 strings."),
            (bounds.repeat_and_vote(n, 1), "That is asking everything twice, which is an upper bound."),
            (q - 1, f"Not quite: {n} × {q} = {n * q:,}, and there are only {2 ** (q - 1):,} strings."),
            (bits(n) + 1, "A lie takes more than one question to undo, since you do not know which answer it was."),
            (q + 1, f"That fits, but so does a smaller q. A top chip weighs {q + 1} when q is one less."),
        ],
    )


def pelc(rng: Random) -> Exercise:
    # The odd sizes at which the two formulas part are rare, so they get more than their share.
    tight = [n for n in range(11, 600, 2) if bounds.pelc(n) > volume_bound(n, 1)]
    n = rng.choice(tight) - rng.choice((0, 0, 0, 1, 2))
    q, odd = bounds.pelc(n), n % 2
    working = fitting(
        (q - 1, q), lambda q: f"{n} × {q + 1}" + (f" + {q - 1}" if odd else ""), lambda q: n * (q + 1) + odd * (q - 1)
    )
    short = f"{n} is odd, so add q − 1 on the left. Then {q - 1} questions do not fit."
    return Exercise(
        "Pelc's formula",
        f"My number is from 1 to {n}, and I may lie once. What is the value of the game?",
        q,
        "Find the volume bound first. If N is odd, see whether q − 1 more strings still fit.",
        f"{n} is {'odd, so add q − 1' if odd else 'even, so there is nothing to add'}.\n\n"
        f"{working}\n\nThe value is {q}.",
        [
            (q - 1, short if n in tight else f"Too few: {n} × {q} is more than 2^{q - 1}."),
            (q + 1, "One fewer fits already. An odd N adds q − 1 strings, not a question, and an even N adds nothing."),
            (bits(n), "That is the value without lies."),
        ],
    )


def ball_size(rng: Random) -> Exercise:
    q, lies = rng.randrange(6, 13), rng.choice((2, 2, 3))
    total, ways = ball(q, lies), [comb(q, told) for told in range(lies + 1)]
    sum_of_ways = " + ".join(map(str, ways))
    return Exercise(
        "The weight of a top chip",
        f"What is Vol({q}, {lies}), the weight of a top chip with {q} questions left and {lies} lies allowed?",
        total,
        "Count the ways to tell no lie, then one lie, and so on, and add them.",
        f"Choose which of the {q} answers are false, up to {lies} of them:\n\n"
        f"    {' + '.join(f'C({q}, {told})' for told in range(lies + 1))}\n    = {sum_of_ways} = {total}",
        [
            (ways[-1], f"That is exactly {lies} lies. I may also tell fewer."),
            (total - 1, "Count the string with no lie at all, too."),
            (sum(q**told for told in range(lies + 1)), "The lies fall on different answers, and in no special order."),
            (total + ways[2], f"Two lies on answers 1 and 2 are the same as on 2 and 1: halve {q} × {q - 1}."),
            (lies * q + 1, "Each pair of answers is a way to tell two lies, and there are more pairs than answers."),
        ],
    )


def volume_two_lies(rng: Random) -> Exercise:
    n = 5 * rng.randrange(2, 21)
    q = volume_bound(n, 2)
    return Exercise(
        "Two lies",
        f"My number is from 1 to {n}, and I may lie twice. What is the volume bound?",
        q,
        f"Vol(q, 2) is 1 + q + C(q, 2). Start from the bound for one lie, {volume_bound(n, 1)}, and go up.",
        fitting((q - 1, q), lambda q: f"{n} × (1 + {q} + {comb(q, 2)})", lambda q: n * ball(q, 2))
        + f"\n\nThe least that fits is {q}.",
        [
            (volume_bound(n, 1), "That is for one lie. With two, a top chip has C(q, 2) more strings."),
            (q - 1, f"Not quite: {n} × Vol({q - 1}, 2) = {n * ball(q - 1, 2):,}, which is more than 2^{q - 1}."),
            (least_fit(lambda q: bits(n * (2 * q + 1))), "Two lies can fall in C(q, 2) ways, not just q more."),
            (bounds.repeat_and_vote(n, 2), "That is repeating every question, which is an upper bound."),
        ],
    )
