"""Exercises on partitions with lies: costs, robust RS, Theorem 1 and the gap between the two."""

from fractions import Fraction
from itertools import combinations
from math import ceil, comb
from random import Random

from rucc_tui.engine.rucc import bounds, counting
from rucc_tui.engine.rucc.partition import Partition, draw, groups, lettered, together
from rucc_tui.engine.script import Scripted, vote
from rucc_tui.engine.volume import ball
from rucc_tui.play.games.items import letter
from rucc_tui.play.text import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer, said, shown
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.partitions import mode, rs_working
from rucc_tui.tutor.course.exercises.ulam import fitting


def _board(n: int, k: int, lies: int) -> str:
    return f"{n} items in {k} groups, with {counted(lies, 'lie')} allowed"


def _figure(answers: list[Answer]) -> str:
    cells = [said(*answer) for answer in answers]
    return "\n".join("    " + "    ".join(cells[start : start + 7]) for start in range(0, len(cells), 7))


def _in_words(answers: list[Answer]) -> str:
    return listed(said(*answer) for answer in answers) if answers else "none"


def _true_of(secret: Partition, count: int, rng: Random) -> list[Answer]:
    return [(pair, together(secret, pair)) for pair in rng.sample(list(combinations(range(len(secret)), 2)), count)]


def cost(rng: Random) -> Exercise:
    partition = draw(5, 2, rng, (3, 2))
    answers = [(pair, same != (rng.random() < 0.4)) for pair, same in _true_of(partition, 6, rng)]
    answers.append(rng.choice(answers))
    against = [answer for answer in answers if examples.cost(partition, [answer])]
    apart, within = ([answer for answer in against if answer[1] == same] for same in (True, False))
    return Exercise(
        "Price a partition",
        f"What is the cost of {lettered(partition)} after these answers?\n\n{_figure(answers)}",
        len(against),
        "Take the answers one at a time, and ask whether each would be true of this partition.",
        f'"Same" across groups: {_in_words(apart)}. "Different" within a group: {_in_words(within)}. The cost is '
        f"{len(apart)} + {len(within)} = {len(against)}.",
        [
            (len(set(against)), "One answer was given twice, and it counts each time."),
            (len(apart), 'Count also each "different" between two items of one group.'),
            (len(within), 'Count also each "same" between items of different groups.'),
            (len(answers) - len(against), "That many answers agree with it. The cost counts the others."),
        ],
    )


def find_the_lie(rng: Random) -> Exercise:
    while True:
        secret = draw(4, 2, rng)
        answers, lie = _true_of(secret, 6, rng), rng.randrange(6)
        answers[lie] = answers[lie][0], not answers[lie][1]
        if examples.by_cost(4, 2, answers)[1][1] > 1:
            break
    pair = answers[lie][0]
    others = [item for item in range(4) if item not in pair]
    loops = {other: [one for one in answers if set(one[0]) <= {*pair, other}] for other in others}

    def alibi(answer: Answer) -> str:
        loop = next(loop for loop in loops.values() if answer not in loop)
        return f"Even without {said(*answer)}, these cannot all be true with two groups: {_in_words(loop)}."

    cells = [f"{number}. {said(*answer)}" for number, answer in enumerate(answers, 1)]
    return Exercise(
        "Find the lie",
        "Four items are in two groups, and one answer is a lie. What is its number?\n\n"
        f"    {'     '.join(cells[:3])}\n    {'     '.join(cells[3:])}",
        lie + 1,
        'Look for loops of three with an odd count of "different". The lie is on all of them.',
        f'Two loops have an odd count of "different". One is {_in_words(loops[others[0]])}. The other is '
        f"{_in_words(loops[others[1]])}. They share only {said(*answers[lie])}, and the rest fit {lettered(secret)}.",
        [(number, alibi(answer)) for number, answer in enumerate(answers, 1) if number != lie + 1],
    )


def finishing_a_rival(rng: Random) -> Exercise:
    lies = rng.randrange(3, 8)
    first, second = sorted(rng.sample(range(lies + 1), 2))
    one, other = lies - first, lies - second
    return Exercise(
        "The last rival",
        f"{lies} lies are allowed. Two partitions survive, with costs {first} and {second}. You keep asking about a "
        "pair on which they disagree. How many more questions is your worst case?",
        one + other + 1,
        "Each answer adds 1 to one of the two costs. How long can I keep both within the limit?",
        f"Each answer adds 1 to one cost. I can raise the first {counted(one, 'time')} and the second "
        f"{counted(other, 'time')} with both still alive. The next answer ends it: "
        f"{one} + {other} + 1 = {one + other + 1}.",
        [
            (other + 1, "That is if I always side with the cheaper one. I can take turns."),
            (one + 1, "That is if I always side with the dearer one. I can take turns."),
            (one + other, f"Then both can have cost {lies}, and both still survive."),
            (one + other + 2, "Only one of them has to go. The other is the secret."),
            (2 * lies + 1, "That is from costs of 0. Some of the room is used up already."),
        ],
    )


