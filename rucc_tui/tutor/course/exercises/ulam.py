"""Exercises on the Ulam game."""

from collections.abc import Callable, Iterable
from math import comb
from random import Random

from rucc_tui.engine.chips import weight
from rucc_tui.engine.ulam import bounds
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.volume import ball, bits, least_fit, volume_bound
from rucc_tui.play.text.sentences import counted, times
from rucc_tui.tutor.course.exercises.exercise import Exercise


def fitting(tried: Iterable[int], product: Callable[[int], str], total: Callable[[int], int]) -> str:
    """The working for "the least q at which this fits in 2^q", as a figure."""
    return "\n".join(
        f"    with {q}:  {product(q)} = {total(q):,}, {'within' if total(q) <= 2**q else 'more than'} 2^{q} = {2**q:,}"
        for q in tried
    )


def questions_needed(rng: Random) -> Exercise:
    q = rng.randrange(5, 12)
    n = rng.randrange(2 ** (q - 1) + 1, 2**q)
    return Exercise(
        f"My number is from 1 to {n}, and I always tell the truth. What is the value?",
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
        f"You have {q} questions, and I always tell the truth. Among how many numbers can you be sure to win?",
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
    q = rng.randrange(5, 11)
    n, asked = 2**q - rng.randrange(0, 5), rng.randrange(3, 2 ** (q - 2))
    rest = n - asked
    return Exercise(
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


def weighing(rng: Random) -> Exercise:
    top, bottom, q = rng.randrange(2, 9), rng.randrange(3, 15), rng.randrange(4, 9)
    total = weight((top, bottom), q)
    return Exercise(
        f"What do {top} top chips and {bottom} bottom chips weigh, with {q} questions left?",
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
    n = rng.randrange(11, 20) * rng.choice((1, 2, 5, 10, 20, 50))
    q = volume_bound(n, 1)
    return Exercise(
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
        setting="odd" if odd else "even",
    )


def ball_size(rng: Random) -> Exercise:
    q, lies = rng.randrange(6, 13), rng.choice((2, 2, 3))
    total, ways = ball(q, lies), [comb(q, told) for told in range(lies + 1)]
    sum_of_ways = " + ".join(map(str, ways))
    return Exercise(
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


def strings_of_a_chip(rng: Random) -> Exercise:
    q = rng.randrange(3, 10)
    return Exercise(
        f"A chip is on the top row, and {q} questions are left. How many answer strings can lead to it?",
        q + 1,
        "If that chip is the secret, what choices do I still have?",
        f"I can lie on any one of the {q} answers, or on none: {q} + 1 = {q + 1} strings.",
        [
            (q, "There is one more: I need not lie at all."),
            (2**q, "That is all the strings. Most of them would take two lies or more."),
            (2, "It matters which answer is the lie: each choice gives another string."),
            (1, "That is a bottom chip. This one still has the lie to spend."),
        ],
        _strings_after_truths(q, rng.randrange(1, q - 1)),
    )


def _strings_after_truths(q: int, true: int) -> Exercise:
    return Exercise(
        f"A chip is on the top row, and {q} questions are left. Of the answer strings that lead to it, how many have "
        f"no lie before answer {true + 1}?",
        q - true + 1,
        "Where can the lie still fall?",
        f"I can lie on any one of the last {q - true} answers, or on none: {q - true} + 1 = {q - true + 1} strings. "
        f"With the {true} that lie earlier, the chip has {q + 1}.",
        [
            (q + 1, "That is all of its strings. Leave out those with an early lie."),
            (q - true, "There is one more: I need not lie at all."),
        ],
    )


def uneven_start(rng: Random) -> Exercise:
    n = rng.choice([n for n in range(3, 100, 2) if bounds.pelc(n) > volume_bound(n, 1)] + [11, 13, 15, 27])
    q, top = volume_bound(n, 1), (n + 1) // 2
    total = weight((top, n - top), q - 1)
    verdict = "more than" if total > 2 ** (q - 1) else "within"
    return Exercise(
        f"There are {n} numbers, one lie and {q} questions. You split the chips as evenly as you can. What weight "
        "does the adversary leave?",
        total,
        f"It keeps the larger side on top and pushes the other down. Then {q - 1} questions are left.",
        f"It keeps {top} on top: {top} × {q} + {n - top} = {total}, which is {verdict} 2^{q - 1} = {2 ** (q - 1)}.",
        [
            (weight((n - top, top), q - 1), "That is the lighter answer. The adversary takes the heavier."),
            (weight((top, n - top), q), f"One question is used up, so a top chip now weighs {q}."),
            (top * q, "The chips that were pushed down still weigh 1 each."),
        ],
    )


def most_numbers(rng: Random) -> Exercise:
    q, lies = rng.randrange(7, 13), rng.choice((1, 2))
    each = ball(q, lies)
    return Exercise(
        f"You can afford {q} questions, and I may lie {times(lies)}. What is the largest N that the volume bound "
        "does not rule out?",
        2**q // each,
        "Share out all the answer strings. How many does each number need?",
        f"Each number needs Vol({q}, {lies}) = {each} of the 2^{q} = {2**q:,} strings. Divide, and drop the rest: "
        f"{2**q // each}.",
        [
            (2**q, "That is without lies. Now each number needs several strings."),
            (2**q // each + 1, "So many would need more strings than there are."),
            (2**q // ball(q, 3 - lies), f"That is for {'two lies' if lies == 1 else 'one lie'}."),
            (each, "That is each number's share. How many such shares are there?"),
        ],
        setting=counted(lies, "lie"),
    )


def translating(rng: Random) -> Exercise:
    lies, known = rng.randrange(7, 20), 6
    value = UlamBoard(2**20, known).exact()
    assert value is not None
    return Exercise(
        f"With {known} lies the value is {value}. By this rule, at least how many questions do {lies} lies take?",
        value + 3 * (lies - known),
        "Count the lies that are added.",
        f"Each of the further lies adds 3: {value} + 3 × {lies - known} = {value + 3 * (lies - known)}.",
        [
            (value + 3 * lies, f"The first {known} lies are paid for already."),
            (value + 2 * (lies - known), "Two questions a lie would do for two candidates, but not for three."),
            (3 * (lies - known), f"That comes on top of the {value}."),
        ],
    )
