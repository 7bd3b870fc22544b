from dataclasses import replace
from random import Random

import pytest

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.engine.game import lies_against
from rucc_tui.play.scoring.par import coached, par, work_towards_par
from rucc_tui.play.scoring.review import review
from rucc_tui.play.scoring.score import gap_closed, result
from rucc_tui.play.setup.settings import Role, opponents
from rucc_tui.play.sharing.game_id import from_id, game_id
from rucc_tui.play.telling import summary
from rucc_tui.play.telling.hints import hint
from rucc_tui.play.turns.ending import Outcome
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from tests import brute
from tests.games import MODES, finished, game

every_mode = pytest.mark.parametrize("settings", MODES.values(), ids=MODES)

BOTH = ("lower", "upper")


def played(settings, *moves):
    match = Match(settings)
    for move in moves:
        match = typed_move(match, move)
    return match


@every_mode
def test_following_the_hints_wins_three_stars(settings):
    match = Match(settings)
    while not match.ending:
        found = hint(match)
        assert all(step.strip() for step in found.steps)
        moves = [found.reply] if found.reply else [match.notation.typed(question) for question in found.questions]
        for move in moves:
            match = typed_move(match, f"call {move}" if found.reply and settings.call_it else move)
        match = match.submit() if match.draft else match
    assert match.ending.won
    assert len(match.lies) <= match.board.lies
    assert result(match).stars == 3


@every_mode
def test_undo_then_the_same_move_gives_the_same_answer(settings):
    end = finished(settings)
    undone = end.undo()
    assert undone.assisted
    assert not undone.ending
    assert (undone.submit() if undone.draft else coached(undone)) == replace(end, assisted=True)


@every_mode
def test_a_game_id_reproduces_the_game(settings):
    assert from_id(game_id(settings).upper()) == replace(settings, names=())
    assert len(game_id(settings)) < 45


def test_a_game_id_does_not_spell_out_a_hidden_k():
    codes = {game_id(game("rucc", 8, 3, 1, hidden_k=True, seed=seed)).split("-")[1] for seed in range(20)}
    assert len(codes) > 10


@every_mode
def test_skill_and_luck_add_up(settings):
    match = finished(settings)
    found = review(match)
    assert match.asked == len(found.steps) == found.value + found.lost - found.given
    assert all(step.lost >= 0 and step.given >= 0 for step in found.steps)
    assert ("estimate" in found.summary) != found.exact


def test_a_review_names_the_wasted_question_and_a_better_one():
    match = played(game("rucc", 4, 2, 0, opponent="stubborn"), "A B", "A B", "A C", "A D")
    found = review(match)
    assert (found.exact, found.value, [step.lost for step in found.steps]) == (True, 3, [0, 1, 0, 0])
    retried = match.before(2).ask(found.steps[1].better)
    assert review(retried).lost == 0


def test_a_review_counts_what_a_kind_answer_gave_away():
    match = played(game("rucc", 4, 3, 0, answering=True, opponent="rs"), "yes")
    (step,) = review(match).steps
    assert (step.lost, step.given) == (0, 4)
    assert step.answer_verdict(match.notation) == 'The answer gave away 4 questions. Better: "different".'


def test_a_review_of_careless_play_on_a_large_board_is_an_estimate():
    match, rng = Match(game("rucc", 13, 3, 1)), Random(0)
    for _ in range(12):
        match = match.ask(rng.choice(brute.pairs(5)))
    found = review(match)
    assert found.value + found.lost - found.given - found.left == 12
    assert found.lost > 0
    assert "(estimate)" in found.steps[0].question_verdict(match.notation)


def test_an_answer_that_leaves_no_survivor_is_refused_with_the_reason():
    match = played(game("rucc", 3, 2, 0, answering=True, opponent="rs", hidden_k=True), "yes")
    with pytest.raises(IllegalMove, match='After "same", every grouping into 2 groups needs a lie'):
        match.answer(True)
    assert match.answer(False).ending.solution == (0, 0, 1)


def test_a_responder_is_shown_where_they_lied():
    match = played(game("ulam", 2, lies=1, answering=True), "yes", "no", "no")
    assert match.lies == [1]


