"""Exercises on finishing one item, and on confirming items in pairs."""

from math import comb
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import labelled
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.lying import described, in_words, laid_out


def counting_against(rng: Random) -> Exercise:
    group, wanted = rng.randrange(3), rng.randint(1, 6)
    heard: list[examples.Answer] = []
    while examples.counts_against(3, heard)[group] != wanted:
        heard = [((rng.randrange(3), 3), rng.random() < 0.5) for _ in range(7)]
    refusals = heard.count(((group, 3), False))
    name = letter(group)
    return Exercise(
        f"The founders are A, B and C. After these answers, what is the count against D joining {name}?\n\n"
        + laid_out(heard),
        wanted,
        f"Suppose that D is with {name}. Which answers would be lies?",
        labelled(
            (f'"different" with {name}', str(refusals)),
            ('"same" with another', str(wanted - refusals)),
            ("the count", f"{refusals} + {wanted - refusals} = {wanted}"),
        ),
        [
            (refusals, 'A "same" with another founder counts against this group too.'),
            (wanted - refusals, f'A "different" with {name} counts too.'),
            (len(heard) - wanted, "That many answers fit. Count the others."),
            (len(heard), "That is all the answers. Some of them fit."),
        ],
    )


def placing(rng: Random) -> Exercise:
    k, lies = rng.choice((3, 4, 5)), rng.choice((1, 2, 3, 4))
    home = rng.randrange(k - 1)
    heard = examples.finished(k, lies, home, false=[home + 1])  # the first answer about its own group is the lie
    given, name = heard[: home + 1], letter(k)
    more = len(heard) - len(given)
    return Exercise(
        f"The {k} groups have founders A to {letter(k - 1)}, and l = {lies}. So far {name} has heard "
        f"{in_words(given)}. But it belongs with {letter(home)}, and no more lies come. How many more questions "
        "does it take to finish it?",
        more,
        "Keep a count for each group, and go one question at a time.",
        f"It hears {in_words(heard[len(given) :])}. Then each other group has {lies + 1} against it.",
        [
            (len(heard), "That counts the answers so far, too."),
            (lies + 1, f"It does not know to ask {letter(home)} yet: another group has fewer against it."),
            (more + 1, 'By the first "same", each other group has a "different" against it, and those count too.'),
        ],
    )


def finishing_cost(rng: Random) -> Exercise:
    k, lies = rng.randrange(4, 9), rng.randrange(3, 7)
    told = rng.randrange(1, lies)
    total = k - 1 + lies + told * (k - 1)
    return Exercise(
        f"There are {k} sure founders, and l = {lies}. The responder tells {counted(told, 'lie')} about one item. At "
        "most how many questions does it take to finish that item?",
        total,
        "Count the three kinds of answer apart.",
        labelled(
            ("the lies", str(told)),
            ("the last wrong group", f"{lies} + 1 = {lies + 1}"),
            ("the other wrong groups", f"{k - 2} × {told + 1} = {(k - 2) * (told + 1)}"),
            ("in all", f"{told} + {lies + 1} + {(k - 2) * (told + 1)} = {total}"),
        ),
        [
            (total - told, "The lies are questions too."),
            (total + told + 1, "The last wrong group is counted apart, which leaves k − 2."),
            (k - 1 + lies + told, "A lie also lets each wrong group be asked once more."),
        ],
    )


def sweeping(rng: Random) -> Exercise:
    # With 4 groups and 3 lies, counting the founders as ordinary items would happen to give the right answer.
    n, (k, lies) = rng.randrange(10, 27), rng.choice(((3, 2), (3, 3), (4, 2), (5, 2), (5, 3)))
    total = bounds.sweep_and_confirm(n, k, lies)
    terms = (lies + 1) * comb(k, 2), (n - k) * (k - 1 + lies), lies * (k - 1)
    return Exercise(
        f"What is its worst case for {described(n, k, lies)}?",
        total,
        f"The {k} founders make C({k}, 2) pairs, and there are {n - k} other items.",
        labelled(
            ("the founders", f"{lies + 1} × {comb(k, 2)} = {terms[0]}"),
            ("the other items", f"{n - k} × ({k - 1} + {lies}) = {terms[1]}"),
            ("the lies", f"{lies} × {k - 1} = {terms[2]}"),
            ("in all", f"{' + '.join(map(str, terms))} = {total}, where robust RS has {bounds.robust_rs(n, k, lies)}"),
        ),
        [
            (total - terms[2], "That is when no lie is told."),
            (total - lies * comb(k, 2), "Founders must be parted l + 1 times."),
            (total + k * (k - 1 + lies), "The founders are not among the other items."),
        ],
    )


def leftovers(rng: Random) -> Exercise:
    lies, full = rng.choice((2, 3)), rng.randrange(2, 7)
    left = rng.randint(1, lies)
    terms = full * comb(lies + 1, 2), comb(left, 2), left * (lies - left + 1)
    items, total = full * (lies + 1) + left, sum(terms)
    return Exercise(
        f"Passes put {items} items into one group, and l = {lies}. No lie is told. How many questions does it take to "
        "confirm them all?",
        total,
        f"Every {lies + 1} items in a row become one another's partners. Who is left?",
        labelled(
            (f"{full} sets of {lies + 1} partners", f"{full} × {comb(lies + 1, 2)} = {terms[0]}"),
            (f"{left} left over, among themselves", str(terms[1])),
            ("and with the founder", f"{left} × {lies - left + 1} = {terms[2]}"),
            ("in all", f"{' + '.join(map(str, terms))} = {total}"),
        ),
        [
            (items * lies, 'That confirms each item alone. One "same" serves two.'),
            (terms[0], f"That leaves {counted(left, 'item')} unconfirmed."),
            (terms[0] + terms[1], "The leftovers still lack partners, and ask the founder."),
        ],
    )
