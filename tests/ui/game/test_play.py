import re
from dataclasses import replace
from pathlib import Path

import pytest

from rucc_tui.engine.game import Bound
from rucc_tui.library.progress import Progress
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.setup.settings import Goal, Story
from rucc_tui.play.sharing import records
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.boards.ruler import lower_marks
from rucc_tui.ui.boards.view import Cell, Item, Number
from rucc_tui.ui.game.play import PlayScreen
from rucc_tui.ui.game.result import ResultScreen
from tests import brute
from tests.games import MODES, finished, game
from tests.pilot import playing

STUBBORN = game("rucc", 4, 2, 0, opponent="stubborn")


def asked(player):
    return [question for question, _ in player.screen.match.answers]


async def test_enter_plays_the_next_level_and_the_result_leads_on():
    async with playing() as player:
        await player.press("enter")
        await player.press(*"acadab")
        assert "★ ★ ★" in player.text
        await player.press("enter")
        assert "The fruit stall" in player.text
        await player.press(*"ad")
        await player.press("ctrl+x")
        assert "▸ Continue: The fruit stall" in player.text
        await player.press("enter")
        assert asked(player)[6:] == [(0, 3)]


async def test_a_whole_game_by_mouse():
    async with playing(STUBBORN) as player:
        await player.click(Item(0))
        await player.click(Item(1))
        await player.click(Key("tab", "graph"))
        await player.click(Key("tab", "grid"))
        await player.click(Cell((0, 2)))
        assert asked(player) == [(0, 1), (0, 2)]
        await player.click(Key("backspace", "undo"))
        assert "That counts as help" in player.text
        await player.click(Cell((1, 2)))
        await player.click(Cell((2, 3)))
        assert isinstance(player.screen, ResultScreen)
        assert "(with help" in player.text


async def test_hints_come_in_steps_and_restart_starts_clean():
    async with playing(STUBBORN) as player:
        for step, words in enumerate(["Nothing is known", "Ask: Are", "both fit every answer"], 1):
            await player.press("/")
            assert f"Hint {step}/3" in player.text
            assert words in player.text
        await player.press("ctrl+t")
        assert player.screen.match.asked == 1
        await player.press("ctrl+r")
        assert (player.screen.match.asked, player.screen.match.assisted) == (0, False)
        assert player.screen.match.settings.seed != STUBBORN.seed
        await player.press("?")
        assert "Find the hidden grouping" in player.text


async def test_responding_with_a_refusal_a_clash_and_the_lie_revealed():
    async with playing(game("rucc", 3, 2, 1, answering=True, opponent="rs")) as player:
        assert "Are A and B in the same group?" in player.text
        await player.press("y", "y")
        assert "Your lie is caught!" in player.text
        assert "One of these 2 answers is a lie" in player.text
        await player.press("y")
        assert "The lie was answer 2: A = C." in player.text
    async with playing(game("rucc", 3, 2, 0, answering=True, opponent="rs", hidden_k=True)) as player:
        await player.press("y")
        await player.click(Key("y", "yes"))
        assert 'After "same", every grouping into 2 groups needs a lie' in player.text
        assert player.screen.match.asked == 1


async def test_chips_show_both_outcomes_before_asking():
    async with playing(game("ulam", 20, lies=1)) as player:
        await player.click(Number(6))
        await player.press(*["right"] * 6)
        assert "take 7 0" in player.text
        rows = [
            line.split("│")[1].split()[-3:]
            for line in player.text.splitlines()
            if line.startswith(("│▸if no lie", "│ if 1 lie"))
        ]
        assert rows == [["20", "7", "13"], ["0", "13", "7"]]
        await player.press("enter", *"0-5", "enter")
        assert asked(player) == [((1, 7),)]
        assert "is not one of the numbers" in player.text
        assert "0-5_" in player.text
        await player.press(*["backspace"] * 6)
        assert not player.screen.match.assisted


async def test_drawing_a_plan_and_being_fooled():
    async with playing(game("rucc", 5, 3, 0, rounds=1)) as player:
        await player.press(*"*-ab")
        await player.click(Cell((0, 2)), button=3)
        assert len(player.screen.match.draft) == 8
        await player.press("enter")
        assert "can be fooled" in player.text
        assert "Both fit" in player.text


async def test_call_it_shows_no_survivors_and_takes_the_groups():
    async with playing(replace(STUBBORN, call_it=True), (200, 60)) as player:
        await player.press(*"abacad")
        assert isinstance(player.screen, PlayScreen)
        assert not any(word in player.text for word in ("Still possible", "Best fit"))
        await player.press(*"!a", "space", *"bc", "enter")
        assert "Place D too" in player.text
        await player.press("d", "enter")
        assert "★ ★ ★" in player.text


async def test_set_questions():
    async with playing(game("rucc", 5, 2, 0, oracle="link")) as player:
        await player.press(*"ab", "space", *"cdd", "enter")
        assert asked(player) == [((0, 1), (2,))]


async def test_each_kind_of_quiz_can_be_solved():
    shelf = Shelf.load()
    for name in ("find-the-lie-4", "is-it-settled-1", "is-it-settled-2", "is-it-settled-3", "last-longest-1"):
        match = Match(shelf.find(name).settings(0))
        async with playing(match) as player:
            reply = match.puzzle.solution
            if reply.isdigit():
                await player.click(Number(int(reply), of_answer=True))
            keys = (
                [reply[0]]
                if reply in ("yes", "no")
                else [*reply.replace(" ", "").lower() * (not reply.isdigit()), "enter"]
            )
            await player.press(*keys)
            await player.sees("★")
            assert "★ ★ ★   Solved" in player.text


