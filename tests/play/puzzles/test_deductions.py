import re
from datetime import date
from itertools import product
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.partition import lettered
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.puzzles.facts import Facts
from rucc_tui.play.puzzles.fresh import KINDS, daily, fresh
from rucc_tui.play.puzzles.grading import grade
from rucc_tui.play.puzzles.reasoner import Grade, reason
from rucc_tui.play.setup.settings import Goal, Puzzle, Settings
from rucc_tui.play.sharing import records
from rucc_tui.play.sharing.game_id import from_id, game_id
from rucc_tui.play.telling.hints import HintSteps
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from tests import brute
from tests.games import game


def random_answers(rng, n, k, lies, count):
    secret = rng.choice(brute.partitions(n, k))
    false = rng.sample(range(count), rng.randint(0, lies))
    return tuple(
        ((u, v), (secret[u] == secret[v]) != (i in false))
        for i, (u, v) in enumerate(rng.choices(brute.pairs(n), k=count))
    )


@pytest.mark.parametrize(("n", "k", "lies"), [(5, 2, 1), (6, 3, 1), (6, 2, 2), (6, 3, 2), (6, 4, 2), (4, 1, 1)])
def test_every_step_is_sound_whether_or_not_one_grouping_fits(n, k, lies):
    rng, steps = Random(n + k), 0
    for _ in range(40):
        answers = random_answers(rng, n, k, lies, rng.randint(4, 18))
        alive, reasoning = brute.survivors(n, k, lies, answers), reason(RuccPosition(n, k, lies, answers))
        for step in reasoning.steps:
            steps += 1
            assert not any(brute.cost(one, [answers[number - 1]]) for one in alive for number in step.true)
            assert all(brute.cost(one, [answers[number - 1]]) for one in alive for number in step.false)
        assert len(alive) == 1 or not reasoning.is_complete
        facts, fitting = Facts(n, k).plus(answers), brute.survivors(n, k, 0, answers)
        assert not (facts.is_broken and fitting)
        assert all(facts.relation(u, v) in (None, one[u] == one[v]) for one in fitting for u, v in brute.pairs(n))
    assert steps


@pytest.mark.parametrize("wanted", Grade)
def test_a_fresh_deduction_has_one_solution_and_needs_its_grade(wanted):
    for seed in range(3):
        match = Match(fresh(seed, Goal.DEDUCE, wanted))
        board = match.board
        (secret,) = brute.survivors(board.n, board.k, board.lies, match.answers)
        assert brute.cost(secret, match.answers) == board.lies
        assert match.called(lettered(secret)).ending.won
        wrong = match.called(lettered(next(one for one in brute.partitions(board.n, board.k) if one != secret))).ending
        assert (wrong.won, "contradicts" in wrong.unspoilt) == (False, False)
        assert (reason(match.position).is_complete, reason(match.position).grade) == (True, wanted)
        if wanted is Grade.HARD:
            assert not reason(match.position, Grade.MEDIUM).is_complete


@pytest.mark.parametrize(("kind", "wanted"), list(product(KINDS, Grade)))
def test_every_kind_and_grade_can_be_made_shared_and_saved(kind, wanted):
    settings = fresh(1, kind, wanted)
    assert (settings.puzzle.goal, grade(settings)) == (kind, wanted)
    assert from_id(game_id(settings)) == settings
    assert records.loads(records.dumps(Match(settings))).settings == settings


def test_the_daily_set_runs_from_easy_to_hard():
    made = [daily(date(2030, 1, day), wanted) for day in (1, 2) for wanted in Grade]
    assert [grade(settings) for settings in made] == [*Grade, *Grade]
    assert len({settings.puzzle for settings in made}) == 6
    assert from_id(game_id(made[1])) == made[1]
    for version in ("v2", "v3"):
        with pytest.raises(GameError, match="not a date"):
            from_id(f"{version}-daily-20301399-easy")


def test_shipped_titles_give_the_true_grade_and_no_deduction_needs_a_guess():
    titled = [level for level in Shelf.load().levels if level.goal and level.story.title.endswith(")")]
    assert all(level.story.title.endswith(f"({grade(level.settings(0)).word})") for level in titled)
    deductions = [Match(level.settings(0)) for level in titled if level.goal is Goal.DEDUCE]
    assert all(reason(match.position).is_complete for match in deductions)
    assert {(5, 1), (16, 3)} <= {(match.board.n, match.board.lies) for match in deductions}


def test_hints_are_true_steps_and_go_on_from_the_notes():
    match = Match(Shelf.load().find("the-imps-diary").settings(0))
    hints = HintSteps(match)
    said = [hints.next().text for _ in range(3)]
    clash = map(int, re.findall(r"\d+", re.search(r"Answers (.*) cannot all be true", said[1])[1]))
    assert not brute.survivors(5, 2, 0, [match.answers[number - 1] for number in clash])
    assert f"Answer {match.puzzle.lies[0]} contradicts" in said[2]
    assert not hints.gave_the_move
    assert "follow the chains" in HintSteps(typed_move(match, f"suppose {match.puzzle.lies[0]}")).next().text


def test_a_deduction_must_have_one_solution():
    with pytest.raises(GameError, match="exactly one grouping must fit"):
        _ = Match(Settings(game("rucc", 4, 2, 1).board, puzzle=Puzzle(Goal.DEDUCE, (((0, 1), True),)))).puzzle
