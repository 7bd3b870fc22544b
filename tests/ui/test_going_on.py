"""What a player finds after leaving a game: their moves, the help that they took, and their stars."""

import time
from dataclasses import replace

import pytest
from textual import events

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.library.launch import Launch
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Progress, Slot
from rucc_tui.play.scoring.score import result
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base import routes
from tests.command import run
from tests.games import finished, game
from tests.pilot import playing
from tests.scenes import level

SOCKS, DEDUCTION = "odd-socks", "two-tables-one-fib"


async def go(player, route):
    player.screen.go(route)
    await player.settle()
    await player.settle()


async def choose(player, name):
    await go(player, routes.Start(Profile(print).shelf.find(name, set()).settings))


@pytest.mark.parametrize(("name", "keys"), [(SOCKS, "ab"), (DEDUCTION, "a1b2")])
async def test_choosing_an_unfinished_level_goes_on_with_it_until_a_restart(name, keys):
    async with playing() as player:
        await choose(player, name)
        await player.press(*keys)
        left = player.screen.match
        assert left != Match(left.settings)
        await player.press("escape")
        await choose(player, name)
        assert player.screen.match == left
        await player.press("ctrl+r", "escape")
        await choose(player, name)
        assert player.screen.match == Match(player.screen.match.settings)
    assert Progress().unfinished() is None


async def test_a_level_named_on_the_command_line_goes_on_too():
    run(f"play {SOCKS} --json", typed="ab\n")
    async with playing(Launch(level(SOCKS), goes_on=True)) as player:
        await player.press(*"ac")
    assert [saved.questions for saved in Progress().games()] == [2]


async def test_help_outlasts_a_restart_of_the_same_puzzle():
    async with playing(level(DEDUCTION)) as player:
        await player.press("/")
        await player.press("ctrl+r")
        assert player.screen.match.assisted
    assert Progress().as_opened(level(DEDUCTION)).assisted


async def test_a_game_that_ended_without_its_stars_gets_them_at_the_next_start():
    match = finished(game("rucc", 5, 2, 1))
    Progress().save(Slot(), match)
    assert (Progress().unfinished(), len(Progress().unscored())) == (None, 1)
    async with playing():
        pass
    assert [(saved.stars, saved.score) for saved in Progress().games()] == [(result(match).stars, result(match).score)]


def test_line_mode_scores_a_level_that_was_left_before_it_chooses_the_next():
    first = run("play next --json").events[0]["title"]
    Progress().save(Slot(), finished(level(SOCKS).settings))
    ran = run("play next --json")
    assert "Working out the stars" in ran.err
    assert ran.events[0]["title"] != first


@pytest.mark.parametrize(
    "route", [None, routes.Visit("campaign"), routes.Visit("progress"), routes.Visit("custom"), routes.Learn("rs")]
)
async def test_a_paste_outside_a_game_runs_no_key(route):
    async with playing() as player:
        if route:
            await go(player, route)
        screen, settings = player.screen, Progress().settings_from("")
        player.app.post_message(events.Paste("t?r\ny\n/ /\nq\n"))
        await player.settle()
        assert (player.screen, player.app.is_running) == (screen, True)
    assert (Progress().games(), Progress().settings_from("")) == ([], settings)


async def test_a_reopened_game_shows_the_stars_that_it_was_given():
    match = finished(level(SOCKS).settings)
    assert result(match).stars == 3
    Progress().save(Slot(), match, replace(result(match), stars=1))
    async with playing() as player:
        await go(player, routes.Resume(Progress().games()[0]))
        assert player.text.count("★") == 1
    assert Progress().games()[0].stars == 1


def endless_search(_):
    while True:
        checkpoint()
        time.sleep(0.01)


@pytest.mark.parametrize("quits", [False, True])
async def test_a_player_who_does_not_wait_for_par_still_gets_the_stars(monkeypatch, quits):
    monkeypatch.setattr("rucc_tui.ui.game.result.result", endless_search)
    async with playing(level(SOCKS)) as player:
        await player.pilot.press(*"abacad")
        await player.sees("Working out par")
        assert Progress().games()[0].stars is None
        if not quits:
            await player.press("escape")
            await player.sees("★ 3")
    if quits:
        async with playing() as player:
            await player.sees("★ 3")
