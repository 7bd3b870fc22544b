"""Exercises on codes."""

from fractions import Fraction
from itertools import combinations
from random import Random

from rucc_tui.engine import code, fraction
from rucc_tui.engine.ulam import one_round
from rucc_tui.engine.ulam.ranges import contains
from rucc_tui.engine.volume import ball, bits, volume_bound
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor.course.examples import entropy, labelled
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.ulam import fitting

_LENGTH = 14


def _spelled(word: int, length: int) -> str:
    return " ".join(f"{word:0{length}b}")


def _figure(words: list[int], length: int) -> str:
    return "\n".join(f"    {number}:   {_spelled(word, length)}" for number, word in enumerate(words, 1))


def lies_survived(rng: Random) -> Exercise:
    least = rng.randrange(3, 10)
    first, places = rng.getrandbits(_LENGTH), rng.sample(range(_LENGTH), _LENGTH)
    # The other two take their flips from opposite ends of the places, which keeps them far apart as well.
    flipped = places[:least], places[-rng.randint(least, min(least + 3, 10)) :]
    words = rng.sample([first, *(first ^ sum(1 << place for place in some) for some in flipped)], 3)
    weak = code.closest((1, 2, 3), words)
    assert weak is not None
    distances = [(one ^ other).bit_count() for one, other in combinations(words, 2)]
    lies = (weak.distance - 1) // 2
    return Exercise(
        "A plan gives three candidates these codewords. How many lies can it always survive?\n\n"
        + _figure(words, _LENGTH),
        lies,
        "Find the two nearest codewords. Their distance must be at least 2 × l + 1.",
        f"The distances are {listed(distances)}, so the code has distance {weak.distance}. That is at least "
        f"2 × {lies} + 1 = {2 * lies + 1}, but less than {2 * lies + 3}. It survives {counted(lies, 'lie')}.",
        [
            (weak.distance, "That is the distance. Lies that go halfway to another codeword are enough to fool you."),
            (
                lies + 1,
                f"Codewords {weak.first} and {weak.second} differ in only {weak.distance} places. With so many "
                "lies, some answers fit both.",
            ),
            (weak.distance - 1, "You would notice so many lies, but you could not always tell which they were."),
        ],
    )


def decoding(rng: Random) -> Exercise:
    plan = one_round.plan(8, 1)
    rng.shuffle(plan)
    words = [sum(contains(asked, x) << place for place, asked in enumerate(plan)) for x in rng.sample(range(1, 9), 4)]
    secret, place = rng.randrange(4), rng.randrange(len(plan))
    heard = words[secret] ^ 1 << place
    distances = [(word ^ heard).bit_count() for word in words]
    return Exercise(
        f"One lie is allowed, and you hear {_spelled(heard, len(plan))}. Which candidate is the secret?\n\n"
        + _figure(words, len(plan)),
        secret + 1,
        "Count the places where each codeword differs from what you heard.",
        f"The codewords differ from what you heard in {listed(distances)} places. Only number {secret + 1} is within "
        f"one flip, so answer {len(plan) - place} was the lie.",
        [
            (number, f"That codeword differs in {distance} places, which would take {distance} lies.")
            for number, distance in enumerate(distances, 1)
            if distance > 1
        ],
    )


def with_a_fraction(rng: Random) -> Exercise:
    one_in = rng.choice((5, 6, 8))
    count = rng.randrange(2 ** (one_in - 1) + 1, 2 ** (one_in + 1))
    q = fraction.volume_bound(count, Fraction(1, one_in))
    working = fitting(
        (q - 1, q), lambda q: f"{count} × Vol({q}, {q // one_in})", lambda q: count * ball(q, q // one_in)
    )
    return Exercise(
        f"There are {count} candidates, and c = 1/{one_in} of the answers may be wrong. What is the least q at which "
        "the balls fit?",
        q,
        f"Go up from q = {bits(count)}. For each q, l is q / {one_in}, rounded down.",
        f"Without lies you would need {bits(count)}, and a plan of that length already allows a lie. Going up from "
        f"there, nothing fits until {q}:\n\n{working}",
        [
            (
                bits(count),
                f"That is without lies. A plan of {bits(count)} allows {counted(bits(count) // one_in, 'lie')}.",
            ),
            *([(volume_bound(count, 1), "By that length a second lie is allowed.")] if q >= 2 * one_in else []),
            (
                q - 1,
                f"Not quite: the balls take {count * ball(q - 1, (q - 1) // one_in):,} of {2 ** (q - 1):,} strings.",
            ),
            (volume_bound(count, q // one_in + 1), "That allows one lie too many: c × q is rounded down."),
        ],
    )


def long_plans(rng: Random) -> Exercise:
    one_in, hundreds = rng.choice((100, 20, 10)), rng.randrange(3, 30)
    percent, q = round(100 * entropy(one_in)), 100 * hundreds
    left = q - percent * hundreds
    return Exercise(
        f"A plan has {q:,} questions, and c = 1/{one_in} of the answers may be wrong. Take H(c) as {percent / 100}. By "
        "the coding bound, it can tell apart about 2^b candidates at most. What is b?",
        left,
        "Divide all the strings by the size of one ball. Dividing powers subtracts their exponents.",
        labelled(
            ("all the strings", f"2^{q}"),
            ("one ball", f"2^{q - left}, as {percent / 100} × {q} = {q - left}"),
            ("balls that fit", f"2^{left}, as {q} − {q - left} = {left}"),
        ),
        [
            (q - left, "That is the size of one ball. How many of them fit?"),
            (q - q // one_in, "An error costs more than its own answer, since you do not know where it is."),
            (q, "That is with no errors."),
        ],
    )
