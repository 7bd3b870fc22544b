import re
from fractions import Fraction
from math import ceil, comb, floor

import pytest

from rucc_tui.engine.interrupt import Cancelled, cancelled_when
from rucc_tui.engine.rucc import atlas
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.setup.figures import figures
from rucc_tui.tutor.tools.explorer import numbers
from rucc_tui.tutor.tools.explorer.numbers import NumberSubject
from rucc_tui.tutor.tools.explorer.pairs import PairSubject
from rucc_tui.tutor.tools.explorer.subject import BoardSpot
from tests import brute

BOARDS = [
    RuccBoard(n, k, lies, hidden)
    for n in range(1, 8)
    for k in range(1, n + 1)
    for lies in range(4)
    for hidden in (False, True)
]


def workings(board):
    return PairSubject().workings(BoardSpot((board.n, board.k, board.lies), board.hidden_k))


def listed(survey):
    return {one.figure.key: one.figure for one in survey.workings}


def searched(spot):
    """The survey of an Ulam board, once no search is left to try."""
    subject = NumberSubject()
    while subject.search((survey := subject.survey(spot, 0, 1))._replace(points={})):
        pass
    return survey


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


@pytest.mark.parametrize(
    ("make", "spot"),
    [
        (PairSubject, BoardSpot((1, 1, 0))),
        (PairSubject, BoardSpot((8, 3, 1), True)),
        (PairSubject, BoardSpot((10**6, 999_999, 777))),
        (NumberSubject, BoardSpot((1, 0))),
        (NumberSubject, BoardSpot((1000, 3), True)),
        (NumberSubject, BoardSpot((2**40, 20))),
    ],
)
def test_a_plot_passes_through_the_board_along_one_axis(make, spot):
    subject = make()
    for axis in range(len(subject.axes)):
        points = subject.survey(spot, axis, 12).points
        values = [value for value, _ in points.values()]
        assert spot in points
        assert values == sorted(set(values))
        assert len(values) <= 13
        assert list(points) == [spot.moved(axis, value) for value in values]


def test_the_table_holds_the_whole_atlas_between_its_bounds():
    tables = (PairSubject().table(BoardSpot((6, 4, 1), hidden), 0, ()) for hidden in (False, True))
    rows = [row for table in tables for row in table.rows.values()]
    assert [int(row[4]) for row in rows] == [entry.value for entry in atlas.entries()]
    assert all(int(theorem.replace("-", "0")) <= int(exact) <= int(robust) for *_, theorem, exact, _, robust in rows)


@pytest.mark.parametrize("spot", [BoardSpot((20, 12, 2)), BoardSpot((9, 3, 2), True)])
@pytest.mark.parametrize("axis", range(3))
def test_what_is_plotted_is_what_is_listed(spot, axis):
    subject = PairSubject()
    for other, (_, heights) in subject.survey(spot, axis, 8).points.items():
        found = {figure.key: figure for figure in figures(subject.board(other))}
        keys = "theorem_1", "best_lower", "best_upper", "robust_rs", "exact"
        assert [*heights, heights.exact] == [found[key].value for key in keys]
        assert heights.is_lower_only_claimed == ("claimed" in found["theorem_1"].meaning)


@pytest.mark.parametrize(
    ("size", "conclusion", "comparison"),
    [
        ((1000, 4, 2), "3,498 to 4,018 questions: at most 15% above Theorem 1.", "Theorem 1 is the band's lower edge"),
        ((20, 12, 2), "240 to 266 questions: at most 55% above Theorem 1.", "Theorem 1 gives 172, and robust RS"),
        ((10, 3, 5), "42 to 77 questions.", "Theorem 1 claims 44 without a proof here"),
        ((8, 3, 0), "exactly 13 questions, which is Theorem 1.", "Robust RS takes up to 13."),
        ((4, 4, 1), "exactly 0 questions.", "Robust RS takes up to 13."),
    ],
)
def test_the_plot_says_what_is_proven(size, conclusion, comparison):
    survey = PairSubject().survey(BoardSpot(size), 0, 1)
    assert survey.conclusion == f"Best play needs {conclusion}"
    assert survey.comparison.startswith(comparison)


