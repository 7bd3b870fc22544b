"""Exercises on partitions with lies: costs, votes and robust RS."""

from itertools import combinations
from random import Random

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.partition import Partition, draw, lettered, together
from rucc_tui.engine.script import Scripted, vote
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer, labelled, said
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.partitions import mode, rs_working


def described(n: int, k: int, lies: int) -> str:
    return f"{n} items in {k} groups, with {counted(lies, 'lie')} allowed"


def laid_out(answers: list[Answer]) -> str:
    cells = [said(*answer) for answer in answers]
    return "\n".join("    " + "    ".join(cells[start : start + 7]) for start in range(0, len(cells), 7))


def in_words(answers: list[Answer]) -> str:
    return listed(said(*answer) for answer in answers) if answers else "none"


def true_of(secret: Partition, count: int, rng: Random) -> list[Answer]:
    return [(pair, together(secret, pair)) for pair in rng.sample(list(combinations(range(len(secret)), 2)), count)]


def cost(rng: Random) -> Exercise:
    partition = draw(5, 2, rng, (3, 2))
    false = rng.sample(range(9), rng.randint(2, 7))
    answers = [(pair, same != (place in false)) for place, (pair, same) in enumerate(true_of(partition, 9, rng))]
    answers.append(rng.choice(answers))
    against = [answer for answer in answers if examples.cost(partition, [answer])]
    apart, within = ([answer for answer in against if answer[1] == same] for same in (True, False))
    return Exercise(
        f"What is the cost of {lettered(partition)} after these answers?\n\n{laid_out(answers)}",
        len(against),
        "Take the answers one at a time, and ask whether each would be true of this partition.",
        f'"Same" across groups: {in_words(apart)}. "Different" within a group: {in_words(within)}. The cost is '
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
        answers, lie = true_of(secret, 6, rng), rng.randrange(6)
        answers[lie] = answers[lie][0], not answers[lie][1]
        if examples.by_cost(4, 2, answers)[1][1] > 1:
            break
    pair = answers[lie][0]
    others = [item for item in range(4) if item not in pair]
    loops = {other: [one for one in answers if set(one[0]) <= {*pair, other}] for other in others}

    def alibi(answer: Answer) -> str:
        loop = next(loop for loop in loops.values() if answer not in loop)
        return f"Even without {said(*answer)}, these cannot all be true with two groups: {in_words(loop)}."

    cells = [f"{number}. {said(*answer)}" for number, answer in enumerate(answers, 1)]
    return Exercise(
        "Four items are in two groups, and one answer is a lie. What is its number?\n\n"
        f"    {'     '.join(cells[:3])}\n    {'     '.join(cells[3:])}",
        lie + 1,
        'Look for loops of three with an odd count of "different". The lie is on all of them.',
        f'Two loops have an odd count of "different". One is {in_words(loops[others[0]])}. The other is '
        f"{in_words(loops[others[1]])}. They share only {said(*answers[lie])}, and the rest fit {lettered(secret)}.",
        [(number, alibi(answer)) for number, answer in enumerate(answers, 1) if number != lie + 1],
    )


def finishing_a_rival(rng: Random) -> Exercise:
    lies = rng.randrange(3, 8)
    first, second = sorted(rng.sample(range(lies + 1), 2))
    one, other = lies - first, lies - second
    return Exercise(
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
    lies, truth = rng.randrange(2, 7), rng.random() < 0.5
    told = rng.sample(range(lies + 2), rng.randrange(1, lies))
    answers = [truth != (i in told) for i in range(2 * lies + 2)]
    ballot, length = Scripted(vote("the pair", lies)), 0
    while ballot.ask():
        ballot.hear("the pair", answers[length])
        length += 1
    return Exercise(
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
        f"There are {described(n, k, lies)} and {mode(hidden)}. What is the worst case of robust RS?",
        total,
        "Count the votes, as RS would. Then count the true answers and the lies apart.",
        labelled(
            ("votes", rs_working(n, k, hidden)),
            ("true answers", f"{lies + 1} × {plain} = {total - lies}"),
            ("with the lies", f"{total - lies} + {lies} = {total}"),
        ),
        [
            (total - lies, "Those are the true answers. Each lie takes a question too."),
            ((2 * lies + 1) * plain, "That lets me tell all my lies in every vote. They are for the whole game."),
            (lies * plain + lies, "A vote needs l + 1 answers that agree, since l could all be lies."),
            (bounds.robust_rs(n, k, lies, not hidden), f"That is with {mode(not hidden)}."),
            (plain, "That is RS without lies. Each of those questions is now a vote."),
        ],
        setting=mode(hidden),
    )


def lies_afforded(rng: Random) -> Exercise:
    n, k, lies = rng.randrange(6, 13), rng.randrange(2, 5), rng.randrange(2, 6)
    plain = bounds.error_free(n, k)
    budget = bounds.robust_rs(n, k, lies + 1) - rng.randint(1, lies + 1)
    return Exercise(
        f"You can afford {budget} questions for {n} items in {k} groups, with k known. How many lies can robust RS "
        "be sure to survive?",
        lies,
        "Find the worst case of RS first. Each lie adds that many questions, and one more.",
        f"RS takes {rs_working(n, k)}. With {lies} lies that becomes {lies + 1} × {plain} + {lies} = "
        f"{bounds.robust_rs(n, k, lies)}. One more would take {bounds.robust_rs(n, k, lies + 1)}.",
        [
            (lies + 1, "That pays for the true answers. Each lie takes a question too."),
            (lies + 2, "That is about the length of a vote, which is l + 1."),
            (budget - plain, "A lie that may be told makes every vote longer."),
        ],
    )


def least_lies(rng: Random) -> Exercise:
    wanted, least = rng.randint(1, 5), 0
    while least != wanted:
        answers = sorted((pair, rng.random() < 0.5) for pair in rng.choices(list(combinations(range(3), 2)), k=12))
        rows = examples.by_cost(3, 2, answers)
        least = rows[0][1]
    (best, least), (_, second), (_, most) = rows
    costs = ", ".join(f"{lettered(one)} has {cost}" for one, cost in rows)
    return Exercise(
        f"For what least l are these answers about A, B and C (l, 2)-consistent?\n\n{laid_out(answers)}",
        least,
        "There are three partitions into two groups. Price each.",
        f"The costs: {costs}. So {lettered(best)} survives from l = {least}.",
        [
            (second, "One survivor is enough, and there is a cheaper one."),
            (most, "That is the dearest partition. One survivor is enough."),
            (least + 1, "A partition survives when its cost equals l."),
            (len(answers), "That is all the answers. Count those that the best partition contradicts."),
        ],
    )