def length_of_a_vote(rng: Random) -> Exercise:
    lies, truth = rng.randrange(2, 5), rng.random() < 0.5
    told = rng.sample(range(lies + 2), rng.randrange(1, lies))
    answers = [truth != (i in told) for i in range(2 * lies + 2)]
    ballot, length = Scripted(vote("the pair", lies)), 0
    while ballot.ask():
        ballot.hear("the pair", answers[length])
        length += 1
    return Exercise(
        "Take a vote",
        f'{lies} lies are allowed. If you kept asking about one pair you would hear this, with = for "same" and ≠ for '
        f'"different". After how many answers does the vote stop?\n\n    {"  ".join("≠="[same] for same in answers)}',
        length,
        "Keep two counts, and stop when either is more than the lies allowed.",
        f"The vote needs {lies} + 1 = {lies + 1} answers that agree. Answer {length} is the last of those, with "
        f"{length - lies - 1} against it on the way.",
        [
            (lies + 1, f"The first {lies + 1} answers do not all agree."),
            (2 * lies + 1, "That is the longest that a vote can be. This one is decided sooner."),
            (length - 1, f"By then only {lies} agree, and they could all be lies."),
            (len(answers), f"You can stop as soon as {lies + 1} agree. They need not be in a row."),
        ],
    )


def robust_rs(rng: Random) -> Exercise:
    n, k, lies, hidden = rng.randrange(7, 21), rng.randrange(3, 6), rng.randrange(1, 5), rng.random() < 0.4
    plain, total = bounds.error_free(n, k, hidden), bounds.robust_rs(n, k, lies, hidden)
    return Exercise(
        "The worst case of robust RS",
        f"There are {_board(n, k, lies)} and {mode(hidden)}. What is the worst case of robust RS?",
        total,
        "Count the votes, as RS would. Then count the true answers and the lies apart.",
        f"RS takes up to {rs_working(n, k, hidden)} votes. Each has {lies + 1} true answers, and the game adds "
        f"{counted(lies, 'lie')}: {lies + 1} × {plain} + {lies} = {total}.",
        [
            (total - lies, "Those are the true answers. Each lie takes a question too."),
            ((2 * lies + 1) * plain, "That lets me tell all my lies in every vote. They are for the whole game."),
            (lies * plain + lies, "A vote needs l + 1 answers that agree, since l could all be lies."),
            (bounds.robust_rs(n, k, lies, not hidden), f"That is with {mode(not hidden)}."),
            (plain, "That is RS without lies. Each of those questions is now a vote."),
        ],
    )


def holding(rng: Random) -> Exercise:
    secret, item = draw(6, 3, rng, (2, 2, 2)), rng.randrange(6)
    target = rng.choice([group for group in range(3) if group != secret[item]])
    pool = _true_of(secret, 15, rng)
    own = [answer for answer in pool if item in answer[0]]
    answers = sorted([*rng.sample(own, 4), *rng.sample(own, 2), *[one for one in pool if one not in own][:4]])
    held, name = examples.holders(secret, answers, item, target), letter(item)
    return Exercise(
        "How firmly is it held?",
        f"These answers all fit {lettered(secret)}. How many of them hold {name} against a move to the group "
        f"{' '.join(map(letter, groups(secret)[target]))}?\n\n{_figure(answers)}",
        len(held),
        f"Move {name} there in your head, and count the answers that turn false.",
        f"The move would contradict {_in_words(held)}. That makes {len(held)}.",
        [
            (sum(not same for _, same in held), f'A "same" between {name} and its own group holds it too.'),
            (
                sum(item in pair for pair, _ in answers),
                f'A "different" with the third group stays true if {name} moves.',
            ),
            (len(set(held)), "A repeated answer counts each time."),
        ],
    )


