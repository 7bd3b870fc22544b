"""Nothing is lost. Each mishap is staged with real processes."""

import ctypes
import json
import os
import sqlite3
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, date, datetime
from pathlib import Path

import pytest

from rucc_tui.library.progress import Progress, Slot
from rucc_tui.library.puzzle_history import Daily
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.scoring.score import result
from tests.command import run, spawn
from tests.games import finished

GAME = "play rucc -n 8 -k 3 -l 1 --seed 4 --json"
SOCKS = b"ab\nac\nad\n"


def ask(process, line):
    process.stdin.write(line.encode() + b"\n")
    process.stdin.flush()
    return json.loads(process.stdout.readline())


def started(line):
    process = spawn(line)
    assert json.loads(process.stdout.readline())["event"] == "start"
    return process


def win_the_first_level(**options):
    process = spawn("play odd-socks --json", **options)
    out, err = process.communicate(SOCKS)
    assert (process.returncode, json.loads(out.splitlines()[-1])["stars"]) == (0, 3)
    return err.decode()


def test_kill_9_in_mid_game():
    with started(GAME) as process:
        answers = [ask(process, pair)["answer"] for pair in ("ab", "cd", "ef")]
        process.kill()
    start, following = run("play continue --json", typed="gh\n").events
    assert [move["answer"] for move in start["answers"]] == answers
    assert following == run(GAME, typed="ab\ncd\nef\ngh\n").events[-1]


def test_two_copies_starting_at_once():
    copies = [spawn(f"play {level} --json --seed 1") for level in ("odd-socks", "overnight", "odd-socks")]
    for copy, moves in zip(copies, (SOCKS, b"ab;ac;ad;ae;af\nsubmit\n", b"ab\n"), strict=True):
        copy.stdin.write(moves)
        copy.stdin.flush()
    assert [copy.communicate()[1] for copy in copies] == [b""] * 3
    assert set(Progress().best()) == {"first-steps/odd-socks", "the-laboratory/overnight"}
    assert len(Progress().games()) == 3


def test_two_copies_continuing_one_game_keep_both_lines():
    run(GAME, typed="ab\n")
    with started("play continue --json") as one, started("play continue --json") as other:
        for copy, pair in ((one, "cd"), (other, "ef"), (one, "gh"), (other, "ah")):
            ask(copy, pair)
    progress = Progress()
    lines = {tuple(question for question, _ in progress.open(game.id)[0].answers) for game in progress.games()}
    assert lines == {((0, 1), (2, 3), (6, 7)), ((0, 1), (4, 5), (0, 7))}


def test_editing_or_removing_a_pack_loses_nothing():
    pack = Path("mine.toml")
    pack.write_text('version = 1\n[[level]]\ntitle = "Mine"\ngame = "ulam"\nn = 4\nopponent = "ruthless"\n')
    run("pack add mine.toml")
    spawn("play mine --json").communicate(b"<3\n1,3\n")
    spawn("play mine --json").communicate(b"<3\n")
    pack.write_text(pack.read_text().replace("n = 4", "n = 400"))
    assert run("pack add mine.toml --replace").code == run("pack remove mine").code == 0
    assert Progress().best()["mine/mine"].stars == 3
    start, *_, end = run("play continue --json", typed="1,3\n").events
    assert (start["title"], start["n"], end["stars"]) == ("Mine", 4, 3)


def test_assisted_results_are_kept_apart():
    run("play odd-socks --json --seed 1", typed="hint\nab\nac\nad\n")
    assert (Progress().best(), Progress().best(assisted=True)["first-steps/odd-socks"].stars) == ({}, 3)
    assert run("play next --json").events[0]["title"] == "The fruit stall"


@pytest.mark.parametrize(
    "damage", [lambda data: b"garbage" * 500, lambda data: data[:4096] + b"\xff" * (len(data) - 4096)]
)
def test_a_corrupt_database_is_set_aside_and_never_overwritten(home, damage):
    run(GAME, typed="ab\n")
    damaged = damage((home / "progress.db").read_bytes())
    for name in ("progress-corrupt.db", "progress-corrupt-2.db"):
        (home / "progress.db").write_bytes(damaged)
        assert name in win_the_first_level()
        assert (home / name).read_bytes() == damaged
        assert len(Progress().best()) == 1


def test_a_newer_database_is_left_untouched(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.db")) as db:
        db.executescript("CREATE TABLE future (x); PRAGMA user_version = 2")
    before = (home / "progress.db").read_bytes()
    assert "newer" in win_the_first_level()
    assert [path.read_bytes() for path in home.iterdir()] == [before]


def obey_file_permissions():
    """Root ignores them unless it drops CAP_DAC_OVERRIDE before it starts the program."""
    if os.geteuid() == 0:
        ctypes.CDLL(None).prctl(24, 1, 0, 0, 0)


def fill_the_disk():
    import resource

    resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))


@pytest.mark.skipif(sys.platform == "win32", reason="the mishaps are staged with POSIX limits")
@pytest.mark.parametrize("mishap", [obey_file_permissions, fill_the_disk])
def test_without_a_writable_disk_the_game_plays_and_says_so(home, mishap):
    run(GAME, typed="ab\n")
    before = (home / "progress.db").read_bytes()
    if mishap is obey_file_permissions:
        (home / "progress.db").chmod(0o444)
        home.chmod(0o555)
    assert win_the_first_level(preexec_fn=mishap).count("Not saving progress") == 1
    home.chmod(0o755)
    assert (home / "progress.db").read_bytes() == before


def test_lessons_and_settings_are_text_not_sql():
    nasty = "x'); DROP TABLE games; --"
    Progress().finish_lesson(nasty)
    Progress().remember(nasty, nasty)
    assert (Progress().lessons_done(), Progress().setting(nasty), Progress().saving) == ({nasty}, nasty, True)


@pytest.mark.skipif(sys.platform == "win32", reason="a process cannot change its time zone there")
def test_a_win_keeps_the_date_of_the_place_where_it_was_won(monkeypatch):
    london, paris = "GMT0", "CET-1"
    try:
        with monkeypatch.context() as patch:
            for zone, day, hour in ((london, 20, 23), (paris, 21, 11)):
                patch.setenv("TZ", zone)
                time.tzset()
                patch.setattr(time, "time", datetime(2026, 12, day, hour, 30, tzinfo=UTC).timestamp)
                match = finished(fresh.daily(date(2026, 12, day), Grade.EASY))
                Progress().save(Slot(), match, result(match))
            assert Daily(Progress().games(), date(2026, 12, 21)).streak == 2
    finally:
        time.tzset()


def test_two_copies_that_revise_one_setting_lose_no_change():
    def count_up(_):
        Progress().revise("count", lambda rows: {"": str(int(rows.get("", "0")) + 1)})

    with ThreadPoolExecutor(4) as copies:
        list(copies.map(count_up, range(20)))
    assert Progress().setting("count") == "20"
