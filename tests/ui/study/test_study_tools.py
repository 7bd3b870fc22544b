import asyncio
import csv
from collections import namedtuple
from contextlib import asynccontextmanager
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from rucc_tui.engine.rucc import atlas
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.library.encoding import look_alike
from rucc_tui.play.setup.settings import Settings
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.proof_steps import Part
from rucc_tui.tutor.tools.explorer import numbers
from rucc_tui.tutor.tools.explorer.subject import BoardSpot
from rucc_tui.tutor.tools.watch import Show
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.boards.view import Item
from rucc_tui.ui.course.proof import ProofScreen
from rucc_tui.ui.study.explorer import ExplorerScreen
from rucc_tui.ui.study.explorer_controls import Tab
from rucc_tui.ui.study.histogram import decimal
from rucc_tui.ui.study.lab import LabScreen
from rucc_tui.ui.study.watch import WatchScreen
from rucc_tui.ui.study.watch_show import ShowScreen
from tests.pilot import playing


@asynccontextmanager
async def showing(screen, size=(80, 24)):
    async with playing(size=size) as player:
        await player.app.push_screen(screen)
        await player.settle()
        yield player


async def until(condition):
    async with asyncio.timeout(30):
        while not condition():
            await asyncio.sleep(0.01)


def against_the_switcher():
    """Six questions where Theorem 1 says seven: one item ends up alone."""
    match = Match(Settings(RuccBoard(3, 2, 2), opponent="switcher"))
    for question in [(0, 1), (0, 2), (1, 2), (1, 2), (0, 1), (1, 2)]:
        match = match.ask(question)
    return match


def a_show():
    return ShowScreen(Show(RuccBoard(4, 2, 1), "rs", "switcher", 0))


@pytest.fixture(autouse=True)
def small_atlas(monkeypatch):
    """So that the screens show the same however far the real one grows."""
    values = {(5, 3, 1, False): 12, (6, 3, 1, False): 14, (6, 4, 1, False): 20}
    entry = namedtuple("entry", "n k lies hidden value")
    monkeypatch.setattr(atlas, "_packaged", lambda: {size: entry(*size, value) for size, value in values.items()})


async def test_the_proof_is_walked_by_key_and_by_mouse():
    async with showing(ProofScreen(against_the_switcher())) as player:
        assert "0 of 6 counted" in player.text
        await player.press("right")
        assert "The tree between" in player.text
        assert "2 of 6 counted" in player.text
        await player.press("down")
        assert player.screen.steps[player.screen.cursor].part is Part.HOLDS
        await player.click(Item(player.screen.proof.loose[0]))
        assert "✗ A group of one" in player.text
        await player.click(Part.SUM)
        assert "6 of 6 counted" in player.text
        assert "You got under it" in player.text


async def test_the_proof_of_an_unfinished_game_is_refused():
    async with showing(ProofScreen(against_the_switcher().undo())) as player:
        await player.press("right", "down")
        assert "needs a finished game" in player.text


async def test_watch_sets_up_either_game_and_names_a_bad_board():
    async with showing(WatchScreen()) as player:
        await player.press("down", "down", "down", "2", "enter")
        assert "k cannot exceed n" in player.text
        assert isinstance(player.screen, WatchScreen)
        await player.press("up", "up", "up", "right", "enter")
        assert "halving vs random" in player.text
        await player.press("end")
        assert "Found in" in player.text


async def test_watch_steps_plays_pauses_and_restarts():
    async with showing(a_show()) as player:
        screen = player.screen
        assert "▸1  Take the next item" in player.text
        await player.press("right", "right", "right")
        assert "▸2  Compare" in player.text
        assert "Question 1: Are A and B" in player.text
        await player.press("left", "down", "space", "space")
        assert screen.cursor == 3
        assert "paused · speed 0.5×" in player.text
        await player.press(*["up"] * 5, "space")
        await until(lambda: screen.show.over and "paused" in player.text)
        assert "Fooled!" in player.text
        await player.click(Key("r", "restart"))
        assert "Next is A." in player.text
        await player.press("n")
        assert player.screen.show is not screen.show


async def test_the_explorer_fills_in_the_terms_of_the_chosen_board():
    async with showing(ExplorerScreen()) as player:
        await player.press("tab")
        assert "100×3 − 6 + ⌈max(1×100 + 4, 0)/2⌉ + 2" in player.text
        await player.press("pagedown")
        assert "smallest plan with no lies = 5×4949" in player.text
        await player.press("pageup", "2", "6")
        assert "3×72 + 2" in player.text
        await player.click("switch")
        assert "26×4 − 10" in player.text
        await player.press("k", "9", "9")
        assert "k cannot exceed n" in player.text


async def test_the_explorer_opens_on_its_conclusion_and_steps_through_the_atlas():
    async with showing(ExplorerScreen()) as player:
        assert "Best play needs 348 to 418 questions: at most 21% above Theorem 1." in player.text
        lines = [line.strip("│ ") for line in player.text.splitlines()]
        upper, band, lower = (
            next(y for y, line in enumerate(lines) if line.endswith(name))
            for name in ("robust RS", "best play", "Theorem 1")
        )
        assert (band - upper, lower - band) == (6, 1)
        await player.press("6", "l", "left", "k", "left")
        assert "Questions against k" in player.text
        assert "exactly 14 questions" in player.text
        assert "Theorem 1 gives 12, and robust RS takes up to 19." in player.text
        assert player.text.count("◆") - 1 == 4  # one is the key to the others
        await player.click(BoardSpot((6, 2, 1)))
        assert player.screen.dials.spot() == BoardSpot((6, 2, 1))
        await player.click(Tab("Atlas"))
        await player.press("down", "down")
        assert [dial.value for dial in player.screen.dials.fields] == ["6", "4", "1"]
        await player.pilot.resize_terminal(120, 40)
        await player.settle()
        assert all(title in player.text for title in ("Bounds for n = 6, k = 4", "Questions against", "Atlas: 3"))