def shortfall(rng: Random) -> Exercise:
    a, b, lies = rng.randrange(2, 8), rng.randrange(2, 8), rng.randrange(1, 5)
    b += (a + b) % 2
    m = a + b
    needed = (lies + 1) * m // 2
    return Exercise(
        "The shortfall",
        f"Two groups have {a} and {b} items, and {counted(lies, 'lie')} may be told. What is their shortfall: the "
        "answers that they need, beyond their tree, to hold every item?",
        needed - (m - 1),
        "Count the ends that the items need. An answer has two ends, and the tree gives some answers already.",
        f"The {m} items need {m} × {lies + 1} = {2 * needed} ends, which is {needed} answers. The tree has {m - 1}, so "
        f"the shortfall is {needed} − {m - 1} = {needed - m + 1}.",
        [
            (needed, "That is all the answers that they need. The tree gives some of them."),
            (needed - m, f"A tree on {m} items has only {m - 1} edges."),
            (2 * needed - (m - 1), "An answer has two ends, so it holds two items at once."),
            (2 * (needed - m + 1), "That is the shortfall in ends. Each answer has two."),
            (lies * m // 2 - (m - 1), "Each item must be held l + 1 times, since a rival with cost l survives."),
        ],
    )


def _theorem_working(n: int, k: int, lies: int) -> str:
    half, middle = Fraction((lies - 1) * n + k, 2), examples.holding(n, k, lies)
    return (
        f"    find the groups    {rs_working(n, k)}\n"
        f"    hold the items     ({lies - 1} × {n} + {k}) / 2 = {shown(half)}"
        f"{f', so {middle}' if half != middle else ''}\n"
        f"    Theorem 1          {bounds.error_free(n, k)} + {middle} + {lies} = {_theorem(n, k, lies)}"
    )


def _theorem(n: int, k: int, lies: int) -> int:
    return bounds.error_free(n, k) + examples.holding(n, k, lies) + lies


def theorem_1(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(8, 21), rng.randrange(2, 6), rng.randrange(1, 5)
    total, twice = _theorem(n, k, lies), (lies - 1) * n + k
    rest = total - examples.holding(n, k, lies)
    return Exercise(
        "Theorem 1",
        f"There are {_board(n, k, lies)}. How many questions does Theorem 1 say that you need?",
        total,
        "Three bills: the trees, half of the shortfalls around the circle, and the switch.",
        _theorem_working(n, k, lies),
        [
            *([(total - 1, "The middle term is rounded up: you cannot ask half a question.")] if twice % 2 else []),
            *([(total - Fraction(1, 2), "Questions are whole, so that is rounded up.")] if twice % 2 else []),
            (total - lies, "The third bill is missing: the switch adds l."),
            (rest, "The second bill is missing: every item must be held in place."),
            (rest + twice, "Halve the middle term, since one answer can help two pairs of groups."),
            (rest + ceil(Fraction(twice + 2 * n, 2)), "The trees hold the items too, which is why it is l − 1."),
            (bounds.robust_rs(n, k, lies), "That is robust RS, the upper bound."),
        ],
    )


def gap(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(8, 21), rng.randrange(3, 6), rng.randrange(1, 4)
    lower, upper, plain = _theorem(n, k, lies), bounds.robust_rs(n, k, lies), bounds.error_free(n, k)
    return Exercise(
        "Measure the gap",
        f"There are {_board(n, k, lies)} and k known. By how much does robust RS exceed Theorem 1?",
        upper - lower,
        f"Both start from the value without lies, which is {plain}.",
        f"{_theorem_working(n, k, lies)}\n    robust RS          {lies + 1} × {plain} + {lies} = {upper}\n\n"
        f"The gap is {upper} − {lower} = {upper - lower}.",
        [
            (upper, "That is robust RS. Now take off Theorem 1."),
            (lower, "That is Theorem 1. Now take it from robust RS."),
            (upper - lower + lies, "Both bounds end in + l. Did you leave it out of Theorem 1?"),
            (upper - lower - lies, "Both bounds end in + l. Did you leave it out of robust RS?"),
            (lies * plain, "The middle term of Theorem 1 is missing."),
        ],
    )


def best_lower_bound(rng: Random) -> Exercise:
    n, k = rng.choice([(n, 2) for n in range(5, 11)] + [(n, 3) for n in range(5, 9)])
    count, volume, theorem = counting.stirling(n, k), bounds.volume(n, k, 1), _theorem(n, k, 1)
    working = fitting((volume - 1, volume), lambda q: f"{count} × {q + 1}", lambda q: count * ball(q, 1))
    return Exercise(
        "The better lower bound",
        f"There are {_board(n, k, 1)}, and S({n}, {k}) = {count}. Work out Theorem 1 and the volume bound. What is "
        "the best lower bound on V that they give?",
        max(volume, theorem),
        f"For the volume bound, {count} × (q + 1) must fit in 2^q. Both bounds are true.",
        f"{_theorem_working(n, k, 1)}\n\n{working}\n\nThe larger of {theorem} and {volume} is {max(volume, theorem)}.",
        [
            (min(volume, theorem), "That is one of the two. Both are true, so the larger one says more."),
            (volume + theorem, "Lower bounds do not add up: the same questions may serve both."),
            (bounds.robust_rs(n, k, 1), "That is robust RS, the upper bound."),
        ],
    )


def one_pair(rng: Random) -> Exercise:
    n, lies = rng.randrange(5, 10), rng.randrange(1, 4)
    chips, total = comb(n, 2), bounds.robust_rs(n, n - 1, lies)
    return Exercise(
        "A value by hand",
        f"There are {_board(n, n - 1, lies)} and k known. What is V?",
        total,
        'A candidate is one pair, and each "different" pushes down only that one.',
        f"There are C({n}, 2) = {chips} chips. Pushing out all but two takes {lies + 1} questions each, and the last "
        f"two take {2 * lies + 1} between them: {chips - 2} × {lies + 1} + {2 * lies + 1} = {total}. Robust RS never "
        "needs more.",
        [
            (_theorem(n, n - 1, lies), "That is Theorem 1. Here a better adversary forces more."),
            (total - lies, "At the end the adversary can still change sides, which adds l."),
            (chips * (lies + 1), "The last chip stays on the board."),
            (chips - 1, "That is without lies. A chip now survives l pushes."),
        ],
    )
