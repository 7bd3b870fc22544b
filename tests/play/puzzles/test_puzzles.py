from functools import cache
from itertools import product

import pytest

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.partition import lettered
from rucc_tui.library.pack_writer import mined_pack
from rucc_tui.library.shelf import Shelf, built_in_folder
from rucc_tui.play.puzzles.mining import mine
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.sharing.game_id import from_id, game_id
from rucc_tui.play.turns.ending import Outcome
from rucc_tui.play.turns.match import Match
from tests import brute


def shipped(goal):
    return [Match(level.settings(0)) for level in Shelf.load().levels if level.goal is goal]


def alive(match, more=()):
    board, answers = match.board, (*match.answers, *more)
    if board.game == "ulam":
        return brute.ulam_survivors(board.n, board.lies, answers)
    return brute.survivors(board.n, board.k, board.lies, answers)


def value(match, more=()):
    """A plain minimax over the few survivors of a puzzle."""
    survivors = alive(match, more)
    if match.board.game == "ulam":
        splits = set(product((False, True), repeat=len(survivors)))
    else:
        splits = {tuple(p[u] == p[v] for p in survivors) for u, v in brute.pairs(match.board.n)}

    @cache
    def needed(spare):
        if sum(left >= 0 for left in spare) <= 1:
            return 0
        useful = [s for s in splits if len({side for side, left in zip(s, spare, strict=True) if left >= 0}) == 2]
        outcomes = {frozenset(after(spare, split, yes) for yes in (True, False)) for split in useful}
        return 1 + min(max(map(needed, both)) for both in outcomes)

    def after(spare, split, yes):
        left = [max(left - (side != yes), -1) for side, left in zip(split, spare, strict=True)]
        return tuple(sorted(left) if match.board.game == "ulam" else left)

    return needed(tuple(match.board.lies - cost for cost in survivors.values()))


def test_the_shipped_puzzles_are_what_their_command_builds():
    text = (built_in_folder() / "practice" / "position-puzzles.toml").read_text(encoding="utf-8")
    assert text == mined_pack(3, 1)
    assert text.count("[[level]]") >= 30


def test_finish_allows_exactly_the_value_and_a_wasted_question_loses():
    for match in shipped(Goal.FINISH):
        assert match.puzzle.limit == value(match)
        wasted = ((1, match.board.n),) if match.board.game == "ulam" else match.answers[0][0]
        while not match.ending:
            match = match.ask(wasted)
        assert match.ending.outcome is Outcome.OUT_OF_QUESTIONS


def test_find_the_lie_accepts_every_lie_and_nothing_else():
    for match in shipped(Goal.FIND_THE_LIE):
        (secret,) = alive(match)
        for number, move in enumerate(match.answers, 1):
            assert match.called(str(number)).ending.won == bool(brute.cost(secret, [move]))
        with pytest.raises(IllegalMove, match="number of an answer"):
            match.called("0")


def test_is_it_settled_accepts_any_rival_and_has_both_answers():
    settled = []
    for match in shipped(Goal.IS_IT_SETTLED):
        survivors = alive(match)
        settled.append(len(survivors) == 1)
        assert match.called("yes").ending.won == settled[-1]
        for partition in brute.partitions(match.board.n, match.board.k):
            if partition != match.puzzle.verdict.leader:
                assert match.called(lettered(partition)).ending.won == (partition in survivors)
    assert set(settled) == {True, False}


def test_last_longest_follows_the_minimax_and_the_obvious_answer_often_fails():
    obvious_fails = 0
    for match in shipped(Goal.LAST_LONGEST):
        yes, no = ([(match.puzzle.question, answer)] for answer in (True, False))
        best = value(match, yes) > value(match, no)
        assert (match.called("yes").ending.won, match.called("no").ending.won) == (best, not best)
        obvious_fails += best == (len(alive(match, yes)) < len(alive(match, no)))
    assert obvious_fails >= 6


def test_mined_puzzles_differ_and_can_be_shared():
    puzzles = [mine(seed) for seed in range(8)]
    assert len({settings.puzzle for settings in puzzles}) == len(puzzles)
    assert all(from_id(game_id(settings)).puzzle == settings.puzzle for settings in puzzles)
