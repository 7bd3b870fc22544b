"""Enumeration and SAT, each against brute force."""

from collections import Counter
from itertools import product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.interrupt import Cancelled, OutOfTime, cancelled_when, time_limit
from rucc_tui.engine.rucc import consistency, sat
from rucc_tui.engine.rucc.contradiction import contradictions
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import draw, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.table import is_small, table
from tests import brute


@st.composite
def positions(draw):
    n = draw(st.integers(2, 6))
    k = draw(st.none() | st.integers(1, n))
    answers = draw(st.lists(st.tuples(st.sampled_from(brute.pairs(n)), st.booleans()), max_size=14))
    return RuccPosition(n, k, draw(st.integers(0, 3)), tuple(answers))


def survivors(position):
    return brute.survivors(position.n, position.k, position.lies, position.answers)


@pytest.mark.parametrize("search", [consistency.enumerated, sat.cheapest_first])
@given(position=positions())
def test_both_searches_list_the_survivors_cheapest_first(search, position):
    expected = survivors(position)
    found = list(search(position.graph, position.k, position.lies))
    assert sorted(found) == sorted(expected)
    assert [position.graph.cost(p) for p in found] == sorted(expected.values())


@given(positions())
def test_counts_and_verdict(position):
    expected, verdict = survivors(position), position.verdict()
    assert position.counts() == tuple(Counter(expected.values())[cost] for cost in range(position.lies + 1))
    witnesses = [p for p in (verdict.leader, verdict.rival) if p]
    assert [expected[p] for p in witnesses] == sorted(expected.values())[:2]
    assert len(set(witnesses)) == len(witnesses)
    assert verdict.settled == (len(expected) == 1)


@given(positions(), st.booleans())
def test_cheapest_on_one_side_of_a_question(position, same):
    side = {p: cost for p, cost in survivors(position).items() if (p[0] == p[1]) == same}
    found = position.cheapest((0, 1), same)
    assert (side[found] if found else None) == min(side.values(), default=None)


@given(positions())
def test_each_contradiction_is_one_and_they_share_no_answer(position):
    found = list(contradictions(position))
    for clash in found:
        assert not brute.survivors(position.n, position.k, 0, [position.answers[i - 1] for i in clash.answers])
    numbers = [number for clash in found for number in clash.answers]
    assert len(numbers) == len(set(numbers))
    if position.k in (None, 2):  # here every inconsistency has a simple witness
        assert bool(found) == (not brute.survivors(position.n, position.k, 0, position.answers))


def test_too_many_groups_is_witnessed_by_a_clique():
    answers = [((0, 1), True), *(((u, v), False) for u, v in brute.pairs(5) if u and (u, v) != (1, 2)), ((0, 2), False)]
    (clash,) = contradictions(RuccPosition(5, 3, 0, tuple(answers)))
    assert (clash.kind, len(clash.answers)) == ("too-many", 7)


@pytest.mark.parametrize(("n", "k"), [(1, 1), (1, None), (7, None), *product([6, 7], [1, 2, 3, 6])])
def test_the_table_holds_every_partition_in_order(n, k):
    every, bits = brute.partitions(n, k), table(n, k)
    assert [bits.partition(i) for i in range(bits.size)] == every
    for (u, v), mask in bits.same.items():
        assert mask == sum(1 << i for i, p in enumerate(every) if p[u] == p[v])


@pytest.mark.parametrize(("n", "k", "hidden"), [(26, 5, False), (20, 12, False), (18, 4, True), (60, 6, False)])
def test_a_large_board_finds_a_planted_partition(n, k, hidden):
    assert not is_small(n, k)
    rng = Random(n)
    secret = draw(n, k, rng)
    answers = [(pair, together(secret, pair)) for pair in brute.pairs(n)] * 4
    for i in rng.sample(range(len(answers)), 3):
        answers[i] = answers[i][0], not answers[i][1]
    verdict = RuccPosition(n, None if hidden else k, 3, tuple(answers)).verdict()
    assert (verdict.leader, verdict.rival) == (secret, None)


@given(
    st.integers(2, 4),
    st.integers(0, 6),
    st.lists(st.sampled_from([-3, -2, -1, -1, -1]), min_size=15, max_size=15),
    positions(),
)
def test_sat_with_more_items_apart_than_groups(k, lies, nets, extra):
    answers = [(pair, False) for pair, net in zip(brute.pairs(6), nets, strict=True) for _ in range(-net)]
    answers += extra.answers[:2]
    expected, graph = brute.survivors(6, k, lies + 2, answers), AnswerGraph.of(6, answers)
    found = list(sat.cheapest_first(graph, k, lies + 2))
    assert (sorted(found), [graph.cost(p) for p in found]) == (sorted(expected), sorted(expected.values()))


def test_the_pigeonhole_trap():
    """Sixteen items that are all different cost four lies in twelve groups."""
    graph = AnswerGraph.of(20, [((u + 4, v + 4), False) for u, v in brute.pairs(16)])
    assert consistency.cheapest(graph, 12, 3) is None
    assert graph.cost(consistency.cheapest(graph, 12, 4)) == 4


def test_a_search_can_be_stopped():
    position = RuccPosition(25, 6, 2, (((0, 1), True),))
    with pytest.raises(Cancelled), cancelled_when(lambda: True):
        position.verdict()
    with pytest.raises(OutOfTime), time_limit(0):
        position.verdict()
    assert position.verdict().rival