@pytest.mark.parametrize("settings", [MODES["answering pairs"], MODES["answering hidden"], MODES["answering numbers"]])
def test_every_questioner_finishes_against_any_legal_answers(settings):
    for opponent in opponents(settings.board, Role.RESPONDER):
        match, rng = Match(replace(settings, opponent=opponent)), Random(opponent)
        while not match.ending:
            yes = rng.random() < 0.5
            match = match.answer(yes if match.kept.after(match.question, yes).verdict().leader else not yes)
            assert match.asked < 60


def test_a_weak_plan_is_fooled_by_answers_that_fit_two_groupings():
    match = played(game("rucc", 5, 2, 1, rounds=1, opponent="honest"), "ab;bc;cd;de;ae", "submit")
    assert match.ending.outcome is Outcome.FOOLED
    assert set(match.ending.witnesses) <= set(brute.survivors(5, 2, 1, match.answers))
    assert len(set(match.ending.witnesses)) == 2
    assert (result(match).stars, result(match).score) == (0, 0)
    assert match.undo().draft == tuple(question for question, _ in match.answers)


def test_one_round_is_scored_between_the_true_minimum_and_the_papers_figure():
    scored = result(played(game("rucc", 6, 2, 1, rounds=1), "ab *3; ac*3; ad *3; ae *3; af *4", "remove a f", "submit"))
    assert (scored.lower.questions, scored.upper.questions, scored.score, scored.stars) == (9, 15, 0, 2)


def test_running_out_of_rounds_loses_with_two_survivors():
    match = played(game("rucc", 6, 3, 0, rounds=2), "ab", "ac", "submit", "de", "submit")
    assert match.ending.outcome is Outcome.OUT_OF_ROUNDS
    assert len(set(match.ending.witnesses) & set(brute.survivors(6, 3, 0, match.answers))) == 2


def test_rounds_count_towards_par():
    settings = game("rucc", 4, 2, 0, rounds=3, opponent="stubborn")
    assert result(played(settings, "ab;ac;ad", "submit")).stars == 3
    slow = result(played(settings, "ab;ac", "submit", "ad", "submit"))
    assert (slow.stars, slow.score) == (2, 100)
    assert "rounds" in slow.remark


def test_calling_it():
    settings = game("rucc", 3, 2, 0, call_it=True, opponent="stubborn")
    early, settled = played(settings, "ab"), played(settings, "ab", "ac")
    assert settled.ending is None
    assert settled.called("A | B C").ending.won
    wrong = settled.called("A B | C").ending
    assert (wrong.outcome, wrong.witnesses) == (Outcome.WRONG_CALL, ((0, 1, 1),))
    lucky = early.called("a / cb").ending
    assert (lucky.outcome, lucky.witnesses) == (Outcome.EARLY_CALL, ((0, 1, 1), (0, 1, 0)))
    for text, cause in (("A | B", "Place C"), ("A B C", "2 groups"), ("A B | B C", "one group only")):
        with pytest.raises(IllegalMove, match=cause):
            settled.called(text)


def test_the_wrong_fraction_grows_with_the_plan():
    match = played(game("rucc", 4, 2, oracle="link", rounds=1, fraction="0.125"), "a|b; a|c; a|d")
    assert match.submit().ending.won
    longer = typed_move(match, "a|b *5")
    assert longer.board.lies == 1
    fooled = longer.submit()
    assert [len(lies_against(fooled.position, one)) <= 1 for one in fooled.ending.witnesses] == [True, True]


@pytest.mark.parametrize(
    ("asked", "lower", "upper", "asking", "answering"),
    [(16, 16, 27, 100, 0), (27, 16, 27, 0, 100), (9, 16, 27, 100, 0), (40, 16, 27, 0, 100), (18, 16, 27, 82, 18),
     (7, 7, 7, 100, 100), (8, 7, 7, 0, 100), (6, 7, 7, 100, 0), (1, 0, 500, 99, 1)],
)  # fmt: skip
def test_the_score_is_the_share_of_the_gap(asked, lower, upper, asking, answering):
    assert [gap_closed(asked, lower, upper, role) for role in Role] == [asking, answering]


def test_stars():
    settings = game("rucc", 4, 2, 1, opponent="stubborn")
    ring = ["ab", "bc", "cd", "ad"]
    got = [result(played(settings, *["ab"] * extra, *ring)) for extra in (2, 3, 4)]
    assert [(one.stars, one.par.questions, one.upper.questions) for one in got] == [(3, 6, 7), (2, 6, 7), (1, 6, 7)]


