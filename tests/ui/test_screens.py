"""What must hold on every screen."""

import asyncio
from random import Random

import pytest
from textual.color import Color

from rucc_tui.library.launch import Launch
from rucc_tui.play.puzzles.fresh import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.setup.settings import Goal
from rucc_tui.tutor.tools.watch import Show
from rucc_tui.ui.base.themes import DARK, LIGHT
from rucc_tui.ui.menus.home import HomeScreen
from rucc_tui.ui.study.lab import LabScreen
from rucc_tui.ui.study.watch_show import ShowScreen
from tests.games import MODES, finished
from tests.pilot import playing

PLACES = [
    "Campaign map",
    "Daily puzzles",
    "Endless puzzles",
    "Practice and packs",
    "Custom game",
    "Learn",
    "Study tools",
    "Study tools/Watch",
    "Study tools/Explorer",
    "Study tools/Lab",
    "Progress",
]


async def test_a_screen_may_close_before_it_has_opened():
    async with playing() as player:
        for screen in (LabScreen(), ShowScreen(Show(MODES["pairs"].board, "rs", "honest", 1))):
            player.app.push_screen(screen)
            await asyncio.sleep(0)
            await player.app.pop_screen()
        assert player.app.is_running
    async with playing() as player:
        player.app.push_screen(LabScreen())
        player.app.exit()
    assert player.app.return_code == 0


async def test_the_theme_is_remembered():
    for expected in ("dark", "light", "16-colour"):
        async with playing() as player:
            assert player.app.theme == expected
            await player.press("t")


@pytest.mark.parametrize("theme", [DARK, LIGHT], ids=["dark", "light"])
def test_text_colours_meet_the_contrast_guideline(theme):
    def luminance(colour):
        linear = [c / 12.92 if c <= 0.03928 else ((c + 0.055) / 1.055) ** 2.4 for c in Color.parse(colour).normalized]
        return 0.05 + sum(c * weight for c, weight in zip(linear, (0.2126, 0.7152, 0.0722), strict=True))

    inks = {
        name: colour for name, colour in theme.variables.items() if name not in ("faint", "block-cursor-foreground")
    }
    for name, ink in (inks | {"text": theme.foreground}).items():
        darker, lighter = sorted((luminance(ink), luminance(theme.background)))
        assert lighter / darker >= 4.5, name


async def test_the_app_says_when_it_is_not_saving(home):
    home.write_text("a file where the folder should be")
    async with playing(MODES["pairs"]) as player:
        await player.press("a", "b")
        assert "not saving" in player.text.splitlines()[0]
        assert player.screen.match.asked == 1


async def survives_shrinking_and_has_help(player):
    before, screen = player.text, player.screen
    assert all(key.label in before.splitlines()[-1] for key in screen.key_bar.keys)
    await player.pilot.resize_terminal(10, 3)
    await player.settle()
    assert "80x24" in player.text
    await player.press("pagedown", "pageup")  # a list with no room has no lines to page through
    await player.pilot.resize_terminal(80, 24)
    await player.settle()
    assert player.text.splitlines()[-1] == before.splitlines()[-1]
    assert "enlarge" not in player.text
    await player.press("f1")
    assert "Help" in player.text.splitlines()[0]
    await player.press("ctrl+x")
    assert player.screen is screen


KEYS = [
    *"abcdefnyrxlpt0123456789<,-*!/?",
    "enter",
    "enter",
    "enter",
    "space",
    "tab",
    "backspace",
    "ctrl+z",
    "ctrl+r",
    "f2",
]
KEYS += ["up", "down", "down", "left", "right", "pageup", "pagedown", "home", "end"]


async def monkey(player, seed, actions):
    """Does not wait for searches to end, as a person would not. Returns to the screen under test when it strays."""
    rng, depth = Random(seed), len(player.app.screen_stack)
    for _ in range(actions):
        width, height = player.app.size
        if len(player.app.screen_stack) > depth and rng.random() < 0.4:
            await player.pilot.press("escape")
        elif (roll := rng.random()) < 0.08:
            await player.pilot.resize_terminal(
                *rng.choice([(80, 24), (80, 24), (10, 3), (41, 12), (120, 40), (200, 60)])
            )
        elif roll < 0.3 and height > 1:
            await player.click_at(rng.randrange(width), rng.randrange(height - 1), rng.choice([1, 1, 3]))
        else:
            player.app.simulate_key(rng.choice(KEYS))
            await player.pilot.pause(0)
    assert player.app.is_running


@pytest.mark.parametrize("place", ["home", *PLACES])
async def test_every_place(place):
    async with playing() as player:
        if place != "home":
            for entry in place.split("/"):
                await player.choose(entry)
            assert not isinstance(player.screen, HomeScreen)
        await survives_shrinking_and_has_help(player)
        await monkey(player, place, 40)


@pytest.mark.parametrize(
    "settings", [*MODES.values(), *(fresh(2, goal, Grade.EASY) for goal in Goal)], ids=[*MODES, *Goal]
)
async def test_every_mode(settings, request):
    async with playing(settings) as player:
        assert all(key.label in player.text.splitlines()[-1] for key in player.screen.key_bar.keys)
        await monkey(player, request.node.name, 25)
    async with playing(finished(settings)) as player:
        assert "★ ★ ★" in player.text
        await player.press("r")
        await monkey(player, request.node.name, 6)


@pytest.mark.parametrize("launch", ["play", "result", "review", "lesson"])
async def test_the_screens_of_a_game(launch):
    settings = MODES["pairs"]
    what = {"play": settings, "lesson": Launch(lesson="rs")}.get(launch) or Launch(
        finished(settings), review=launch == "review"
    )
    async with playing(what) as player:
        await survives_shrinking_and_has_help(player)
        await monkey(player, launch, 30)
