import re
from fractions import Fraction
from math import ceil, comb, floor

import pytest

from rucc_tui.engine.rucc import atlas
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.figures import figures
from rucc_tui.tutor.tools.explorer import AXES, along, atlas_points, sweep, workings
from tests import brute

BOARDS = [
    RuccBoard(n, k, lies, hidden)
    for n in range(1, 8)
    for k in range(1, n + 1)
    for lies in range(4)
    for hidden in (False, True)
]


def evaluated(text, **names):
    """The value of a formula as the explorer prints it."""
    text = text.translate(str.maketrans({"−": "-", "×": "*", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")"}))
    text = re.sub(r"(?<=\)) ?(?=[(nCR])|(?<=\bn)(?=[(k])|(?<=2)(?=l)", "*", re.sub(r"\bnk", "n*k", text))
    return Fraction(eval(text, {"ceil": ceil, "floor": floor, "C": comb, **names}))


def test_each_formula_and_its_filled_in_terms_come_to_the_figure():
    checked = set()
    for board in BOARDS:
        found = workings(board)
        assert sorted(one.figure[:3] for one in found) == sorted(figure[:3] for figure in figures(board))
        rs = next(one.figure.value for one in found if one.figure.key == "error_free")
        for figure, formula, filled in found:
            if filled:
                checked.add(figure.key)
                assert evaluated(filled) == figure.value
                if figure.key != "one_round_paper":  # which is in words
                    assert evaluated(formula, n=board.n, k=board.k, l=board.lies, RS=rs) == figure.value
    assert len(checked) == 7


def test_the_volume_bound_shows_the_count_of_groupings_and_the_least_q():
    for board in BOARDS:
        if (count := len(brute.partitions(board.n, board.known_k))) > 1:
            figure, remark, _ = workings(board)[0]
            q = figure.value
            ways = [sum(comb(asked, told) for told in range(board.lies + 1)) for asked in (q - 1, q)]
            assert remark.endswith(f": {count}×{ways[1]} ≤ 2^{q}")
            assert count * ways[0] > 2 ** (q - 1)
            assert count * ways[1] <= 2**q


def test_a_large_count_is_marked_as_approximate():
    assert "≈10^300.7×" in workings(RuccBoard(1000, 2, 1))[0].formula  # 2^999 - 1


@pytest.mark.parametrize("axis", AXES)
@pytest.mark.parametrize("board", [RuccBoard(1, 1, 0), RuccBoard(8, 3, 1, True), RuccBoard(10**6, 999_999, 777)])
def test_a_sweep_passes_through_the_board_along_one_axis(board, axis):
    boards = [point.board for point in sweep(board, axis, 12)]
    values = [along(other, axis) for other in boards]
    assert board in boards
    assert values == sorted(set(values))
    assert len(values) <= 13
    assert all(along(other, fixed) == along(board, fixed) for other in boards for fixed in AXES if fixed != axis)
    assert {other.hidden_k for other in boards} == {board.hidden_k}


def test_the_table_holds_the_whole_atlas_between_its_bounds():
    points = atlas_points(hidden=False) + atlas_points(hidden=True)
    assert [point.exact for point in points] == [entry.value for entry in atlas.entries()]
    assert all((point.theorem_1 or 0) <= point.exact <= point.robust_rs for point in points)


@pytest.mark.parametrize("axis", AXES)
def test_the_plotted_bracket_is_the_one_that_is_listed(axis):
    for point in sweep(RuccBoard(20, 12, 2), axis, 8):
        listed = {figure.key: figure.value for figure in figures(point.board)}
        assert (point.best_lower, point.best_upper) == (listed["best_lower"], listed["best_upper"])
