"""Exercises on Theorem 1."""

from fractions import Fraction
from math import ceil
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.partition import draw, groups, lettered
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import labelled, shown
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.lying import described, in_words, laid_out, true_of
from rucc_tui.tutor.course.exercises.partitions import rs_working


def holding(rng: Random) -> Exercise:
    secret, item = draw(6, 3, rng, (2, 2, 2)), rng.randrange(6)
    target = rng.choice([group for group in range(3) if group != secret[item]])
    pool, wanted = true_of(secret, 15, rng), rng.randint(3, 8)
    own, others = ([answer for answer in pool if (item in answer[0]) == is_own] for is_own in (True, False))
    held: list[examples.Answer] = []
    while len(held) != wanted:
        answers = sorted([*rng.choices(own, k=9), *others[:3]])
        held = examples.holders(secret, answers, item, target)
    name = letter(item)
    return Exercise(
        f"These answers all fit {lettered(secret)}. How many of them hold {name} against a move to the group "
        f"{' '.join(map(letter, groups(secret)[target]))}?\n\n{laid_out(answers)}",
        len(held),
        f"Move {name} there in your head, and count the answers that turn false.",
        f"The move would contradict {in_words(held)}. That makes {len(held)}.",
        [
            (sum(not same for _, same in held), f'A "same" between {name} and its own group holds it too.'),
            (
                sum(item in pair for pair, _ in answers),
                f'A "different" with the third group stays true if {name} moves.',
            ),
            (len(set(held)), "A repeated answer counts each time."),
        ],
    )


def theorem_working(n: int, k: int, lies: int) -> str:
    half, middle = Fraction((lies - 1) * n + k, 2), examples.holding(n, k, lies)
    return labelled(
        ("the trees", rs_working(n, k)),
        ("the holds", f"({lies - 1} × {n} + {k}) / 2 = {shown(half)}{f', so {middle}' if half != middle else ''}"),
        ("the switch", str(lies)),
        ("Theorem 1", f"{bounds.error_free(n, k)} + {middle} + {lies} = {theorem_value(n, k, lies)}"),
    )


def theorem_value(n: int, k: int, lies: int) -> int:
    return bounds.error_free(n, k) + examples.holding(n, k, lies) + lies


def proven_from(k: int, lies: int) -> int:
    """The fewest items for which the proof of Theorem 1 is whole."""
    return k + (k - 1) * lies


def theorem_1(rng: Random) -> Exercise:
    k, lies = rng.randrange(2, 6), rng.randrange(1, 5)
    n = rng.randrange(max(proven_from(k, lies), 8), 25)
    total, twice = theorem_value(n, k, lies), (lies - 1) * n + k
    rest = total - examples.holding(n, k, lies)
    return Exercise(
        f"There are {described(n, k, lies)}. What do the three bills of Theorem 1 add up to?",
        total,
        "The trees cost as much as RS. The holds cost ((l − 1) × n + k) / 2. And the switch?",
        theorem_working(n, k, lies),
        [
            *([(total - 1, "The middle term is rounded up: you cannot ask half a question.")] if twice % 2 else []),
            (total - lies, "The third bill is missing: the switch adds l."),
            (total + 1, "The l + 1 answers of the switch take the place of one, so they add only l."),
            (rest, "The second bill is missing: every item must be held in place."),
            (rest + twice, "Halve the middle term, since an answer holds two items."),
            (rest + ceil(Fraction(twice + 2 * n, 2)), "The trees hold the items too, which is why it is l − 1."),
            (bounds.robust_rs(n, k, lies), "That is robust RS, the upper bound."),
        ],
        setting="a half to round" if twice % 2 else "nothing to round",
    )


