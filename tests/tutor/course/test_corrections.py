"""Every command in docs/studying/corrections.md is run, and must print what the page shows under it."""

import re
from itertools import combinations
from math import comb

import pytest

from rucc_tui.engine.rucc import atlas, bounds
from tests import brute
from tests.command import ROOT, run

PAGE = (ROOT / "docs/studying/corrections.md").read_text(encoding="utf-8")


def commands(text):
    blocks = "".join(re.findall(r"```console\n(.*?)```", text, re.DOTALL))
    return [(command, shown) for command, *shown in map(str.splitlines, re.split(r"(?m)^\$ ", blocks)[1:])]


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize(("command", "shown"), commands(PAGE), ids=[line[-60:] for line, _ in commands(PAGE)])
def test_the_command_prints_what_the_page_shows(command, shown):
    typed, arguments = re.fullmatch(r"(?:printf '%s\\n' (.+) \| )?rucc-tui (.+)", command).groups("")
    ran = run(arguments, typed="".join(f"{word}\n" for word in typed.split()))
    assert ran.code == 0, ran.err
    assert shown
    for line in shown:
        assert re.search(rf"(?<!\d){re.escape(squeezed(line))}(?!\d)", squeezed(ran.out)), ran.out


def test_the_page_credits_the_paper_and_reproduces_six_corrections():
    opening, *corrections = re.split(r"(?m)^## ", PAGE)
    for credit in ("Error-Tolerant Exact Query Learning of Finite Set Partitions", "DePavia", "Medrano", "Tani"):
        assert credit in squeezed(opening)
    assert [bool(commands(text)) for text in corrections] == [True] * 6


def test_the_plan_of_nine_parts_any_two_candidates_three_times():
    words = re.search(r"printf '%s\\n' (.+) submit", PAGE)[1].split()
    plan = [("ABCDEF".index(u), "ABCDEF".index(v)) for u, v in words]
    answers = [[p[u] == p[v] for u, v in plan] for p in brute.partitions(6, 2)]
    assert min(sum(a != b for a, b in zip(*two, strict=True)) for two in combinations(answers, 2)) == 3
    assert (len(plan), bounds.one_round_paper(6, 2, 1)) == (9, 15)


def test_the_theorem_holds_throughout_the_atlas_and_where_the_switcher_fails():
    boards = {entry[:4]: entry.value for entry in atlas.entries()}
    assert {(3, 2, 2, False), (4, 3, 1, False), (4, 2, 4, False)} <= boards.keys()
    assert all(value >= (bounds.theorem_1(*board) or 0) for board, value in boards.items())


def test_the_volume_bound_is_3l_plus_26_from_8_to_11_lies():
    for lies in range(8, 12):
        fitting = (q for q in range(99) if 2**20 * sum(comb(q, i) for i in range(lies + 1)) <= 2**q)
        assert next(fitting) == 3 * lies + 26
