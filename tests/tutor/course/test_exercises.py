"""Each exercise is solved again here from its printed text alone, without the engine."""

import re
from fractions import Fraction
from itertools import combinations, count, permutations
from math import ceil, comb
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor import course
from rucc_tui.tutor.course.exercises import SUMS, chance, makers, ulam
from rucc_tui.tutor.course.exercises.exercise import Attempt, Exercise, drawn
from tests import brute
from tests.tutor.course.arithmetic import false_sums

MAKERS = {f"{maker.__module__.rpartition('.')[2]}.{maker.__name__}": maker for each in SUMS.values() for maker in each}


def least(candidates, lies=lambda q: 0):
    return next(q for q in count() if candidates * sum(comb(q, i) for i in range(lies(q) + 1)) <= 2**q)


def rs(n, k, hidden=False):
    return sum(min(earlier, k if hidden else k - 1) for earlier in range(n))


def theorem(n, k, lies):
    return rs(n, k) + ceil(((lies - 1) * n + k) / 2) + lies


def last_two(one, other):
    """The longest game between two survivors with this much room each."""
    return 0 if min(one, other) < 0 else 1 + max(last_two(one - 1, other), last_two(one, other - 1))


class Read:
    """What a student can take from the text of a problem."""

    def __init__(self, text):
        self.text = text
        self.numbers = [int(number.replace(",", "")) for number in re.findall(r"\d+(?:,\d{3})*", text)]
        self.hidden = "k hidden" in text or "not told" in text
        said = re.findall(r"([A-J]) ([=≠]) ([A-J])", text)
        self.answers = [((ord(u) - 65, ord(v) - 65), sign == "=") for u, sign, v in said]
        self.words = [row.split() for row in re.findall(r":   ([01 ]+)", text)]

    @property
    def secret(self):
        groups = re.search(r"[A-J]( [A-J])*( \|( [A-J])+)+", self.text)[0].split("|")
        labels = {item: number for number, group in enumerate(groups) for item in group.split()}
        return [labels[item] for item in sorted(labels)]


def moving_chips(read):
    top, bottom, a, b = read.numbers
    chips = [(0, i < a) for i in range(top)] + [(1, i < b) for i in range(bottom)]
    return sum(cost + (inside != ("I say yes" in read.text)) == 1 for cost, inside in chips)


def rs_on(read):
    labels = read.secret
    return sum(min(group + (group in labels[:item]), max(labels)) for item, group in enumerate(labels))


def find_the_lie(read):
    (secret,) = brute.survivors(4, 2, 1, read.answers)
    return next(number for number, answer in enumerate(read.answers, 1) if brute.cost(secret, [answer]))


def length_of_a_vote(read):
    heard = read.text.splitlines()[-1].split()
    return next(end for end in count(1) if max(map(heard[:end].count, "=≠")) > read.numbers[0])


def holding(read):
    item, host = (ord(name) - 65 for name in re.search(r"hold (.) against a move to the group (.)", read.text).groups())
    moved = read.secret
    assert brute.cost(moved, read.answers) == 0
    moved[item] = moved[host]
    return brute.cost(moved, read.answers)


def exact_mean(read):
    sizes, mean = read.numbers, 0
    for a, b, c in permutations(sizes):  # the order in which the groups are founded
        mean += Fraction(a, a + b + c) * Fraction(b, b + c) * (a + 2 * b + 3 * c - 3)
    return mean


