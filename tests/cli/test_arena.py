"""`rucc-tui arena`, with students' files that go wrong in every way."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from rucc_tui.arena.challenges import challenges
from rucc_tui.tutor.course import find
from tests.command import ROOT, run

SOLUTIONS = (ROOT / "tests" / "arena" / "solutions.py").read_text(encoding="utf-8")
NUMBERS, PAIRS = "ulam -n 4", "rucc -n 3 -k 2"
HEADS = {NUMBERS: "def questioner(n, lies, contains):\n    ", PAIRS: "def questioner(n, k, lies, same):\n    "}


def judged(code, options):
    Path("Zoë's.py").write_text(code, encoding="utf-8")
    return run(f"arena run Zoë's.py {options}" + ("" if "--seconds" in options else " --seconds 600"))


def solved(name, options):
    return judged(f"{SOLUTIONS}\nquestioner = {name}", options)


def test_the_keys_and_the_bounds_of_a_games_end():
    found = solved("robust_rs", "rucc -n 4 -k 2 -l 1 --json").json
    end = run("play rucc -n 4 -k 2 -l 1 --opponent honest --json", typed="ab\nab\nac\nac\nad\nad\n").events[-1]
    expected = {"correct": True, "worst": 7, "proven": True, "counterexample": None, "problem": None}
    assert found.items() >= (expected | {"lower": end["lower"], "upper": end["upper"]}).items()


def test_the_report_shows_the_longest_game_and_the_place_between_the_bounds():
    out = solved("beat_robust_rs", "rucc -n 6 -k 3 -l 1").out
    *_, label, pointer, ruler = out.splitlines()
    assert "(lie)" in out
    assert "Correct, and proven" in out
    assert (label.split()[0], ruler.split()[:3], ruler.split()[-3:]) == (
        "you",
        ["Theorem", "1", "12"],
        ["19", "robust", "RS"],
    )
    assert ruler.index("├") < pointer.index("▼") < ruler.index("┤")


@pytest.mark.parametrize(
    ("board", "body", "line", "message"),
    [
        (NUMBERS, "x = 1\n    return x // 0", 3, "ZeroDivisionError"),
        (NUMBERS, "if n\n", 2, "SyntaxError"),
        (NUMBERS, "raise KeyboardInterrupt('\\x1b[31mred')", 2, "KeyboardInterrupt: red"),
        (NUMBERS, "return questioner(n, lies, contains)", 2, "calls itself"),
        (NUMBERS, "try: input('n? ')\n    except BaseException: return 1", 2, "waits for input"),
        (NUMBERS, "raise SystemExit", 2, "called exit"),
        (NUMBERS, "import os\n    os._exit(0)", 3, "called exit"),
        (NUMBERS, "import faulthandler\n    faulthandler._sigsegv()", 3, "crashed Python"),
        (NUMBERS, "while True:\n        try: contains([1])\n        except BaseException: pass", 3, "still asking"),
        (NUMBERS, "contains(3)", 2, "takes a collection"),
        (NUMBERS, "contains(range(n))", 2, "0 is not one of the numbers"),
        (NUMBERS, "if contains([1]):\n        return n / 2\n    return 1", 3, "returned 2.0"),
        (PAIRS, "same(1, 1)", 2, "two different items"),
        (PAIRS, "same(0, n / 2)", 2, "Divide with //"),
        (PAIRS, "return [0, 1, 1]", 2, "a list of groups"),
        (PAIRS, "return [[0], [2]]", 2, "Item 1 is in no group"),
        (PAIRS, "return [[0, 1], [1, 2]]", 2, "Item 1 is there twice"),
        (PAIRS, "yield 1", 1, "plain function"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_broken_code_gets_a_message_and_its_line(board, body, line, message):
    code = HEADS[board] + body
    found = judged(code, f"{board} --json").json
    assert (found["correct"], found["proven"]) == (False, False)
    assert found["problem"].startswith(f"Zoë's.py, line {line}: {code.splitlines()[line - 1].strip()}\n")
    assert message in found["problem"]


@pytest.mark.parametrize(
    "loop",
    [
        "while True:\n        try:\n            while True: print('again')\n        except BaseException: pass",
        "sum(range(10**18))",  # in C code, which lets no other thread run
    ],
    ids=["catching", "in C"],
)
def test_an_endless_loop_ends(loop):
    ran = judged(HEADS[NUMBERS] + loop, f"{NUMBERS} --seconds 0.5 --json")
    assert not ran.json["correct"]
    assert "endless loop" in ran.json["problem"]
    assert "Zoë's.py, line" in ran.json["problem"]


def test_running_out_of_time_is_no_proof():
    slow = f"{SOLUTIONS}\nimport time\ndef questioner(*given):\n    time.sleep(0.01)\n    return robust_rs(*given)"
    ran = judged(slow, "rucc -n 7 -k 3 -l 2 --seconds 0.5")
    assert "time ran out" in " ".join(ran.out.lower().split())
    assert "Correct" not in ran.out


def test_a_missing_or_misshapen_function():
    assert "no function called questioner" in judged("x = 1", NUMBERS).out
    assert "questioner(n, k, lies, same)" in judged(HEADS[NUMBERS] + "pass", f"{PAIRS} --json").json["problem"]


def test_whatever_is_printed_goes_to_standard_error_and_is_cut_short():
    noisy = "import os, sys\nos.write(1, b'{raw\\x1b[2J')\nprint('Zoë', file=sys.__stdout__)\n"
    noisy += "if __name__ == '__main__':\n    input()\n"
    noisy += f"{SOLUTIONS}\ndef questioner(*given):\n    print('hello')\n    return binary_search(*given)"
    Path("noisy.py").write_text(noisy, encoding="utf-8")
    command = [sys.executable, "-m", "rucc_tui", "arena", "run", "noisy.py", "ulam", "-n99", "-l1", "--seconds=600"]
    done = subprocess.run([*command, "--json"], stdin=subprocess.DEVNULL, capture_output=True, check=True)
    assert json.loads(done.stdout)["problem"] is None
    assert b"{raw[2JZo" in done.stderr
    assert 1 < done.stderr.count(b"hello") < 50
    assert b"In the losing game" in done.stderr


@pytest.mark.parametrize(
    ("name", "board", "shown"),
    [
        ("robust_rs", "rucc -n 4 -k 2 -l 1", "longest"),
        ("binary_search", "ulam -n 8 -l 1", "counterexample"),
        ("lambda n, k, lies, same: same(0, 1) / 0", "rucc -n 4 -k 2 --hidden-k", "counterexample"),
        ("lambda n, k, lies, same: [same(0, 1) * [], range(n)]", "rucc -n 4 -k 2", "counterexample"),
    ],
    ids=["right", "wrong", "broken with k hidden", "too few groups"],
)
def test_review_opens_the_record(name, board, shown):
    game = solved(name, f"{board} --record game.json --json").json[shown]
    moves = run("review game.json --json").json["moves"]
    assert [move["answer"] for move in moves] == [step["answer"] for step in game["answers"]] != []


def test_a_record_replaces_only_an_earlier_one():
    for _ in range(2):
        assert solved("rs", f"{PAIRS} --record game.json").code == 0
    refused = solved("rs", f"{PAIRS} --record Zoë's.py")
    assert (refused.code, "exists already" in refused.err) == (2, True)
    assert Path("Zoë's.py").read_text(encoding="utf-8").endswith("questioner = rs")
    assert "can be played" in solved("rs", "rucc -n 30 -k 2 --record game.json").err


def test_no_starter_passes_and_none_is_broken():
    assert run("arena check mine").code == 2
    assert run("arena new mine").code == 0
    for one in challenges():
        assert find(one.lesson) == one.lesson
        assert max(map(len, one.starter().splitlines())) < 80
        why = one.shortfall(Path("mine"), 600)
        assert "✗ Wrong" in why or "✗ Too long" in why


def test_each_solution_meets_its_challenge():
    Path("mine").mkdir()
    for one in challenges():
        Path("mine", one.file).write_text(f"{SOLUTIONS}\nquestioner = {one.name.replace('-', '_')}", encoding="utf-8")
    rows = run("arena check mine --seconds 600 --json").json["challenges"]
    assert [(row["name"], Path(row["file"]).name, row["met"]) for row in rows] == [
        (one.name, one.file, True) for one in challenges()
    ]


def test_check_says_what_is_next_and_new_keeps_the_students_work():
    Path("mine").mkdir()
    work = Path("mine", "6_beat_robust_rs.py")
    work.write_text(text := f"{SOLUTIONS}\nquestioner = robust_rs", encoding="utf-8")
    out = run("arena check mine --seconds 600").out
    assert "0 of 8 met" in out
    assert f"Next: edit {Path('mine', '1_binary_search.py')}" in out
    assert "Wrote 7 challenges" in run("arena new mine").out
    assert work.read_text(encoding="utf-8") == text
    assert run("arena new", work).code == 2


def test_help_does_not_import_the_judge():
    probe = "import sys, rucc_tui.cli.commands; sys.exit('rucc_tui.arena' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", probe], check=False).returncode == 0
