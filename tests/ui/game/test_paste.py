"""A paste is text for the entry: it runs no key, and sends nothing."""

import pytest
from textual import events

from rucc_tui.play.turns.match import Match
from tests.games import MODES
from tests.pilot import playing
from tests.scenes import level

STRAY = "https://example.org/ab?y=n!\nrucc-tui play v1-r8k3l1-switcher-1\r\nsubmit\n"


async def paste(player, text):
    player.app.post_message(events.Paste(text))
    await player.settle()


@pytest.mark.parametrize(
    "mode", ["pairs", "answering pairs", "few rounds", "call it", "two sets", "numbers", "answering numbers"]
)
async def test_stray_text_changes_nothing(mode):
    async with playing(MODES[mode]) as player:
        screen = player.screen
        for text in (STRAY, "/", "y"):
            await paste(player, text)
        assert player.screen is screen
        assert (screen.match, screen.hints) == (Match(MODES[mode]), None)


@pytest.mark.parametrize(
    ("mode", "text", "question"),
    [("pairs", "B D\n", (1, 3)), ("two sets", "A B | C", ((0, 1), (2,))), ("numbers", "1-7\n", ((1, 7),))],
)
async def test_a_pasted_question_waits_for_enter(mode, text, question):
    async with playing(MODES[mode]) as player:
        await paste(player, text)
        assert player.screen.match.asked == 0
        await player.press("enter")
        assert player.screen.match.answers[0][0] == question


async def test_a_pasted_grouping_fills_the_notes_and_is_not_sent():
    async with playing(level("two-tables-one-fib")) as player:
        await paste(player, "A C E G | B D F\n")
        assert player.screen.match.notes.groups == ((0, 2, 4, 6), (1, 3, 5))
        assert not player.screen.match.ending
