import json
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

from tests import brute
from tests.command import run, spawn

TRIANGLE = "a,b,answer\nAl,Bo,same\nBo,Cy,same\nAl,Cy,different\n"


def write(text, name="answers.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def test_bounds_rucc():
    found = run("bounds rucc -n 6 -k 3 -l 1 --json").json
    assert found == {
        "theorem_1": 12, "robust_rs": 19, "expected_rs": 19, "error_free": 9, "rounds": 2,
        "volume": 10, "one_round": 27, "one_round_paper": 36, "exact": 14, "best_lower": 14, "best_upper": 14,
    }  # fmt: skip
    assert run("bounds rucc -n 6 -k 1 -l 1 --json").json.items() >= {"theorem_1": None, "exact": 0}.items()
    assert run("bounds rucc -n 26 -k 4 -l 2 --json").json["exact"] is None
    assert run("bounds rucc --sizes 2,2 --hidden-k --json").json["randomized_rs"] == 4
    assert run("bounds rucc -n 6 -k 3 -c 1/5 --json").json["volume_fraction"] == 14
    assert run("bounds rucc -n 1,000,000 -k 2 --json").json["volume"] == 999_999


def test_bounds_ulam():
    assert run("bounds ulam -n 2^20 -l 2 --json").json.items() >= {"volume": 29, "lower": 29, "exact": 29}.items()
    assert run("bounds ulam -n 3 -l 1 --json").json.items() >= {"volume": 4, "lower": 5, "exact": 5}.items()
    assert "lower bound" in run("bounds ulam -n 1e6 -l 1").out


@pytest.mark.parametrize("line", ["--help", "bounds rucc -n 8 -k 3 -l 1", "bounds ulam -n 100 -l 1"])
def test_quick_commands_import_nothing_heavy(line):
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "rucc_tui", *line.split()], capture_output=True, text=True
    )
    imported = {row.rpartition("|")[2].strip() for row in ran.stderr.splitlines()}
    assert (ran.returncode, "typer" in imported) == (0, True)
    assert not imported & {"textual", "networkx", "numpy", "pysat"}


def test_check_gives_a_witness_for_each_status():
    clash = run("check", write(TRIANGLE), "-l", 0, "--json").json
    assert (clash["status"], clash["cost"], clash["rival"]) == ("inconsistent", 1, None)
    assert clash["contradictions"] == [{"kind": "cycle", "answers": [1, 2, 3]}]
    doubt = run("check answers.csv -l 1 -k 2 --json").json
    assert doubt["status"] == "ambiguous"
    assert doubt["partition"] != doubt["rival"]
    assert len(doubt["question"]) == 2
    sure = run("check", write(TRIANGLE + "Al,Bo,yes\nAl,Cy,no\n"), "-l", 1, "--json").json
    assert (
        sure.items()
        >= {"status": "unique", "partition": [["Al", "Bo"], ["Cy"]], "cost": 1, "lies": [2], "question": None}.items()
    )
    assert "answer 2: Bo = Cy" in run("check answers.csv -l 1").out
    assert run("check answers.csv -l 1 --items Al,Bo,Cy,Di --json").json["status"] == "ambiguous"


def test_check_says_undecided_when_time_runs_out():
    rng = Random(1)
    write("".join(f"x{u},x{v},{rng.choice('+-')}\n" for u, v in brute.pairs(60)))
    assert run("check answers.csv -k 5 -l 20 --seconds 0 --json").json["status"] == "undecided"


def test_solve():
    assert run("solve rucc -n 5 -k 2 -l 1 --no-atlas --json").json.items() >= {"lower": 7, "upper": 7}.items()
    assert run("solve ulam --chips 1,4 --json").json.items() >= {"lower": 3, "upper": 3}.items()
    found = run("solve rucc -n 4 -k 2 --json --answers", write("D,C,same\nA,C,no\n")).json
    assert (found["upper"], "B" in found["question"]) == (1, True)
    assert run("solve ulam -n 16 --json --answers", write("question,answer\n<9,yes\n1,2,3-4,no\n")).json["upper"] == 2
    bracket = run("solve rucc -n 20 -k 4 -l 2 --seconds 0.1 --json").json
    assert 68 <= bracket["lower"] < bracket["upper"] <= 164
    assert "before the bounds met" in run("solve rucc -n 20 -k 4 -l 2 --seconds 0.1").out


