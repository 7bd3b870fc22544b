from fractions import Fraction
from itertools import count, permutations
from math import comb, floor, log2

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine import chips, fraction, volume
from rucc_tui.engine.rucc import atlas, bounds, counting
from rucc_tui.engine.rucc.questioners import rs
from rucc_tui.engine.script import Scripted
from rucc_tui.engine.ulam import bounds as ulam
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import merged
from tests import brute


def plain_volume(candidates, lies_at):
    return next(q for q in count() if candidates * sum(comb(q, i) for i in range(lies_at(q) + 1)) <= 2**q)


@pytest.mark.parametrize(
    ("n", "k", "lies", "theorem", "robust"),
    [(8, 3, 1, 16, 27), (26, 4, 2, 89, 218), (3, 2, 2, 7, 8), (4, 3, 1, 8, 11), (4, 2, 4, 14, 19), (9, 3, 0, 15, 15)],
)
def test_theorem_1_and_robust_rs(n, k, lies, theorem, robust):
    assert (bounds.theorem_1(n, k, lies), bounds.robust_rs(n, k, lies)) == (theorem, robust)


def test_where_theorem_1_does_not_apply():
    assert [bounds.theorem_1(5, k, 2) for k in (1, 5)] == [None, None]
    assert [bounds.theorem_1(5, k, 2, hidden=True) for k in (1, 5)] == [5, None]
    assert atlas.value(5, 1, 2) == atlas.value(5, 5, 2) == 0


def test_hidden_k_costs_one_question_for_each_item_that_joins_a_group():
    assert bounds.robust_rs(8, 3, 1, hidden=True) == 2 * (13 + 5) + 1


def test_exact_arithmetic_at_a_million():
    assert bounds.theorem_1(999_999, 999_998, 2) == 999_999 * 999_997 - 999_998 * 999_997 // 2 + 999_999 + 2
    assert bounds.expected_rs(999_999, 2, 0) == Fraction(2_999_993, 2)


@given(st.integers(1, 10**15), st.integers(0, 12))
def test_volume_bound(candidates, lies):
    assert volume.volume_bound(candidates, lies) == plain_volume(candidates, lambda _: lies)


@given(st.integers(1, 10**5), st.fractions(0, Fraction(1, 3), max_denominator=30))
def test_volume_bound_with_a_wrong_fraction(candidates, share):
    expected = plain_volume(candidates, lambda q: floor(share * q))
    assert fraction.volume_bound(candidates, share) == expected
    assert fraction.volume_bound_from_log(max(log2(candidates) - 1e-9, 0), share) <= expected


def test_past_the_exact_range_the_fraction_bound_stays_a_lower_bound(monkeypatch):
    exact = fraction.volume_bound(2**2000, Fraction(1, 10))
    monkeypatch.setattr(fraction, "EXACT_UP_TO", 100)
    assert 0.85 * exact < fraction.volume_bound(2**2000, Fraction(1, 10)) <= exact


def test_counting_against_brute_force():
    for n in range(1, 8):
        for k in (None, *range(1, n + 1)):
            assert counting.partitions(n, k) == len(brute.partitions(n, k))


@pytest.mark.parametrize("n", [301, 700])
def test_the_log_bracket_holds_the_exact_count(n):
    for k in (None, 2, 3, 4, 17, n // 2, n - 10, n - 2, n - 1):
        low, high = counting.log2_partitions(n, k)
        assert low < log2(counting.partitions(n, k)) < high
        assert bounds.volume(n, k, 3) == volume.volume_bound(counting.partitions(n, k), 3)


@pytest.mark.parametrize("n", [100_000, 1_000_000])
def test_the_log_bracket_at_the_limit(n):
    known = {n - 1: comb(n, 2), n - 2: comb(n, 3) * (3 * n - 5) // 4, 3: (3**n - 3 * 2**n + 3) // 6}
    for k, exact in known.items():
        low, high = counting.log2_partitions(n, k)
        assert low < log2(exact) < high
    assert bounds.volume(n, 2, 0) == n - 1


@pytest.mark.parametrize("sizes", [(2, 2, 1), (3, 1, 1, 1), (4, 2), (5,)])
def test_the_mean_of_randomized_rs_over_every_order(sizes):
    secret = [group for group, size in enumerate(sizes) for _ in range(size)]

    def mean(k):
        costs = []
        for order in permutations(range(len(secret))):
            asker = Scripted(rs(order, k))
            while question := asker.ask():
                asker.hear(question, secret[question[0]] == secret[question[1]])
            costs.append(asker.rounds)
        return Fraction(sum(costs), len(costs))

    assert (
        mean(len(sizes)) <= mean(None) == bounds.randomized_rs(sizes) <= bounds.expected_rs(len(secret), len(sizes), 0)
    )


def test_pelcs_formula_gives_the_known_largest_sizes():
    largest = [max(n for n in range(1, 2100) if ulam.pelc(n) <= q) for q in range(3, 16)]
    assert largest == [2, 2, 4, 8, 16, 28, 50, 92, 170, 314, 584, 1092, 2048]


def test_the_ulam_lower_bound():
    assert [ulam.lower(2**20, lies) for lies in range(7)] == [20, 25, 29, 33, 37, 40, 43]
    assert [volume.volume_bound(2**20, lies) for lies in range(8, 12)] == [3 * lies + 26 for lies in range(8, 12)]
    assert [ulam.lower(n, 3) for n in (1, 2, 3)] == [0, 7, 11]
    for n in (3, 100, 2**40):
        assert volume.volume_bound(n, 400) <= ulam.lower(n, 400) <= ulam.repeat_and_vote(n, 400)


spans = st.lists(st.tuples(st.integers(1, 20), st.integers(1, 20)).map(sorted).map(tuple), min_size=1, max_size=4)


@given(st.integers(0, 3), st.lists(st.tuples(spans.map(merged), st.booleans()), max_size=7), spans.map(merged))
def test_ulam_runs_against_brute_force(lies, answers, question):
    position = UlamPosition.start(20, lies)
    for move in answers:
        position = position.after(*move)
    expected = brute.ulam_survivors(20, lies, answers)
    assert {x: cost for first, last, cost in position.runs for x in range(first, last + 1)} == expected
    verdict = position.verdict()
    assert [x for x in (verdict.leader, verdict.rival) if x] == sorted(expected, key=expected.get)[:2]
    yes, no = chips.outcomes(position.counts(), position.taken(question))
    assert (yes, no) == (position.after(question, True).counts(), position.after(question, False).counts())
    assert chips.weight(yes, 8) + chips.weight(no, 8) == chips.weight(position.counts(), 9)
    assert position.taken(position.taking(position.taken(question))) == position.taken(question)


def test_a_trillion_numbers_take_three_runs():
    position = UlamPosition.start(2**40, 2).after(((2, 2**39),), True)
    assert (len(position.runs), position.counts()) == (3, (2**39 - 1, 2**39 + 1, 0))