def counting_holds(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(8, 14), rng.choice((3, 4)), rng.choice((2, 3))
    trees, needed, least = bounds.error_free(n, k), n * (k - 1) * (lies + 1), examples.holding(n, k, lies)
    short = needed - 2 * trees
    return Exercise(
        f"There are {described(n, k, lies)}. No item is alone, and the trees have {trees} edges. At least how "
        "many more answers do the holds take, rounded up?",
        least,
        "Count the holds needed, take off those from the trees, and divide by the most that one answer gives.",
        labelled(
            ("holds needed", f"{n} × {k - 1} × {lies + 1} = {needed}"),
            ("less the trees'", f"{needed} − 2 × {trees} = {short}"),
            ("more answers", f"{short} at {2 * (k - 1)} each, rounded up: {least}"),
        ),
        [
            (short, "Those are the missing holds. One answer can give several."),
            (short // 2, 'A "same" gives more than 2: it holds both its items against every move.'),
            (ceil(Fraction(needed, 2 * (k - 1))), "The trees give some of the holds already."),
            (ceil(Fraction(needed - trees, 2 * (k - 1))), "An edge of a tree gives two holds, one at each end."),
            *([(least - 1, "It is rounded up: you cannot ask part of a question.")] if short % (2 * (k - 1)) else []),
        ],
    )


def joining_a_loner(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(7, 15), rng.randrange(3, 6), rng.randrange(2, 5)
    company = n - (k - 1)
    least = ceil(Fraction(company * lies, 2))
    return Exercise(
        f"There are {described(n, k, lies)}. Z is alone, and others may be. At least how many answers, "
        "besides the trees, do these holds take?",
        least,
        f"With {k} groups, at most {k - 1} items are alone. How many holds do the others lack?",
        labelled(
            ("items with company", f"{n} − {k - 1} = {company}, at least"),
            ("holds that they lack", f"{company} × {lies} = {company * lies}"),
            ("more answers", f"{company * lies} at 2 each, rounded up: {least}"),
        ),
        [
            (company * lies, "Those are the missing holds. One answer can give two."),
            (ceil(Fraction((n - 1) * lies, 2)), "Z need not be the only one alone, and the others need no holds."),
            (ceil(Fraction(company * (lies + 1), 2)), "The tree has given each item one hold already."),
            *([(least - 1, "It is rounded up: you cannot ask half a question.")] if company * lies % 2 else []),
        ],
    )


def lies_ruled_out(rng: Random) -> Exercise:
    k, lies = rng.choice((2, 3)), rng.randrange(2, 8)
    n = rng.randrange(18, 27)
    budget = theorem_value(n, k, lies) - rng.randint(1, 4)
    return Exercise(
        f"A laboratory runs {budget} tests on {n} items in {k} groups, with k known. What is the least number of "
        "lies for which Theorem 1 says that this is too few?",
        lies,
        "Work out Theorem 1 for one lie. Each further lie adds about n / 2 + 1.",
        f"With {counted(lies - 1, 'lie')}, Theorem 1 is {theorem_value(n, k, lies - 1)}, within {budget}. With "
        f"{lies}:\n\n{theorem_working(n, k, lies)}",
        [
            (lies - 1, f"With so many, Theorem 1 asks only {theorem_value(n, k, lies - 1)}."),
            (lies + 1, "That is too many lies for these tests, but it is not the least such number."),
            (budget - bounds.error_free(n, k), "A lie costs far more than one question: every item needs more holds."),
        ],
    )


def lasting(rng: Random) -> Exercise:
    stubborn, lies = rng.randrange(14, 60), rng.randrange(2, 7)
    return Exercise(
        f"With {lies} lies allowed, stubborn answers would end a game at question {stubborn}. At least how long does "
        "the switcher make it?",
        stubborn + lies,
        "Count the answers before the switch, and then those from the switch on.",
        labelled(
            ("before the switch", f"{stubborn} − 1 = {stubborn - 1}"),
            ("from the switch on", f"{lies} + 1 = {lies + 1}"),
            ("the game", f"{stubborn - 1} + {lies + 1} = {stubborn + lies}"),
        ),
        [
            (stubborn + lies + 1, f"The switch comes in place of answer {stubborn}, and not after it."),
            (stubborn + lies - 1, "The old partition is out only above l."),
            (stubborn + 2 * lies, "The rival is at cost l already, and stays there."),
        ],
    )


def fewest_items_proven(rng: Random) -> Exercise:
    k, lies = rng.randrange(3, 9), rng.randrange(2, 7)
    least = proven_from(k, lies)
    return Exercise(
        f"There are {k} groups, and {lies} lies are allowed. From how many items on is Theorem 1 proven?",
        least,
        "The difference between the two bills must not be negative.",
        f"It takes n ≥ k + (k − 1) × l. Here that is {k} + {k - 1} × {lies} = {least}.",
        [
            (least + 1, "When the two bills are equal, the proof already works."),
            ((k - 1) * lies, "Add k too."),
            (k + k * lies, "It is k − 1 that multiplies l."),
        ],
    )
