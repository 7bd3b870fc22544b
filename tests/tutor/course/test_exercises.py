"""Each exercise is solved again here from its printed text alone, without the engine."""

import re
from fractions import Fraction
from functools import cache
from itertools import combinations, count, permutations
from math import ceil, comb, log2
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.bounds import confirm_in_pairs, repaired_theorem_1
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.sums import worked_out
from rucc_tui.tutor.course.task import drawn
from rucc_tui.tutor.course.tasks import TASKS
from tests import brute
from tests.tutor.course.arithmetic import false_sums

MAKERS = {
    f"{maker.__module__.rpartition('.')[2]}.{maker.__name__}": maker
    for maker in TASKS.values()
    if ".exercises." in maker.__module__
}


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


def most(fits):
    return next(number for number in count(1) if not fits(number + 1))


def strings_leading_to_a_top_chip(q):
    return sum(lies.bit_count() <= 1 for lies in range(2**q))


def counting_holds(read):
    n, k, lies, edges = read.numbers
    assert edges == rs(n, k)
    return next(more for more in count() if 2 * edges + 2 * (k - 1) * more >= n * (k - 1) * (lies + 1))


def minimax(read):
    return 1 + min(max(read.numbers[row : row + 2]) for row in (0, 2, 4))


def sweeping(n, k, lies):
    return sum((lies + 1) * earlier if earlier < k else k - 1 + lies for earlier in range(n)) + lies * (k - 1)


def against(group, answers):
    """How many of one item's answers would be lies if it were in this group."""
    return sum((founder == group) != same for (founder, _), same in answers)


def placing(read):
    (k, lies), home = read.numbers, ord(re.search("belongs with (.)", read.text)[1]) - 65
    heard = list(read.answers)
    assert against(home, heard) == 1
    while sum(against(group, heard) <= lies for group in range(k)) > 1:
        lowest = min(range(k), key=lambda group: against(group, heard))
        heard.append(((lowest, k), lowest == home))
    return len(heard) - len(read.answers)


def longest_finish(k, lies, told):
    """Over every group that the item could be in, and every placing of the lies."""

    @cache
    def longest(counts, home, left):
        if sum(count <= lies for count in counts) == 1:
            return 0
        asked = counts.index(min(counts))

        def after(lie):
            same = (asked == home) != lie
            return longest(tuple(c + ((g == asked) != same) for g, c in enumerate(counts)), home, left - lie)

        return 1 + max(after(False), after(True) if left else 0)

    return max(longest((0,) * k, home, told) for home in range(k))


def leftovers(read):
    items, lies = read.numbers
    lacking, asked = [], 0
    for _ in range(items):
        asked += len(lacking)
        lacking = [count for count in [*(count - 1 for count in lacking), lies - len(lacking)] if count]
    return asked + sum(lacking)


def growing_apart(read):
    n, k, lies, apart, larger = read.numbers
    assert apart == confirm_in_pairs(n, k, lies) - proven_theorem(n, k, lies)
    return confirm_in_pairs(larger, k, lies) - proven_theorem(larger, k, lies)