async def test_the_explorer_varies_the_ulam_game_and_keeps_each_games_board(monkeypatch):
    monkeypatch.setattr(numbers, "SECONDS", 0)
    async with showing(ExplorerScreen()) as player:
        await player.press("7", "g", "tab")
        assert "1000000×436 ≤ 2^29" in player.text
        assert "exact value 29" in player.words
        await player.press("right", "l", "6", "c")
        assert "N = 1,048,576, l = 6, comparison questions" in player.text
        assert "exact value - not known, the search ran out of time" in player.words
        await player.press("n", "shift+tab")
        assert "Best play needs 43 to 49 questions" in player.text
        assert "the search ran out of time" in player.words.replace("│ │ ", "")
        await player.click(Tab("Table"))
        assert "▸ 2^20 43 43–49 ?" in player.words
        assert "esc back" in player.text
        await player.press("down")
        assert "▸ 2^24" in player.words
        await player.press("0")
        assert "✗ The count of numbers (N)" in player.text
        await player.press("g")
        assert [dial.value for dial in player.screen.dials.fields] == ["7", "4", "2"]
        await player.click(Tab("Ulam"))
        assert "▸ 2^24" in player.words


async def test_the_explorer_takes_keys_during_a_search_and_ends_it(monkeypatch):
    monkeypatch.setattr(numbers, "SECONDS", 3600)
    async with showing(ExplorerScreen()) as player:
        await player.press("tab", "g", "l", "6")
        player.app.simulate_key("c")
        await until(lambda: "comparison questions" in player.text and "searching…" in player.text)
        player.app.simulate_key("g")
        await player.settle()
        assert "Bounds for n = 100" in player.text


async def test_the_explorer_and_watch_mark_theorem_1_where_it_is_only_claimed():
    async with showing(ExplorerScreen()) as player:
        await player.press("1", "0", "k", "3", "l", "5")
        assert "Theorem 1 claims 44 without a proof here" in player.text
        await player.press("tab")
        assert "Theorem 1 44 claimed by the paper" in player.words
        await player.app.push_screen(ShowScreen(Show(RuccBoard(10, 3, 5), "rs", "honest", 0)))
        await player.settle()
        assert "proven: 42 Theorem 1 (claimed): 44" in player.words


async def test_the_lab_labels_its_prediction_and_exports_without_overwriting():
    async with showing(LabScreen()) as player:
        await player.press("2", ",", "2", "up", "5", "0", "enter")
        assert "Mean = 4, by an exact formula" in player.text
        assert all(text in player.text for text in ("predicted mean = 4", "worst case 5", "50 of 50 games"))
        await player.press("up", "up", "right")
        assert "Mean ≤ 3, a proven bound" in player.text
        await player.press("x")
        await player.press("x")
        first, second = (path.read_text(encoding="utf-8") for path in Path().glob("lab-*.csv"))
        assert first == second
        lengths = [int(row["questions"]) for row in csv.DictReader(first.splitlines())]
        assert lengths == [game.questions for game in player.screen.experiment.games]


async def test_a_long_run_stops_with_its_games_and_ends_on_leaving():
    async with showing(LabScreen()) as player:
        screen = player.screen
        screen.games.value = "1,000,000"
        player.app.simulate_key("enter")
        await until(lambda: screen.experiment and screen.experiment.games)
        await player.press("enter")
        assert f"{len(screen.experiment.games):,} of 1,000,000 games, stopped" in player.text
        player.app.simulate_key("enter")
        await until(lambda: screen.playing and screen.experiment.games)
        await player.press("escape")
        await until(lambda: screen.experiment.stopped)
        assert len(screen.experiment.games) < 1_000_000


def test_a_bound_is_never_rounded_down():
    third = Fraction(1, 3)
    assert [decimal(third, True), decimal(third, False), decimal(Fraction(100), True)] == ["≈ 0.33", "≤ 0.34", "= 100"]


@pytest.mark.parametrize(
    "make", [lambda: ProofScreen(against_the_switcher()), WatchScreen, a_show, ExplorerScreen, LabScreen]
)
async def test_random_keys_clicks_and_sizes(make, monkeypatch):
    monkeypatch.setattr(numbers, "SECONDS", 0)
    rng = Random(7)
    keys = "left right up down tab enter space end home backspace pagedown n k l h g c r z x 0 3 comma".split()  # noqa: SIM905
    screen = make()
    if isinstance(screen, LabScreen):
        screen.games.value, screen.games.choices = "20", ["20", "40"]
    async with showing(screen) as player:
        for size in [(200, 60), (10, 3), (80, 24)]:
            await player.pilot.resize_terminal(*size)
            for key in rng.sample(keys, 12):
                player.app.simulate_key(key)
            await player.click_at(rng.randrange(size[0]), rng.randrange(size[1] - 1))
            await player.pilot.pause()
            assert [char for char in set(player.text) if not char.isascii() and "?" in look_alike(char)] == []
        assert "esc back" in player.text


async def test_the_lab_runs_merge_and_confirm():
    async with showing(LabScreen()) as player:
        await player.press("down", "down", "right")
        await player.press("down", "right", "down", "down", "5", "0", "enter")
        assert all(text in player.text for text in ("No formula is known", "measured mean", "50 of 50 games"))
        assert "predicted mean" not in player.text
