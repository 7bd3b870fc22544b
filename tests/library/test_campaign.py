"""The campaign cannot be won without thinking, and what left it still plays as it did."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

from rucc_tui.library.pack_check import resistance, three_star_game
from rucc_tui.library.progress import Progress, Slot
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.boards import options_of
from rucc_tui.play.match import Match
from rucc_tui.play.par import coached
from rucc_tui.play.puzzles.reasoner import reason
from rucc_tui.play.scoring import closing, result
from rucc_tui.play.settings import Goal, Role
from tests.command import run
from tests.games import finished

SHELF = Shelf.load()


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


def test_every_released_level_plays_the_same_board(monkeypatch):
    released = json.loads((Path(__file__).parents[1] / "released" / "levels-1.json").read_text(encoding="utf-8"))
    assert len(released) == 92
    monkeypatch.setattr(Shelf, "load", lambda: SHELF)  # reading the packs 92 times is slow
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
    assert ["perfect" in closing(match, result(match)) for match in (perfect, slow)] == [True, False]
