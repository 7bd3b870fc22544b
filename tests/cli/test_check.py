import csv
import json
import os
import signal
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path
from random import Random
from unittest.mock import patch

import pytest

from rucc_tui.cli import waiting
from rucc_tui.cli.terminal import say_csv
from tests import brute
from tests.command import ROOT, run


def crowd(n, groups, noise, votes=1, name="item {}"):
    rng = Random(n)
    rows = [
        [
            name.format(u),
            name.format(v),
            *(int(((u - v) % groups == 0) != (rng.random() < noise)) for _ in range(votes)),
        ]
        for u, v in brute.pairs(n)
    ]
    with Path("log.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return [(u, v, bool(vote)) for u, v, *said in rows for vote in said]


def test_a_whole_log_without_a_limit_on_lies():
    answers = crowd(90, 9, 0.1, votes=3)
    found = run("check log.csv --votes --seconds inf --json").json
    group = {name: number for number, members in enumerate(found["partition"]) for name in members}
    lies = [number for number, (u, v, same) in enumerate(answers, 1) if (group[u] == group[v]) != same]
    assert (found["status"], len(found["partition"]), found["lies"]) == ("unique", 9, lies)
    assert found["cost"] == found["cost_at_least"] == found["lies_allowed"] == len(lies)
    assert sorted(one["answer"] for one in found["most_suspect"]) == lies
    assert all(one["row"] == (one["answer"] + 2) // 3 for one in found["most_suspect"])


def test_too_few_lies_are_refuted_by_contradictions_that_share_no_answer():
    answers = crowd(70, 5, 0.05)
    found = run("check log.csv -l 30 --seconds inf --json").json
    clashes = [clash["answers"] for clash in found["contradictions"]]
    assert (found["status"], len(clashes)) == ("inconsistent", 31)
    assert len({number for clash in clashes for number in clash}) == sum(map(len, clashes))
    for clash in clashes:
        ends = [name for number in clash for name in answers[number - 1][:2]]
        assert {ends.count(name) for name in ends} == {2}
        assert sum(not answers[number - 1][2] for number in clash) == 1


def test_there_is_a_fit_even_with_no_time():
    crowd(60, 5, 0.3)
    found = run("check log.csv -k 5 --seconds 0 --json").json
    assert (len(found["partition"]), found["proven_best"]) == (5, False)
    assert "not proven best" in run("check log.csv -k 5 --seconds 0").out


@pytest.mark.parametrize("limit", ["", "-l 3", "-l 9999"])
def test_the_report_fits_on_a_screen(limit):
    crowd(100, 20, 0.02, name="{} is the number of a photograph with a long name")
    lines = run(f"check log.csv --seconds inf {limit}").out.splitlines()
    assert len(lines) <= 23
    assert max(map(len, lines)) <= 80
    assert all(part in "".join(lines) for part in ("group 1", "Least certain", "Most suspect", "Ask next"))


def test_both_games_take_the_columns_that_the_user_names():
    Path("log.csv").write_text("Ana,<5,1\nBo,<3,dunno\n", encoding="utf-8")
    assert run("solve ulam -n 8 --answers log.csv --columns 2,3 --unknown dunno --json").json["upper"] == 2


WITHOUT_LZMA = """
import importlib, pkgutil, sys
sys.modules["_lzma"] = sys.modules["lzma"] = None
import rucc_tui
for module in pkgutil.walk_packages(rucc_tui.__path__, "rucc_tui."):
    importlib.import_module(module.name)
import networkx, pysat.examples.rc2
from rucc_tui.engine.rucc.book import trees
from rucc_tui.engine.rucc.position import RuccPosition
assert trees.bookmark(RuccPosition(7, 4, 1, ()))
"""


def test_a_python_without_lzma_imports_everything_and_reads_the_book():
    ran = subprocess.run([sys.executable, "-c", WITHOUT_LZMA], cwd=ROOT, capture_output=True)
    assert ran.returncode == 0, ran.stderr


def test_the_grouping_as_csv_holds_no_formula():
    Path("log.csv").write_text("=A1,Bo,yes\nBo,Cy,no\n=A1,Cy,no\n")
    expected = "item,group,margin\n'=A1,1,1\nBo,1,1\nCy,2,2\n"
    assert run("check log.csv --csv --save groups.csv").out == Path("groups.csv").read_text() == expected
    assert "exists already" in run("check log.csv --save log.csv").err


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_csv_is_utf_8_on_any_system_and_a_saved_one_opens_in_excel(encoding):
    Path("log.csv").write_text("李明,Zoë,same\n", encoding="utf-8")
    expected = ["item,group,margin", "李明,1,1", "Zoë,1,1"]
    command = [sys.executable, "-m", "rucc_tui", "check", "log.csv", "--csv"]
    env = os.environ | {"PYTHONIOENCODING": encoding}
    piped = subprocess.run([*command, "--save", "saved.csv"], env=env, capture_output=True, check=True).stdout
    assert piped.decode("utf-8").splitlines() == expected
    assert Path("saved.csv").read_text(encoding="utf-8").splitlines() == ["\ufeff" + expected[0], *expected[1:]]


def test_on_windows_csv_that_is_sent_to_a_file_opens_in_excel():
    with Path("out.csv").open("w", encoding="cp1252") as out, redirect_stdout(out), patch("sys.platform", "win32"):
        say_csv([["李明"]])
        say_csv([["王芳"]])
    assert Path("out.csv").read_text(encoding="utf-8") == "\ufeff李明\n王芳\n"


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("check log.csv -k 5", "cost_at_least"),
        ("solve rucc -n 20 -k 4 -l 2", "upper"),
        ("solve ulam -n 1e9 -l 12 --questions comparison", "upper"),
    ],
)
def test_ctrl_c_prints_the_best_so_far(line, key, monkeypatch):
    def pressing_ctrl_c(total, label):
        signal.raise_signal(signal.SIGINT)
        return bar(total, label)

    crowd(60, 5, 0.45)
    bar, handler = waiting.progress_bar, signal.getsignal(signal.SIGINT)
    if handler == signal.SIG_IGN:
        pytest.skip("Ctrl+C is ignored in a background job")
    monkeypatch.setattr(waiting, "progress_bar", pressing_ctrl_c)
    monkeypatch.setattr(waiting, "_QUIET_SECONDS", 0)
    ran = run(line, "--json", "--seconds", 30)
    assert (ran.code, key in json.loads(ran.out), signal.getsignal(signal.SIGINT)) == (130, True, handler)
