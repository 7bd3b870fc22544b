import asyncio
from datetime import date

import pytest

from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Progress, Slot
from rucc_tui.play.puzzles.fresh import daily, daily_key, fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.scoring.score import result
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.game.onward import onward
from rucc_tui.ui.menus.home import HomeScreen
from tests.pilot import playing

DAY = date(2026, 12, 22)  # its easy and hard puzzles are deductions


@pytest.fixture(autouse=True)
def calendar(monkeypatch):
    """The date as the Daily screen sees it."""

    class Calendar:
        day = DAY

        def today(self):
            return self.day

    monkeypatch.setattr("rucc_tui.ui.menus.daily.date", fake := Calendar())
    monkeypatch.setattr("rucc_tui.ui.menus.daily._SECONDS_BETWEEN_LOOKS_AT_THE_DATE", 0.05)
    return fake


def win(grade):
    match = Match(daily(DAY, grade))
    match = match.called(match.puzzle.solution)
    Progress().save(Slot(), match, result(match))


async def solve_the_deduction(player):
    groups = player.screen.match.puzzle.solution.split(" | ")
    initials = " ".join("".join(name[0] for name in group.split(", ")) for group in groups)
    await player.press(*("space" if key == " " else key for key in initials.lower()), "enter")


async def test_a_win_leads_to_the_next_puzzle_and_into_the_line_to_share(monkeypatch):
    async with playing() as player:
        await player.choose("Daily puzzles")
        await player.press("enter")
        await solve_the_deduction(player)
        assert "easy ★ ── ○ ── ○ hard" in player.words
        await player.press("enter")
        assert player.screen.match.settings.story.key == daily_key(DAY, Grade.MEDIUM)
        await player.press("escape", "c")
        assert "▸ Medium" in player.text
        assert player.app.clipboard.startswith("rucc-tui 2026-12-22  easy ★ ── ○ ── ○ hard")
        await player.press("a")
        assert "easy * -- o -- o hard" in player.app.clipboard
        player.app.copy_to_clipboard("")
        monkeypatch.setattr(Canvas, "unicode", False)
        await player.press("c")
        assert "easy * -- o -- o hard" in player.app.clipboard


async def test_a_started_puzzle_is_in_progress_and_keeps_the_cursor():
    async with playing() as player:
        await player.choose("Daily puzzles")
        await player.click(Grade.HARD)
        await player.press("a", "escape")
        assert (player.text.count("in progress"), player.text.count("not tried")) == (1, 2)
        assert "▸ Hard" in player.text
        await player.press("enter")
        assert player.screen.match.notes.groups[0] == (0,)


@pytest.mark.parametrize("start", ["from the Daily screen", "by its ID"])
async def test_enter_after_the_hard_one_shows_the_day(start):
    win(Grade.EASY)
    win(Grade.MEDIUM)
    async with playing(daily(DAY, Grade.HARD) if start == "by its ID" else None) as player:
        if start != "by its ID":
            await player.choose("Daily puzzles")
            await player.press("enter")
        await solve_the_deduction(player)
        await player.press("enter")
        assert "All three solved" in player.text
        assert "easy ★ ── ★ ── ★ hard" in player.text
        await player.press("escape")
        assert isinstance(player.screen, HomeScreen)


async def test_the_screen_rolls_over_at_midnight(calendar):
    win(Grade.EASY)
    async with playing() as player:
        await player.choose("Daily puzzles")
        assert "★ solved" in player.text
        calendar.day = date(2026, 12, 23)
        async with asyncio.timeout(60):
            while "23 December" not in player.text:
                await player.pilot.pause(0.02)
        await player.press("c")
        assert player.text.count("not tried") == 3
        assert "2026-12-23" in player.app.clipboard
        await player.press("enter")
        assert player.screen.match.settings.story.key == "v3-daily-20261223-easy"


async def test_endless_puzzles_are_of_the_chosen_kind_and_grade():
    async with playing() as player:
        await player.choose("Endless puzzles")
        await player.press("right", "right", "down", "right", "right", "enter")
        settings = player.screen.match.settings
        assert settings.puzzle.goal is Goal.FINISH
        assert settings.story.key.startswith("v3-finish-medium-")
        await player.press("escape")
        await player.press("escape")
        await player.choose("Endless puzzles")
        assert "finish it" in player.text


def test_an_endless_puzzle_leads_to_another_in_a_new_scene():
    profile, match = Profile(lambda _: None), Match(fresh(3, Goal.DEDUCE, Grade.EASY))
    match = match.called(match.puzzle.solution)
    profile.progress.save(Slot(), match, result(match))
    following = onward(match, profile).prepare(3)
    assert (match.settings.story.title, following.story.title) == ("The hen houses (easy)", "The moon bases (easy)")
