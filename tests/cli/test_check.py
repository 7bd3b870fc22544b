import csv
import json
import signal
from pathlib import Path
from random import Random

import pytest

from rucc_tui.cli import waiting
from tests import brute
from tests.command import run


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


def test_the_grouping_as_csv_holds_no_formula():
    Path("log.csv").write_text("=A1,Bo,yes\nBo,Cy,no\n=A1,Cy,no\n")
    expected = "item,group,margin\n'=A1,1,1\nBo,1,1\nCy,2,2\n"
    assert run("check log.csv --csv --save groups.csv").out == Path("groups.csv").read_text() == expected
    assert "exists already" in run("check log.csv --save log.csv").err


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