def long_plans(read):
    q, _, one_in = read.numbers[:3]
    entropy = Fraction(re.search(r"as (0\.\d+)", read.text)[1])
    assert abs(log2(comb(100_000, 100_000 // one_in)) / 100_000 - entropy) < 0.005
    return q * (1 - entropy)


def weighted(read):
    """The answers that a table of w+ and w− stands for."""
    names, plus, minus = (
        re.search(rf"{row} +(.+)", read.text)[1].split() for row in ("uv ", r"w\+\(uv\)", r"w−\(uv\)")
    )
    pairs = [(ord(u) - 65, ord(v) - 65) for u, v in names]
    rows = ((True, plus), (False, minus))
    return [(pair, same) for same, row in rows for pair, w in zip(pairs, row, strict=True) for _ in range(int(w))]


def weights(read):
    item = ord(re.search(r"about (.)\?", read.text)[1]) - 65
    return sum(item in pair and not same for pair, same in weighted(read))


def inseparable(read):
    assert not any(same for _, same in read.answers)
    colourings = brute.survivors(6, 2, 0, read.answers)
    return sum(all(one[u] == one[v] for one in colourings) for u, v in brute.pairs(6))


def pseudocode(read):
    made = list(dict.fromkeys(read.secret))
    return sum(map(made.index, read.secret))


def proven_theorem(n, k, lies):
    assert n >= k + (k - 1) * lies
    return theorem(n, k, lies)


def joining_a_loner(read):
    n, k, lies = read.numbers
    more = next(more for more in count() if 2 * more >= (n - k + 1) * lies)
    assert repaired_theorem_1(n, k, lies) == min(rs(n, k) + more + lies, theorem(n, k, lies))
    return more


def still_open(read):
    n, k, lies, _, by_theorem, robust, clique, paired, volume = read.numbers
    assert n >= k + (k - 1) * lies
    assert (by_theorem, robust) == (theorem(n, k, lies), (lies + 1) * rs(n, k) + lies)
    assert (clique, paired) == ((lies + 1) * comb(k + 1, 2) + n - k - 2, confirm_in_pairs(n, k, lies))
    return len(range(max(by_theorem, clique, volume), min(robust, paired) + 1))


def best_lower_bound(read):
    n, k, lies, *_ = read.numbers
    clique = (comb(k + 1, 2) - 2) * (lies + 1) + last_two(lies, lies) + n - (k + 1)
    assert n >= k + (k - 1) * lies or clique > theorem(n, k, lies)
    return max(theorem(n, k, lies), clique)


def between_two(read):
    a, b = read.numbers
    places = list(combinations(range(a + b), a))
    return Fraction(sum(b if 0 in chosen else a for chosen in places), len(places))


SOLVED_AGAIN = {
    "ulam.strings_of_a_chip": lambda r: strings_leading_to_a_top_chip(r.numbers[0]),
    "ulam.uneven_start": lambda r: min(
        max(top * r.numbers[1] + r.numbers[0] - top for top in (asked, r.numbers[0] - asked))
        for asked in range(r.numbers[0])
    ),
    "ulam.most_numbers": lambda r: most(lambda n: least(n, lambda q: 1 + ("twice" in r.text)) <= r.numbers[0]),
    "ulam.translating": lambda r: 43 + 3 * (r.numbers[2] - 6),
    "partitions.items_afforded": lambda r: most(lambda n: rs(n, r.numbers[1]) <= r.numbers[0]),
    "lying.lies_afforded": lambda r: most(lambda lies: (lies + 1) * rs(*r.numbers[1:]) + lies <= r.numbers[0]),
    "lying.least_lies": lambda r: min(brute.survivors(3, 2, 9, r.answers).values()),
    "theorem.counting_holds": counting_holds,
    "theorem.lies_ruled_out": lambda r: next(i for i in count(1) if proven_theorem(*r.numbers[1:3], i) > r.numbers[0]),
    "gap.best_lower_bound": best_lower_bound,
    "theorem.joining_a_loner": joining_a_loner,
    "theorem.lasting": lambda r: r.numbers[1] - 1 + last_two(r.numbers[0], 0),
    "theorem.fewest_items_proven": lambda r: next(
        n
        for n in count(r.numbers[0] + 1)
        if (n - r.numbers[0] + 1) * r.numbers[1] >= (r.numbers[1] - 1) * n + r.numbers[0]
    ),
    "confirming.counting_against": lambda r: against(ord(re.search("joining (.)", r.text)[1]) - 65, r.answers),
    "confirming.placing": placing,
    "confirming.finishing_cost": lambda r: longest_finish(*r.numbers),
    "confirming.sweeping": lambda r: sweeping(*r.numbers),
    "confirming.leftovers": leftovers,
    "notation.weights": weights,
    "notation.cost_function": lambda r: brute.cost(r.secret, weighted(r)),
    "notation.inseparable": inseparable,
    "notation.pseudocode": pseudocode,
    "chance.items_on_average": lambda r: most(lambda n: n * (r.numbers[1] + 1) / 2 - r.numbers[1] <= r.numbers[0]),
    "codes.long_plans": long_plans,
    "gap.growing_apart": growing_apart,
    "gap.minimax": minimax,
    "gap.still_open": still_open,
    "chance.loner_first": lambda r: sum(min(earlier, 2) for earlier in range(r.numbers[0] + 1)),
    "chance.between_two": between_two,
    "chance.all_wrong": lambda r: Fraction(1, r.numbers[1]) ** r.numbers[2],
    "plans.lies_in_a_plan": lambda r: most(lambda lies: plan(r.numbers[1], 2, lies) <= r.numbers[0]),
    "ulam.questions_needed": lambda r: least(r.numbers[1]),
    "ulam.numbers_reached": lambda r: max(
        n for n in (2**i + d for i in range(14) for d in (0, 1)) if least(n) <= r.numbers[0]
    ),
    "ulam.lopsided": lambda r: 1 + max(least(r.numbers[2]), least(r.numbers[1] - r.numbers[2])),
    "ulam.weighing": lambda r: r.numbers[0] * (r.numbers[2] + 1) + r.numbers[1],
    "ulam.volume_one_lie": lambda r: least(r.numbers[1], lambda q: 1),
    "ulam.pelc": lambda r: next(q for q in count(1) if (r.numbers[1] + 1) // 2 * q + r.numbers[1] // 2 <= 2 ** (q - 1)),
    "ulam.ball_size": lambda r: sum(lies.bit_count() <= r.numbers[1] for lies in range(2 ** r.numbers[0])),
    "ulam.volume_two_lies": lambda r: least(r.numbers[1], lambda q: 2),
    "partitions.stirling": lambda r: len(brute.partitions(*r.numbers[-2:])),
    "partitions.still_fitting": lambda r: len(brute.survivors(r.numbers[0], 2, 0, r.answers)),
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
    "theorem.holding": holding,
    "theorem.theorem_1": lambda r: proven_theorem(*r.numbers[:3]),
    "gap.gap": lambda r: (r.numbers[2] + 1) * rs(*r.numbers[:2]) + r.numbers[2] - proven_theorem(*r.numbers[:3]),
    "gap.clique": lambda r: (comb(r.numbers[0], 2) - 2) * (r.numbers[2] + 1) + last_two(r.numbers[2], r.numbers[2]),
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
    assert name in SOLVED_AGAIN, f'Add "{name}" to SOLVED_AGAIN in this file: solve it again from its printed text.'
    exercises = [drawn(MAKERS[name], Random(seed)) for seed in range(25)]
    assert len({exercise.problem for exercise in exercises}) >= 6, f"{name} must draw six different problems or more."
    for exercise in exercises:
        assert exercise.answer == SOLVED_AGAIN[name](Read(exercise.problem)), (
            f"Solved again, it differs: {exercise.problem}"
        )
        assert exercise.check(str(exercise.answer)).right
        said = "\n\n".join([exercise.problem, exercise.solution, *(text for _, text in exercise.slips)])
        assert not false_sums(said), f"{name} states a false sum."
        mistakes = {slip for slip, _ in exercise.slips} - {exercise.answer}
        assert len(mistakes) >= 2, f"{name} needs two slips that differ from the answer: {exercise.problem}"
        for mistake in mistakes:
            right, text = exercise.check(str(mistake))
            assert not right
            assert any(slip == mistake and text.endswith(advice) for slip, advice in exercise.slips)


def exercise_with(answer):
    return Exercise("", answer, "Think.", "", [(5, "Five is the lower bound.")])


@pytest.mark.parametrize(
    ("answer", "right", "wrong"),
    [
        (
            1024,
            ["1024", " 1,024 ", "1024.0", "2048 / 2", "2^10", "2**10", "2¹⁰", "32 × 32"],
            ["1025.0", "210"],
        ),
        (
            41,
            ["3*13+2", "3 x 13 + 2", "q=41", "q = 3*13+2 = 41", "41 questions", "43 − 2", "４１"],
            ["3*(13+2)", "-41"],
        ),
        (15, ["C(6,2)", "c(6, 2)", "C(4+2,2)", "3(2+3)", "5C(3,1)", "015"], ["C(2,6)", "62"]),
        (512, ["2^3^2", "C(512,511)"], ["(2^3)^2"]),
        (Fraction(1, 4), ["1/4", "0,25", "0,250", "25%", "25 %", ".25", "2^-2", "¼"], ["25", "0.3", "0.2"]),
        (Fraction(7, 11), ["63.6%", "64%", "0.636"], ["63%", "0.6"]),
        (Fraction(7, 2), ["3.5", "3,5", "7/2", "14/4", "3+1/2"], ["3", "4", "3.4"]),
        (Fraction(3, 7), ["3/7", "0.43", ".429"], ["0.4286666", "0.42", "0", "0.4", "2/5"]),
    ],
)
def test_a_reply_may_be_written_in_any_usual_way(answer, right, wrong):
    assert [reply for reply in right + wrong if exercise_with(answer).check(reply).right] == right


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        *((reply, "too large") for reply in ("9^9^9^9", "2^999999999", "C(10^30,10^29)", "((9^90)^90)^90")),
        *((reply, "not a number") for reply in ("", "seven", "3 1/2", "3½", "1.2.3", "2+", "()", "c", "1e9", "5%%")),
        ("__import__('os').getcwd()", "not a number"),
        ("1/0", "divides by zero"),
        ("0^-1", "divides by zero"),
        ("2^0.5", "whole number"),
        ("1+" * 50 + "1", "limited to 80"),
    ],
)
def test_what_cannot_be_worked_out_is_refused_with_its_cause(reply, cause):
    with pytest.raises(GameError, match=cause):
        worked_out(reply)


@pytest.mark.parametrize("reply", ["(13*2*4-46)/4", "14.04", "7/2"])
def test_a_count_that_is_not_whole_is_sent_back_to_be_rounded_whether_right_or_not(reply):
    with pytest.raises(GameError, match="Round it up or down"):
        exercise_with(15).check(reply)


def test_the_second_try_at_a_chip_is_not_answered_by_the_first_solution():
    for seed in range(6):
        first = drawn(TASKS["strings-of-a-chip"], Random(seed))
        second = first.after_a_miss(Random(seed))
        q, earliest = Read(second.problem).numbers
        assert second.answer == sum(lies.bit_count() <= 1 and not lies % 2 ** (earliest - 1) for lies in range(2**q))
        assert second.answer != first.answer


def test_an_unforeseen_mistake_is_not_told_which_way_to_go():
    texts = [exercise_with(7).check(reply).message for reply in ("5", "6", "2^3")]
    assert texts == ["Not 5. Five is the lower bound.", "Not 6. Think.", "Not 2^3, which is 8. Think."]


@given(st.text("0123456789/.,-+*^()Cx%=; ej²½٣\0", max_size=12))
def test_any_reply_is_judged_or_refused(reply):
    try:
        verdict = exercise_with(7).check(reply)
    except GameError:
        return
    assert verdict.right == (worked_out(reply).value == 7)