async def test_review_retry_and_export():
    async with playing(STUBBORN) as player:
        await player.press(*"ababacad")
        await player.press("x")
        assert records.loads(Path("custom-game.json").read_text()) == player.screen.match
        player.app.clear_notifications()
        await player.press("r")
        assert "4 asked = 3 with best play + 1 lost - 0 given" in player.text
        await player.press("n")
        assert "2. The question cost 1 question. Better:" in player.text
        await player.press("enter")
        assert (asked(player), player.screen.match.assisted) == ([(0, 1)], True)
    assert sorted(saved.stars or 0 for saved in Progress().games()) == [1]


@pytest.mark.parametrize("size", [(80, 24), (200, 60)])
async def test_no_screen_gives_a_hidden_k_away(size):
    async def screens(k):
        match = Match(game("rucc", 6, k, 1, hidden_k=True)).with_round([((0, 1), False)]).with_round([((2, 3), True)])
        seen = []
        async with playing(match, size) as player:
            for key in ("tab", "tab", "/", "/", "/", "?", "escape", "escape"):
                await player.press(key)
                seen.append(player.text)
        return seen

    assert await screens(2) == await screens(4)


async def test_every_pair_of_the_largest_board_is_on_the_smallest_screen():
    async with playing(game("rucc", 26, 2, 0)) as player:
        await player.press("tab")
        cells = {
            target.pair
            for target in player.screen.query_one("#board-0").canvas.targets.values()
            if isinstance(target, Cell)
        }
        assert cells == set(brute.pairs(26))


async def test_a_packs_text_is_never_markup():
    story = Story("p/l", "[/ [red]T", "x in [n] [/", "[@click=quit]h", "[b]end")
    async with playing(replace(MODES["named"], story=story)) as player:
        assert "[/ [red]T" in player.text
        assert "x in [n] [/" in player.text
        await player.press("a", "b", "/")
        assert "[@click=quit]h" in player.text
        assert "[b]Mary Ann" in player.text
        await player.press("escape")
        assert "Continue: [/ [red]T" in player.text
    async with playing(finished(replace(MODES["named"], story=story))) as player:
        assert "[b]end" in player.text


async def test_clash_marks_leave_out_answers_that_cannot_be_the_lie():
    match = Match(game("rucc", 4, 2, 1))
    for move in (((0, 1), True), ((0, 1), True), ((1, 2), True), ((0, 2), False)):
        match = match.with_round([move])
    async with playing(match) as player:
        assert re.findall(r"(\d) . [=≠] . !", player.text) == ["3", "4"]


async def test_a_last_longest_puzzle_does_not_weigh_the_answers_for_you():
    level = next(one for one in Shelf.load().levels if one.goal is Goal.LAST_LONGEST and one.board().game == "ulam")
    async with playing(level.settings(0)) as player:
        assert not re.search(r"if (yes|no) +[█·]", player.text)
        assert re.search(r"weight [█·]", player.text)


async def test_the_review_of_a_lost_game_leads_back_to_its_last_round():
    async with playing(game("rucc", 6, 3, 0, rounds=2, opponent="stubborn")) as player:
        await player.press("a", "*", "enter", "b", "c", "enter")
        await player.sees("Both fit")
        await player.press("r")
        await player.press("n")
        assert "Lost here. Out of rounds" in player.text
        await player.press("enter")
        assert (player.screen.match.asked, player.screen.match.draft) == (5, ((1, 2),))


async def test_the_result_is_shown_whole_and_names_no_further_round():
    settings = replace(game("rucc", 6, 3, 0, rounds=4, call_it=True), story=Story("a/b", "B"))
    async with playing(finished(settings).hinted()) as player:
        assert "Round" not in player.text
    async with playing(finished(Shelf.load().find("sure-enough").settings(1)).hinted()) as player:
        await player.press("d")
        assert "total." in player.text


async def test_long_names_that_begin_alike_are_told_apart():
    names = ("Alexandra Smith", "Alexandra Stone", "Christopher Jones", "Christopher James")
    async with playing(game("rucc", 4, 2, 1, names=names)) as player:
        await player.press(*"acbd")
        assert re.search(r"1 A Alex\S+ [=≠] C Chr", player.text)
        assert re.search(r"2 B Alex\S+ [=≠] D Chr", player.text)


async def test_the_ruler_marks_theorem_1_where_it_is_only_claimed():
    claimed = game("rucc", 10, 3, 5, opponent="honest")
    async with playing(claimed) as player:
        labels = next(line for line in player.text.splitlines() if "robust RS: 107" in line)
        assert all(label in labels for label in ("proven", "42", "Theorem 1 (claimed)", "44", "coach par"))
    async with playing(finished(claimed)) as player:
        assert "Theorem 1 (claimed)" in player.text
        await player.press("d")
        assert "Theorem 1 claims 44, without proof here." in player.words
    assert lower_marks(game("rucc", 9, 3, 3).game) == [Bound("Theorem 1", 29)]