def test_beating_the_lower_bound_is_explained():
    match = finished(game("rucc", 8, 3, 0, opponent="honest"))
    assert "worst case" in summary.surprise(match, result(match), BOTH)


def test_par_is_exact_where_known_and_otherwise_the_coachs():
    assert (par(MODES["pairs"]).questions, par(MODES["pairs"]).source) == (12, "exact")
    assert (par(MODES["large"]).questions, par(MODES["large"]).source) == (finished(MODES["large"]).asked, "coach")


@pytest.mark.parametrize("settings", [game("rucc", 4, 1, 2), game("rucc", 4, 4, 1), game("ulam", 1, lies=3)])
def test_a_board_with_one_candidate_is_over_at_once(settings):
    scored = result(Match(settings))
    assert (scored.score, scored.stars) == (100, 3)


def test_a_hint_speaks_of_this_position():
    match = Match(game("rucc", 3, 2, 1)).with_round([((0, 1), True)]).with_round([((0, 1), True)])
    assert match.ending
    doubt = Match(game("rucc", 3, 2, 1)).with_round([((0, 1), False)])
    assert doubt.notation.why(doubt.position, (0, 1)) == "B could still sit with A if answer 1 was a lie."


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"n": 27}, "limited to 26"),
        ({"lies": 6}, "limited to 5"),
        ({"lies": -1}, "at least 0"),
        ({"k": 9}, "k cannot exceed n"),
        ({"opponent": "swticher"}, 'Did you mean "switcher"'),
        ({"n": 9, "oracle": "link"}, "limited to 8"),
        ({"rounds": 2, "answering": True}, "as the questioner"),
        ({"questions": "subset"}, "Ulam game only"),
        ({"n": 3, "names": ("B", "Al", "Cy")}, "letter of another item"),
        ({"n": 3, "names": ("Al", "al", "Cy")}, "Two items"),
    ],
)
def test_impossible_settings_name_the_cause(options, cause):
    with pytest.raises(GameError, match=cause):
        game("rucc", **{"n": 5, "k": 2, "lies": 1} | options)


def test_a_review_never_blames_the_coach_for_not_knowing_k():
    found = review(finished(game("rucc", 4, 2, 1, hidden_k=True, opponent="ruthless")))
    assert (found.lost, found.exact) == (0, False)


def test_a_score_of_nothing_is_not_shown_beside_three_stars():
    for settings in (game("rucc", 3, 2, 1, opponent="ruthless"), game("ulam", 16, lies=1, answering=True)):
        scored = result(finished(settings))
        assert (scored.score, scored.stars, scored.par_score) == (0, 3, 0)
        assert not summary.score_words(finished(settings), scored, BOTH)


def test_a_plan_is_judged_as_a_plan():
    start = Match(game("rucc", 5, 2, 1, rounds=1))
    plan = list(start.coach())
    perfect, padded, short = (review(start.ask(*one).submit()) for one in (plan, [*plan, (0, 1)], plan[1:]))
    assert (perfect.value, perfect.lost, perfect.given, perfect.exact) == (8, 0, 0, True)
    assert (padded.value, padded.lost, short.lost, short.left, bool(short.defeat)) == (8, 1, 0, 1, True)


@pytest.mark.parametrize("answering", [False, True])
def test_stars_do_not_depend_on_how_long_the_caller_would_wait(answering):
    match = finished(game("rucc", 9, 4, 2, answering=answering, seed=404))
    hurried = result(match, seconds=0)
    assert (hurried.stars, hurried.par.label, hurried.par.questions) == (3, "coach par", match.asked)


def test_par_that_was_worked_out_during_the_game_needs_no_further_move(monkeypatch):
    settings = game("rucc", 9, 4, 2, seed=405)
    match = finished(settings)
    for _ in range(match.asked):
        work_towards_par(settings)
    monkeypatch.delattr("rucc_tui.play.scoring.par.coached")
    assert result(match).par.questions == match.asked


def test_a_hint_admits_when_its_question_is_not_the_quickest(monkeypatch):
    match = played(game("rucc", 6, 3, 1, opponent="stubborn"), "A B")
    assert hint(match).reason.endswith("questions.")
    monkeypatch.setattr(Match, "coach", lambda _: [(0, 1)])
    assert hint(match).reason.endswith("This way may take longer.")