def test_simulate():
    line = "simulate rucc --sizes 5,3,2 -l 1 --questioner robust-rs --responder random --games 4 --seed 3"
    found = run(line, "--json").json
    assert (found["correct"], len(found["rounds"])) == (4, 4)
    assert [int(row.split(",")[1]) for row in run(line, "--csv").out.splitlines()[1:]] == found["questions"]
    parallel = run("simulate rucc -n 100000 -k 2 --questioner parallel-rs --responder honest --json").json
    assert (parallel["questions"], parallel["rounds"], parallel["correct"]) == ([99_999], [1], 1)
    for name, rounds, correct in (("parallel-rs", 2, 1), ("coach", 2, 1), ("rs", 13, 0)):
        batched = run(f"simulate rucc -n 8 -k 3 --rounds 2 --questioner {name} --responder stubborn --json").json
        assert (batched["questions"], batched["rounds"], batched["correct"]) == ([13], [rounds], correct)
    once = run("simulate rucc -n 6 -k 3 -l 1 --questioner one-round --responder switcher --json").json
    assert (once["questions"], once["rounds"], once["correct"]) == ([27], [1], 1)


def test_the_same_seed_gives_the_same_games_in_another_process():
    line = "simulate rucc -n 12 -k 4 -l 1 --questioner robust-rs --responder random --games 5 --seed 9 --json"
    assert json.loads(spawn(line, {"PYTHONHASHSEED": "7"}).communicate()[0]) == run(line).json


def test_plan():
    assert len(run("plan rucc -n 6 -k 2 -l 1 --json").json["questions"]) == 9
    assert run("plan rucc -n 28 -k 2 --json").json["questions"][-1] == ["A", "AB"]
    assert "7 questions, the fewest possible" in run("plan ulam -n 16 -l 1").out


def test_record_and_review():
    run("play rucc -n 4 -k 2 -l 0 --opponent stubborn --plain --record game.json", typed="ab\nab\nac\nad\n")
    found = run("review game.json --json").json
    assert (found["questions"], found["value"], found["lost"], found["given"]) == (4, 3, 1, 0)
    assert "The question cost 1 question. Better:" in run("review game.json").out
    assert "exists already" in run("play rucc --plain --record game.json").err
    write(Path("game.json").read_text()[:-30], "cut.json")
    assert "move 4" in run("review cut.json").err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("bounds rucc -n 3 -k 5", "k cannot exceed n"),
        ("bounds rucc -n 5 -k 2 -l -1", "lies (l) must be at least 0"),
        ("bounds rucc -n 1000001 -k 2", "limited to 1,000,000"),
        ("bounds rucc -n 5", "needs k"),
        ("bounds rucc -n 5 -k 2 -c 0.5", "below 1/2"),
        ("bounds ulam -n 2^41", "2^40"),
        ("bounds ulam -n ten", "not a whole number"),
        ("bounds chess -n 3", "rucc or ulam"),
        ("play rucc -n 27 -k 3 --json", "limited to 26"),
        ("play rucc --role judge --json", "questioner or responder"),
        ("play three-house --json", 'Did you mean "three-houses"'),
        ("play three-houses -n 4 --json", "its own board"),
        ("play continue --json", "no unfinished game"),
        ("play rucc", "--plain"),
        ("", "--plain"),
        ("check missing.csv -l 1", "Cannot read missing.csv"),
        ("check . -l 1", "Cannot read"),
        ("check missing.csv -l -1", "at least 0"),
        ("check missing.csv --json --csv", "Choose one"),
        ("solve ulam -n 9 --votes", "solve rucc --answers only"),
        ("solve ulam --chips 1,2 -n 9", "imply -n 3"),
        ("simulate rucc -n 100001 -k 2 --questioner rs --responder honest", "limited to 100,000"),
        ("simulate rucc -n 27 -k 2 --questioner rs --responder stubborn", "limited to 26"),
        ("simulate rucc --sizes 2,2 -n 5 --questioner rs --responder honest", "add up to n"),
        ("simulate ulam -n 5 --questioner rs --responder honest", "Choose repeat-and-vote"),
        ("plan rucc -n 5000 -k 4", "limited to 500,000"),
        ("bounds rucc --nonsense", "No such option"),
    ],
)
def test_a_wrong_call_exits_2_and_names_the_cause(line, cause):
    ran = run(line)
    assert (ran.code, ran.out) == (2, "")
    assert cause in ran.err


def test_theorem_1_is_not_given_as_the_worst_case_where_less_is_proven():
    said = run("simulate rucc -n 10 -k 3 -l 5 --questioner robust-rs --responder honest").out
    proven = run("bounds rucc -n 10 -k 3 -l 5 --json").json
    assert proven["best_lower"] < proven["theorem_1"]
    assert f"worst case {proven['best_lower']} (" in said


def test_an_opponent_of_the_other_side_names_the_role_to_take():
    refused = run("play rucc --opponent robust-rs --plain")
    assert (refused.code, "take the role responder" in refused.err) == (2, True)
