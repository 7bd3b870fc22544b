import re

import pytest

from rucc_tui.engine.game import Bound
from rucc_tui.library.duels import Duel, duels
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Saved
from rucc_tui.play.setup.settings import Role
from rucc_tui.ui.menus.duels import Duels
from tests.pilot import playing


def won(key, questions, assisted=False):
    return Saved(0, 0.0, key, "", questions, assisted, 2, 0)


def having_won(monkeypatch, games):
    monkeypatch.setattr("rucc_tui.library.progress.Progress.wins", lambda _: games)


@pytest.fixture
def profile():
    return Profile(lambda _: None)


def duel_levels(profile):
    return [level for level in profile.shelf.campaign if level.settings(0).is_duel]


def test_no_bound_is_shown_before_its_level_is_won(profile, monkeypatch):
    assert [duel.title for duel in duels(profile)] == [level.story.title for level in duel_levels(profile)]
    assert {(duel.best, duel.lower, duel.upper) for duel in duels(profile)} == {(None, None, None)}
    having_won(monkeypatch, [won(level.key, 9) for level in profile.shelf.campaign if level.introduces == "upper"])
    assert (duels(profile)[0].lower, duels(profile)[0].upper.name) == (None, "robust RS")


@pytest.mark.parametrize(("role", "unaided", "helped"), [(Role.QUESTIONER, 11, 5), (Role.RESPONDER, 13, 20)])
def test_the_best_depends_on_the_role_and_help_counts_only_if_every_win_had_it(
    profile, monkeypatch, role, unaided, helped
):
    row, level = next((row, level) for row, level in enumerate(duel_levels(profile)) if level.role is role)
    with_help = [won(level.key, count, assisted=True) for count in (5, 20)]
    having_won(monkeypatch, with_help)
    assert duels(profile)[row].best.questions == helped
    having_won(monkeypatch, [*with_help, *(won(level.key, count) for count in (12, 11, 13))])
    assert duels(profile)[row].best.questions == unaided


async def test_progress_has_a_ruler_for_every_duel(profile, monkeypatch):
    levels = duel_levels(profile)
    having_won(monkeypatch, [won(level.key, 9) for level in profile.shelf.campaign if level.introduces])
    async with playing() as player:
        await player.choose("Progress")
        assert re.search("Theorem 1 +robust RS", player.text)
        for level in levels:
            board = level.settings(0).board
            if not board.hidden_k:
                ends = rf"{board.lower_bound().questions}\?? ┃.*┃ {board.upper_bound().questions}\b"
                assert re.search(f"{re.escape(level.story.title[:20])}.*{ends}", player.text)


async def test_a_best_stands_in_order_with_the_bounds():
    counts, lower, upper = (9, 10, 15, 20, 21), Bound("Theorem 1", 10), Bound("robust RS", 20)
    async with playing() as player:
        await player.choose("Progress")
        shown = [Duel("Row", role, won("", count), lower, upper, True) for role in Role for count in counts]
        player.screen.query_one(Duels).show(shown)
        await player.settle()
        rows = [re.findall(r"(?:● )?\d+", line) for line in player.text.splitlines() if "Row" in line]
    between = [["10", f"● {count}", "20"] for count in (10, 15, 20)]
    assert rows == 2 * [["● 9", "10", "20"], *between, ["10", "20", "● 21"]]