@pytest.mark.parametrize(
    ("lies", "comparison", "first", "largest"),
    [
        (0, True, 1, [2, 4, 8, 16]),
        (1, False, 5, [4, 8, 16, 28, 50, 92, 170]),  # OEIS A286496
        (1, True, 5, [4, 7, 12, 22, 40]),  # OEIS A325908
        (2, False, 8, [4, 8, 16, 28]),
        (2, True, 8, [4, 7, 12]),
    ],
)
def test_ulam_values_step_up_after_the_largest_n_that_q_questions_settle(lies, comparison, first, largest):
    for questions, n in enumerate(largest, first):
        for more in (0, 1):
            found = listed(searched(BoardSpot((n + more, lies), comparison)))
            assert [found[key].value for key in ("best_lower", "exact", "best_upper")] == [questions + more] * 3


@pytest.mark.parametrize("comparison", [False, True])
@pytest.mark.parametrize("lies", [0, 1, 2, 4])
def test_each_ulam_figure_stands_on_its_side_and_its_terms_come_to_it(lies, comparison):
    subject = NumberSubject()
    for n in (1, 2, 3, 5, 16, 29):
        spot = BoardSpot((n, lies), comparison)
        found, engine = subject.workings(spot), {one.key: one.value for one in figures(subject.board(spot))}
        values = {one.figure.key: one.figure.value for one in found if one.figure.key != "error_free"}
        keys = list(values)
        below, above = keys[: keys.index("best_lower")], keys[keys.index("best_upper") + 1 :]
        assert max(values[key] for key in below) == values["best_lower"] == engine["lower"]
        assert min(values[key] for key in above) >= values["best_upper"] >= engine["upper"]
        assert all(values[key] == engine[key] for key in ("volume", "repeat_and_vote"))
        for figure, formula, filled in found:
            assert not filled or evaluated(filled) == figure.value
            if terms := re.search(r": (.*) ≤ 2\^(\d+)$", formula):
                assert evaluated(terms[1]) <= 2**figure.value == 2 ** int(terms[2])


@pytest.mark.parametrize(
    ("spot", "lower", "upper"),
    [
        (BoardSpot((100, 0)), "the volume bound", "repeat-and-vote"),
        (BoardSpot((3, 1)), "Pelc's formula", "repeat-and-vote"),
        (BoardSpot((10**6, 2)), "the volume bound", "search"),
        (BoardSpot((2**20, 20)), "translation", "halving the rows"),
        (BoardSpot((16, 1), True), "search", "halving the gaps"),
    ],
)
def test_each_end_names_its_argument(spot, lower, upper):
    found = listed(searched(spot))
    assert (found["best_lower"].meaning, found["best_upper"].meaning) == (f"by {lower}", f"by {upper}")


@pytest.mark.parametrize(("lies", "why"), [(6, "ran out of time"), (200, "too long a game")])
def test_a_search_that_fails_says_why_and_leaves_the_bounds(monkeypatch, lies, why):
    monkeypatch.setattr(numbers, "SECONDS", 0)
    survey = searched(spot := BoardSpot((10**6, lies), True))
    lower, exact, upper = (listed(survey)[key] for key in ("best_lower", "exact", "best_upper"))
    assert exact.value is None
    assert why in exact.meaning
    assert lower.value < upper.value
    assert survey.table.rows[spot][2:] == (f"{lower.value}–{upper.value}", "?")


def test_a_search_that_was_cancelled_has_not_run_out_of_time():
    subject, spot = NumberSubject(), BoardSpot((10**6, 6), True)
    survey = subject.survey(spot, 1, 1)._replace(points={})
    assert subject.search(survey)  # the quick one
    with cancelled_when(lambda: True), pytest.raises(Cancelled):
        subject.search(survey)
    assert subject.why_open(spot) == "searching…"


def test_n_steps_through_the_powers_of_two_and_ten_and_stays_on_the_axis():
    axis = NumberSubject.axes[0]
    assert [axis.step(n, 1) for n in (-5, 1, 8, 10, 1000, 2**40, 2**50)] == [1, 2, 10, 16, 1024, 2**40, 2**40]
    assert [axis.step(n, -1) for n in (0, 1, 10, 1001, 2**50)] == [1, 1, 8, 1000, 2**40]
