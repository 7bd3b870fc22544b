"""Every claim of the proof, checked by brute force on random games against the switcher."""

import re
from dataclasses import replace
from functools import cache
from itertools import combinations
from math import ceil, comb
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.setup.settings import Role, Settings
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.proof import Proof, applies
from rucc_tui.tutor.course.proof_steps import Part, running_sum, steps
from tests import brute


def played(board, rng, **settings):
    """Mostly questions that tell two survivors apart, and some that are wasted."""
    match = Match(Settings(board, opponent="switcher", **settings))
    while not (verdict := match.position.verdict()).settled:
        pairs = brute.pairs(board.n)
        useful = [pair for pair in pairs if board.truth(verdict.leader, pair) != board.truth(verdict.rival, pair)]
        match = match.ask(rng.choice(useful if rng.random() < 0.8 else pairs))
    return match


@cache
def games():
    rng, found = Random(1), []
    for _ in range(180):
        n, hidden = rng.randint(3, 6), rng.random() < 0.4
        match = played(RuccBoard(n, rng.randint(2 - hidden, n - 1), rng.randint(0, 3), hidden), rng)
        proof = Proof.of(match)
        found.append((match, proof, steps(proof)))
    return found


def alive(board, answers):
    return brute.survivors(board.n, board.known_k, board.lies, answers)


def moved(grouping, item, group):
    return (*grouping[:item], group, *grouping[item + 1 :])


def test_the_defended_game_ends_at_the_switch_with_no_lie_told():
    for match, proof, _ in games():
        defended = proof.defended.answers
        assert defended[:-1] == match.answers[: proof.moment - 1]
        assert defended[-1][0] == match.answers[proof.moment - 1][0]
        assert alive(match.board, defended) == {proof.grouping: 0}
        assert len(alive(match.board, defended[:-1])) > 1


def test_the_different_answers_alone_fix_the_groups():
    for match, proof, _ in games():
        different = [answer for answer in proof.defended.answers if not answer[1]]
        assert list(brute.survivors(match.board.n, match.board.k, 0, different)) == [proof.grouping]


def test_each_tree_spans_its_two_groups_and_together_they_are_the_first_term():
    for match, proof, _ in games():
        n, k = match.board.n, match.board.k
        assert [tree[:2] for tree in proof.trees] == list(combinations(range(k), 2))
        for first, second, numbers in proof.trees:
            items = {item for item in range(n) if proof.grouping[item] in (first, second)}
            edges = [proof.defended.answers[number - 1] for number in numbers]
            reached = {min(items)}
            for _ in items:
                reached |= {item for pair, same in edges if not same and reached & set(pair) for item in pair}
            assert (reached, len(edges)) == (items, len(items) - 1)
        assert proof.asked.trees == proof.theorem.trees == n * (k - 1) - comb(k, 2)


def test_only_an_item_that_is_alone_with_k_known_can_be_loose():
    seen = set()
    for match, proof, told in games():
        board = match.board
        for item in range(board.n):
            others = set(range(max(board.k, 2))) - {proof.grouping[item]}
            cheapest = min(brute.cost(moved(proof.grouping, item, group), proof.defended.answers) for group in others)
            alone = proof.grouping.count(proof.grouping[item]) == 1 and not board.hidden_k
            (step,) = (step for step in told if step.moved == item)
            assert len(step.shown) == cheapest
            assert step.fails == (cheapest <= board.lies) == ("this step fails" in step.text) == (item in proof.loose)
            assert ("is alone" in step.text) == alone
            seen.add((alone, step.fails))
    assert seen == {(False, False), (True, False), (True, True)}


def test_counting_holds_gives_the_second_term_unless_an_item_is_loose():
    for match, proof, _ in games():
        n, k, lies = match.board.n, match.board.k, match.board.lies
        given = [number for holds in proof.holds for hold in holds for number in hold.answers]
        assert len(given) >= proof.holds_needed
        assert max(map(given.count, given)) <= 2 * proof.moves
        assert all(given.count(number) == 2 for tree in proof.trees for number in tree.answers)
        assert proof.theorem.holds == max(ceil(((lies - 1) * n + k) / 2), 0)
        assert proof.asked.holds >= proof.forced
        if not proof.loose:
            assert ceil(proof.forced) == proof.theorem.holds if k > 1 else ceil(proof.forced) >= proof.theorem.holds


def test_the_switch_keeps_two_groupings_alive_for_l_more_questions():
    for match, proof, _ in games():
        board, moment = match.board, proof.moment
        assert proof.rival or not board.lies
        assert proof.asked.switch == match.asked - moment >= board.lies == proof.theorem.switch
        if proof.rival:
            assert brute.cost(proof.rival, match.answers[:moment]) == board.lies
            assert brute.cost(proof.grouping, match.answers[:moment]) == 1
        if proof.rival and board.lies:
            assert {proof.rival, proof.grouping} <= set(alive(board, match.answers[: moment + board.lies - 1]))
            if max(proof.rival) + 1 == board.k:
                assert match.ending.solution == proof.rival


def test_the_running_sum_counts_each_question_once():
    for match, proof, told in games():
        assert sorted(number for step in told for number in step.counts) == list(range(1, match.asked + 1))
        assert all(set(step.counts) <= set(step.shown) for step in told)
        assert running_sum(told) == proof.asked
        assert sum(proof.theorem) == match.board.lower_bound().questions
        assert told[-1].fails == (match.asked < sum(proof.theorem))
        assert proof.loose or not any(step.fails for step in told)
        assert not any(re.search(r"\b1 (answers|questions|moves|trees)|None", step.text) for step in told)


def test_a_group_of_one_lets_a_player_under_the_bound():
    rng = Random(0)
    match = next(game for _ in range(500) if (game := played(RuccBoard(3, 2, 2), rng)).asked == 6)
    last = steps(Proof.of(match))[-1]
    assert last.part is Part.SUM
    assert "= 6. Theorem 1 is 2 + 3 + 2 = 7. You got under it" in last.text


def test_questions_after_the_end_of_a_called_game_are_counted():
    match = played(RuccBoard(4, 2, 0), Random(3), call_it=True)
    assert not applies(match)
    longer = match.ask((0, 1)).ask((2, 3))
    proof = Proof.of(longer.called(match.notation.candidate(match.position.verdict().leader)))
    assert proof.moment <= match.asked
    assert sum(proof.asked) == match.asked + 2


def test_it_applies_only_where_the_theorem_and_the_switcher_do():
    match = played(RuccBoard(4, 2, 1), Random(0))
    assert applies(match)
    assert not applies(match.undo())
    for change in (
        {"opponent": "ruthless"},
        {"role": Role.RESPONDER, "opponent": "coach"},
        {"board": RuccBoard(4, 2, 1, rounds=30)},
    ):
        assert not applies(replace(match, settings=replace(match.settings, **change)))
    assert not applies(Match(Settings(UlamBoard(1, 0))))
    assert not applies(played(RuccBoard(3, 3, 1, hidden_k=True), Random(0)))
    assert not applies(played(RuccBoard(3, 1, 1), Random(0)))


def test_answers_that_the_switcher_never_gave_are_refused():
    match = Match(Settings(RuccBoard(3, 2, 0), opponent="switcher")).with_round([((0, 1), True)])
    with pytest.raises(GameError, match="not the answers"):
        Proof.of(match)
