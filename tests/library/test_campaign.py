"""The campaign cannot be won without thinking, and what left it still plays as it did."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

from rucc_tui.engine.game import is_alive
from rucc_tui.library.pack_check import resistance, three_star_game
from rucc_tui.library.progress import Progress, Slot
from rucc_tui.library.shelf import Shelf, built_in_folder
from rucc_tui.play.puzzles.reasoner import reason
from rucc_tui.play.scoring.par import coached, par
from rucc_tui.play.scoring.score import closing, result
from rucc_tui.play.setup.boards import options_of
from rucc_tui.play.setup.settings import Goal, Role
from rucc_tui.play.turns.match import Match
from tests.command import run
from tests.games import finished

SHELF = Shelf.load()
DUELS = [level for level in SHELF.campaign if level.settings(0).is_duel]
LIARS_DUELS = [level for level in DUELS if level.role is Role.RESPONDER]


def named(level):
    return level.key.partition("/")[2]


@cache
def measured(key):
    return resistance(SHELF.level(key), seconds=600)


@pytest.mark.parametrize("chapter", SHELF.chapters, ids=lambda chapter: chapter.title)
def test_thoughtless_play_fails(chapter):
    found = [measured(level.key) for level in chapter.levels]
    assert all(one.habits_were_tried and one.games == 100 for one in found)
    assert sum(one.habit is not None for one in found) <= (3 if chapter.number == 1 else 0)
    if chapter.number > 1:
        wins, half = [one.wins for one in found], len(found) // 2
        assert max(wins) <= 25
        assert sum(wins[-half:]) < sum(wins[:half])
        assert max(wins) == wins[0]


def test_chapters_build_up_to_duels():
    assert len(DUELS) >= 7
    assert len(LIARS_DUELS) >= 2
    with_a_duel = [chapter for chapter in SHELF.chapters if any(level in DUELS for level in chapter.levels)]
    assert len(with_a_duel) >= 5
    assert all(chapter.levels[-1] in DUELS for chapter in with_a_duel)
    assert len({(level.board(), level.role) for level in DUELS}) == len(DUELS)


@pytest.mark.parametrize("level", DUELS, ids=named)
def test_a_duel_is_short_exact_and_not_won_by_habit_or_luck(level):
    target, board = par(level.settings(0)), level.board()
    assert target.source == "exact"
    assert board.lower_bound().questions <= target.questions < board.upper_bound().questions
    assert three_star_game(level).asked == target.questions <= 14
    assert level.story.praise
    assert measured(level.key).habit is None
    assert measured(level.key).wins <= (25 if level is DUELS[0] else 5)


@pytest.mark.parametrize("level", LIARS_DUELS, ids=named)
@pytest.mark.parametrize("habit", [True, False])
def test_a_liar_needs_more_than_to_avoid_ending_the_game(level, habit):
    match = Match(level.settings(0))
    while not match.ending:
        legal = [match.answer(yes) for yes in (habit, not habit) if is_alive(match.kept.after(match.pending, yes))]
        match = next((after for after in legal if not after.ending), legal[0])
    assert result(match).stars < 3


def stars_after(name, moves):
    """The stars for these questions, or for these answers as the liar, if the coach plays the rest."""
    match = Match(SHELF.find(name).settings(0))
    for move in moves.split():
        if match.settings.role is Role.RESPONDER:
            match = match.answer(move == "y")
        else:
            match = match.ask(match.notation.parse(" ".join(move), match.position))
    while not match.ending:
        match = coached(match)
    return result(match).stars


@pytest.mark.parametrize(
    ("name", "as_hinted", "otherwise"),
    [
        ("the-imps-wager", "AB AC AD AE AF BC DE", "AB AB AC AC AD AD AE AE"),
        ("beat-the-clerk", "AB BC CD DE EF FG GA", "AB AC AD AE AF AG BC DE FG"),
        ("moving-together", "AD", "CD"),
        ("the-floor", "AB BC AC CD BD DE BE EF", "AB AC BC AD BD AE BE AF BF"),
        ("the-double-cross", "AC BD", "AE"),
        ("the-stakeout", "AB BC CD DA", "AB BC CD DE EA"),
        ("the-trial", "n n n n n n", "y y"),
        ("endgame", "AB BC CD DE EF FA AD BE CF", "AB AB AB AC AC AC AD AD AD"),
        ("the-sphinx-asks", "n n n n n y n n y n n n", "n n n n n n"),
        ("the-gate", "AB BC CD DA AE CE", "AB BC CD DE EA"),
    ],
)
def test_the_idea_in_the_hint_is_what_wins(name, as_hinted, otherwise):
    assert stars_after(name, as_hinted) == 3
    assert stars_after(name, otherwise) < 3


def test_levels_say_little():
    for level in SHELF.levels:
        story = level.story
        assert len(f"{story.story} {story.tip}".split()) <= 30, level.key
        assert max(len(story.closing.split()), len(story.praise.split())) <= 18, level.key
        assert "Tab" not in f"{story.story} {story.tip} {story.hint}", level.key


def test_no_campaign_level_sends_the_player_through_the_survivors():
    for level in SHELF.campaign:
        words = f"{level.story.story} {level.story.tip} {level.story.hint}"
        assert not re.search(r"←|survivor|still possible|stories", words), level.key


@pytest.mark.parametrize(("bound", "name"), [("upper", r"\bRS\b"), ("lower", "Theorem|bound")])
def test_no_bound_is_named_before_its_level(bound, name):
    """Practice can be played at any time, so it names none."""
    first = next(place for place, level in enumerate(SHELF.campaign) if level.introduces == bound)
    may_name = SHELF.campaign[first:]
    assert re.search(name, may_name[0].story.story)
    for level in SHELF.levels:
        assert level in may_name or not re.search(name, " ".join(vars(level.story).values())), level.key


def test_each_chapter_has_its_file_in_the_campaign_folder():
    packs = [pack for pack in SHELF.packs if pack.path.parent == built_in_folder() / "campaign"]
    assert [(pack.path.name, pack.title) for pack in packs] == [
        (f"{chapter.number}-{pack.id}.toml", chapter.title) for chapter, pack in zip(SHELF.chapters, packs, strict=True)
    ]


def test_the_measure_catches_what_it_should():
    assert resistance(SHELF.find("four-flocks"), games=1).habit == "sweeping in order"
    assert resistance(SHELF.find("be-the-keeper"), games=1).habit == "always no"
    assert resistance(SHELF.find("just-one-couple"), games=20).wins == 20
    Path("p.toml").write_text('version = 1\n[[level]]\ngame = "rucc"\nn = 4\nk = 2\n')
    assert "sweeping in order wins; random play wins 100 of 100" in run("pack check p.toml").out


def _lies_shown(settings):
    return 1 + settings.game.insight(Match(settings).position).least


def test_its_shape():
    campaign = SHELF.campaign
    assert run("pack list --json").json["campaign"] == [level.key for level in campaign]
    assert 45 <= len(campaign) == len({level.key for level in campaign}) <= 55
    settings = [level.settings(0) for level in campaign]
    assert sum(three_star_game(level).asked > 20 for level in campaign) <= 1
    deductions = [three_star_game(level) for level in campaign if level.goal is Goal.DEDUCE]
    assert len(deductions) >= 8
    assert all(reason(match.position).is_complete for match in deductions)
    assert {(one.board.game, one.role) for one in settings} == {(g, r) for g in ("rucc", "ulam") for r in Role}
    assert {name for one in settings for name in options_of(one.board)} >= {
        "rounds",
        "hidden_k",
        "questions",
        "oracle",
        "fraction",
    }
    assert all(one.story.story and one.story.hint and one.story.closing and one.story.lesson for one in settings)
    recipes = [
        (one.board, one.role, one.call_it, level.goal, one.opponent, one.opening and _lies_shown(one))
        for one, level in zip(settings, campaign, strict=True)
    ]
    assert len(set(recipes)) == len(recipes)


def test_the_first_ten_levels():
    first = SHELF.campaign[:10]
    settings = [level.settings(0) for level in first]
    assert any(level.goal is Goal.DEDUCE for level in first)
    assert any(one.call_it for one in settings)
    assert any(one.role is Role.RESPONDER for one in settings)
    assert any(one.opponent == "bluffer" and finished(one).lies for one in settings)
    for level in first:
        words = " ".join(vars(level.story).values()).replace(level.story.lesson, "")
        assert not re.search(r"Theorem|\bRS\b|Ulam|RUCC|bound", words + run(f"play {level.key} --plain").out), level.key
    assert [level.introduces for level in SHELF.chapters[1].levels if level.introduces] == ["upper", "lower"]


def test_every_released_level_plays_the_same_board():
    released = json.loads((Path(__file__).parents[1] / "released" / "levels-1.json").read_text(encoding="utf-8"))
    assert len(released) == 92
    for key, was in released.items():
        start = run(f"play {key.partition('/')[2]} --seed 1 --json").events[0]
        assert {name: start[name] for name in was} == was, key


def test_finishing_a_chapter_is_marked_once():
    *others, last = SHELF.chapters[1].levels
    for level in others:
        won = three_star_game(level)
        Progress().save(Slot(), won, result(won))
    moves = "".join(f"{last.settings(0).notation.typed(asked)}\n" for asked, _ in three_star_game(last).answers)
    milestones = [run(f"play {last.key} --json", typed=moves).events[-1]["milestone"] for _ in range(2)]
    assert milestones == ["Chapter 2, The lane, is finished.", ""]


def test_praise_is_only_for_par():
    perfect = three_star_game(SHELF.find("endgame"))
    slow = perfect.before(1)
    for _ in range(8):
        slow = slow.ask((0, 1))
    while not slow.ending:
        slow = coached(slow)
    assert [perfect.settings.story.praise in closing(match, result(match)) for match in (perfect, slow)] == [
        True,
        False,
    ]
