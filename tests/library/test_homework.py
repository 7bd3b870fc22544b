import csv
import json
import os
from dataclasses import replace
from pathlib import Path

import pytest

from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Progress, Slot
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.scoring.score import result
from rucc_tui.play.sharing import records
from tests.command import run
from tests.games import finished
from tests.pilot import playing

PACK = """version = 1
id = "hw"
title = "Homework"
[[level]]
id = "ask"
game = "rucc"
n = 5
k = 2
lies = 1
opponent = "ruthless"
[[level]]
id = "answer"
game = "ulam"
n = 8
lies = 1
role = "responder"
[[level]]
id = "plan"
game = "rucc"
n = 4
k = 2
rounds = 1
call_it = true
"""


@pytest.fixture(autouse=True)
def played():
    Path("hw.toml").write_text(PACK)
    run("pack add hw.toml")
    for level in Shelf.load().added[0].levels:
        match = finished(level.settings(3))
        Progress().save(Slot(), match, result(match))


def rows(*more):
    return run("grade hw.toml in --json", *more).json["results"]


def test_export_and_grade(monkeypatch, tmp_path):
    for name in ("Zoë", "Zoë", "=SUM(A1)", "李"):
        assert run("pack export hw --to in --player", name).code == 0
    monkeypatch.setenv("RUCC_TUI_HOME", str(tmp_path / "teacher"))
    assert [(row["valid"], row["stars"], row["problem"]) for row in rows()] == [(True, 3, None)] * 12
    table = list(csv.DictReader(run("grade hw.toml in --csv").out.splitlines()))
    assert {row["player"] for row in table} == {"Zoë", "'=SUM(A1)", "李"}
    assert len(run("grade hw.toml in").out.splitlines()) == 13
    assert not (tmp_path / "teacher").exists()


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"board": {"game": "rucc", "n": 5, "k": 2, "lies": 2}, "finished": False}, "in its board"),
        ({"opponent": "honest"}, "in its opponent"),
        ({"story": {"key": "other/ask"}}, "not part of the pack"),
        ({"moves": [], "finished": False}, "not finished"),
        ({"format": "essay"}, "not a game record"),
    ],
)
def test_a_changed_record_is_a_row_that_is_not_valid(change, problem):
    run("pack export hw --to in --player Ana")
    (path,) = Path("in").glob("*-ask-*")
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    (bad,) = (row for row in rows() if not row["valid"])
    assert (bad["file"], problem in bad["problem"], bad["stars"] or 0) == (str(path), True, 0)


def test_answers_that_the_opponent_would_not_have_given():
    settings = Shelf.load().find("hw/ask").settings(3)
    kind = finished(replace(settings, opponent="honest"))
    Path("in").mkdir()
    Path("in/a.json").write_text(records.dumps(replace(kind, settings=settings)))
    assert "the level's opponent would have given" in rows()[0]["problem"]


def test_a_game_that_was_left_before_its_stars_came_is_exported(monkeypatch, tmp_path):
    monkeypatch.setenv("RUCC_TUI_HOME", str(tmp_path / "hasty"))
    run("pack add hw.toml")
    Progress().save(Slot(), finished(Shelf.load().find("hw/ask").settings(1)))
    run("pack export hw --to in --player Ana")
    assert [row["stars"] for row in rows()] == [3]


def test_the_player_goes_into_the_record():
    run("play hw/ask --json --record r.json --player Ben", typed="ab\n")
    assert records.loads(Path("r.json").read_text()).player == "Ben"
    assert "from 1 to 60" in run("pack export hw --player", " ").err


async def test_from_the_home_screen_to_the_files():
    async with playing() as player:
        await player.choose("Pack: Homework")
        await player.choose("Hand in")
        await player.press(*"Quin", "enter")
        assert "3 files" in player.text
    assert [row["player"] for row in run("grade hw hw-results --json").json["results"]] == ["Quin"] * 3


def test_a_level_with_another_board_is_not_won_and_the_old_result_stays():
    Path("hw.toml").write_text(PACK.replace("n = 5", "n = 6"))
    run("pack add hw.toml --replace")
    progress = Profile(print).progress
    assert (progress.levels_done(), len(progress.games())) == ({"hw/answer", "hw/plan"}, 3)
    assert [level["stars"] for level in run("pack list --json").json["packs"][-1]["levels"]] == [0, 3, 3]


@pytest.mark.skipif(os.name != "posix", reason="A umask is POSIX only")
def test_files_keep_to_the_umask():
    before = os.umask(0o077)
    try:
        run("pack export hw --to in --player Ana")
    finally:
        os.umask(before)
    assert {path.stat().st_mode & 0o777 for path in Path("in").iterdir()} == {0o600}