def plan(n, k, lies=0, hidden=False):
    pairs = comb(n, 2)
    if k == 2 and not hidden:
        return ceil((2 * lies + 1) * n / 2) if lies else n - 1
    return (2 * lies + 1) * pairs if hidden else (lies + 1) * pairs - (n // 2 if k == 3 else 1)


def distance(one, other):
    return sum(map(str.__ne__, one, other))


def decoding(read):
    heard = re.search(r"hear ([01 ]+)", read.text)[1].split()
    (secret,) = (number for number, word in enumerate(read.words, 1) if distance(word, heard) <= 1)
    return secret


SOLVED_AGAIN = {
    "ulam.questions_needed": lambda r: least(r.numbers[1]),
    "ulam.numbers_reached": lambda r: max(
        n for n in (2**i + d for i in range(14) for d in (0, 1)) if least(n) <= r.numbers[0]
    ),
    "ulam.lopsided": lambda r: 1 + max(least(r.numbers[2]), least(r.numbers[1] - r.numbers[2])),
    "ulam.moving_chips": moving_chips,
    "ulam.weighing": lambda r: r.numbers[0] * (r.numbers[2] + 1) + r.numbers[1],
    "ulam.volume_one_lie": lambda r: least(r.numbers[1], lambda q: 1),
    "ulam.pelc": lambda r: next(q for q in count(1) if (r.numbers[1] + 1) // 2 * q + r.numbers[1] // 2 <= 2 ** (q - 1)),
    "ulam.ball_size": lambda r: sum(lies.bit_count() <= r.numbers[1] for lies in range(2 ** r.numbers[0])),
    "ulam.volume_two_lies": lambda r: least(r.numbers[1], lambda q: 2),
    "partitions.stirling": lambda r: len(brute.partitions(*r.numbers[-2:])),
    "partitions.still_fitting": lambda r: len(brute.survivors(5, 2, 0, r.answers)),
    "partitions.counting_bound": lambda r: least(
        len(brute.partitions(r.numbers[0], None if r.hidden else r.numbers[1]))
    ),
    "partitions.tracing_rs": rs_on,
    "partitions.worst_case_of_rs": lambda r: rs(*r.numbers, r.hidden),
    "partitions.tree_edges": lambda r: sum(a + b - 1 for a, b in combinations(r.numbers, 2)),
    "lying.cost": lambda r: brute.cost(r.secret, r.answers),
    "lying.find_the_lie": find_the_lie,
    "lying.finishing_a_rival": lambda r: last_two(r.numbers[0] - r.numbers[1], r.numbers[0] - r.numbers[2]),
    "lying.length_of_a_vote": length_of_a_vote,
    "lying.robust_rs": lambda r: (r.numbers[2] + 1) * rs(*r.numbers[:2], r.hidden) + r.numbers[2],
    "lying.holding": holding,
    "lying.shortfall": lambda r: Fraction((r.numbers[2] - 1) * sum(r.numbers[:2]), 2) + 1,
    "lying.theorem_1": lambda r: theorem(*r.numbers[:3]),
    "lying.gap": lambda r: (r.numbers[2] + 1) * rs(*r.numbers[:2]) + r.numbers[2] - theorem(*r.numbers[:3]),
    "lying.best_lower_bound": lambda r: max(theorem(*r.numbers[:3]), least(r.numbers[5], lambda q: 1)),
    "lying.one_pair": lambda r: (comb(r.numbers[0], 2) - 2) * (r.numbers[2] + 1) + last_two(r.numbers[2], r.numbers[2]),
    "chance.founded_first": lambda r: Fraction(r.numbers[3], r.numbers[3] + r.numbers[4]),
    "chance.exact_mean": exact_mean,
    "chance.bound_on_the_mean": lambda r: (
        (r.numbers[2] + 1) * (r.numbers[0] * (r.numbers[1] + 1) // 2 - r.numbers[1]) + r.numbers[2]
    ),
    "plans.parallel_rs": rs_on,
    "plans.without_lies": lambda r: plan(*r.numbers, hidden=r.hidden),
    "plans.with_lies": lambda r: plan(*r.numbers),
    "codes.lies_survived": lambda r: (min(distance(*two) for two in combinations(r.words, 2)) - 1) // 2,
    "codes.decoding": decoding,
    "codes.with_a_fraction": lambda r: least(r.numbers[0], lambda q: q // r.numbers[2]),
}


@pytest.mark.parametrize("name", MAKERS)
def test_the_answer_the_working_and_the_feedback_are_right(name):
    exercises = [drawn(MAKERS[name], Random(seed)) for seed in range(40)]
    assert len({exercise.problem for exercise in exercises}) >= 6
    for exercise in exercises:
        assert exercise.answer == SOLVED_AGAIN[name](Read(exercise.problem)), exercise.problem
        assert exercise.check(str(exercise.answer)).right
        assert not false_sums("\n\n".join([exercise.problem, exercise.solution, *(text for _, text in exercise.slips)]))
        mistakes = {slip for slip, _ in exercise.slips} - {exercise.answer}
        assert len(mistakes) >= 2, exercise.problem
        for mistake in mistakes:
            right, text = exercise.check(str(mistake))
            assert not right
            assert (mistake, text) in exercise.slips


def test_a_why_has_one_right_choice_in_any_place_and_its_length_is_no_clue():
    longest = []
    for lesson in map(course.lesson, course.LESSON_IDS):
        for maker in makers(lesson)[-len(lesson.whys) :]:
            exercises = [maker(Random(seed)) for seed in range(20)]
            assert {exercise.answer for exercise in exercises} == {1, 2, 3}
            (right,) = {exercise.choices[exercise.answer - 1] for exercise in exercises}
            feedback = [exercises[0].check(reply) for reply in "123"]
            assert sorted(each.right for each in feedback) == [False, False, True]
            assert len({each.text for each in feedback}) == 3
            longest.append(right == max(exercises[0].choices, key=len))
    assert sum(longest) <= len(longest) / 2


def exercise_with(answer):
    return Exercise("", "", answer, "Think.", "", [(5, "Five is the lower bound.")])


@pytest.mark.parametrize(
    ("answer", "right", "wrong"),
    [
        (1024, ["1024", " 1,024 ", "1024.0", "2048 / 2"], ["1024.04", "1.024", "-1024"]),
        (Fraction(7, 2), ["3.5", "3,5", "7/2", "14/4"], ["3", "4", "3.4"]),
        (Fraction(3, 7), ["3/7", "0.43", ".429"], ["0.4286666", "0.42", "0", "0.4", "2/5"]),
    ],
)
def test_a_reply_may_be_written_in_any_usual_way(answer, right, wrong):
    assert [reply for reply in right + wrong if exercise_with(answer).check(reply).right] == right


def test_an_unforeseen_mistake_gets_a_direction_and_the_hint():
    texts = [exercise_with(7).check(reply).text for reply in ("5", "6", "8")]
    assert texts == ["Five is the lower bound.", "Too low. Think.", "Too high. Think."]


@given(st.text() | st.text("0123456789/.,- e"))
def test_any_reply_is_judged_or_refused(reply):
    try:
        feedback = drawn(chance.founded_first, Random(0)).check(reply)
    except GameError:
        return
    assert feedback.text
    assert re.search("[0-9]", reply)


def test_an_exercise_counts_only_without_its_solution_in_view():
    attempt = Attempt(ulam.weighing, Random(1))
    first = attempt.exercise
    attempt.help()
    assert (attempt.hinted, attempt.revealed) == (True, False)
    attempt.help()
    attempt.reply(str(first.answer))
    assert (attempt.revealed, attempt.solved) == (True, False)
    attempt.renew()
    assert attempt.exercise.problem != first.problem
    attempt.reply(str(attempt.exercise.answer))
    attempt.renew()
    assert attempt.solved
