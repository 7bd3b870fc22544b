"""The atlas of exact RUCC values, and the builder that makes it."""

import pytest

from rucc_tui.cli.atlas_build import build
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc import atlas, bounds
from rucc_tui.engine.rucc.solver import is_solved_live
from rucc_tui.engine.rucc.solver.survey import survey

# From an independent minimax: (n, k) -> lies -> value.
KNOWN = {
    (3, 2): {0: 2, 1: 5, 2: 8, 3: 11, 4: 14, 5: 17},
    (4, 2): {0: 3, 1: 6, 2: 9, 3: 12, 4: 15, 5: 18},
    (4, 3): {0: 5, 1: 11, 2: 17, 3: 23, 4: 29, 5: 35},
    (5, 2): {0: 4, 1: 7, 2: 10, 3: 14, 5: 21},
    (5, 3): {0: 7, 1: 12, 2: 18},
    (5, 4): {0: 9, 1: 19, 2: 29, 3: 39},
    (6, 2): {0: 5, 1: 9, 2: 12, 4: 20},
    (6, 3): {0: 9, 1: 14, 2: 19},
    (6, 4): {0: 12, 1: 20},
    (6, 5): {0: 14, 1: 29},
    (7, 2): {0: 6, 1: 10, 3: 18},
    (7, 3): {0: 11, 1: 16},
    (7, 4): {0: 15, 1: 22},
    (7, 5): {0: 18},
    (7, 6): {0: 20},
    (8, 2): {0: 7, 1: 11, 2: 15},
    (8, 3): {0: 13},
    (8, 4): {0: 18},
    (9, 2): {0: 8, 2: 16},
    (9, 3): {0: 15, 1: 20},
    (10, 2): {0: 9, 1: 13},
    (10, 3): {0: 17},
}


def test_it_stores_every_independently_known_value():
    for (n, k), values in KNOWN.items():
        assert {lies: atlas.entry(n, k, lies).value for lies in values} == values


def test_every_value_lies_within_the_papers_bounds():
    for n, k, lies, hidden, value, *_ in atlas.entries():
        assert (bounds.theorem_1(n, k, lies, hidden) or 0) <= value <= bounds.robust_rs(n, k, lies, hidden)
        assert lies or value == bounds.error_free(n, k, hidden)
        assert atlas.value(n, k, lies, hidden) == value


def test_a_lie_more_costs_two_questions_or_more_and_hiding_k_never_helps():
    for n, k, lies, hidden, value, *_ in atlas.entries():
        assert not lies or (atlas.value(n, k, lies - 1, hidden) or 0) + 2 <= value
        assert not hidden or (atlas.value(n, k, lies) or 0) <= value


@pytest.mark.parametrize(
    "board", [(5, 2, 2, False), (5, 3, 1, False), (5, 4, 3, False), (6, 3, 0, False), (7, 2, 1, False), (4, 2, 1, True)]
)
def test_an_entry_can_be_recomputed(board):
    assert survey(*board) == atlas.entry(*board)


def test_a_survey_that_runs_out_gives_nothing():
    assert survey(7, 4, 1, False, steps=50) is None


def test_only_proven_closed_forms_reach_beyond_the_table():
    assert [atlas.value(500, k, 3) for k in (1, 500, 7)] == [0, 0, None]
    assert [atlas.value(500, k, 3, hidden=True) for k in (1, 7)] == [None, None]
    assert (atlas.value(500, 3, 0), atlas.value(500, 3, 0, hidden=True)) == (997, 1494)
    assert [is_solved_live(*board, False) for board in [(5, 3, 1), (26, 1, 2), (7, 4, 1), (26, 4, 0)]] == [1, 1, 0, 0]


def test_a_build_can_be_stopped_and_resumed(tmp_path):
    path, lines = tmp_path / "atlas.tsv", []

    def press_ctrl_c_once(line):
        lines.append(line)
        if len(lines) == 3:
            raise KeyboardInterrupt

    assert build(path, 1, 1, press_ctrl_c_once, most_items=2) == 3
    first = atlas.parse(path.read_text(encoding="utf-8"))
    assert len(first) == 3
    assert build(path, 1, 2, lines.append, most_items=2) == 12
    finished = atlas.parse(path.read_text(encoding="utf-8"))
    assert set(first) < set(finished)
    assert all(entry.value == 2 * entry.lies + 1 for entry in finished)
    assert sum("value" in line for line in lines) == 12
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("text", ["", "my notes\n", atlas.render([]) + "3\t2\t1\n"])
def test_a_build_leaves_a_file_that_is_no_atlas_alone(tmp_path, text):
    path = tmp_path / "atlas.tsv"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(GameError, match="atlas"):
        build(path, 1, 1)
    assert path.read_text(encoding="utf-8") == text


def test_a_build_names_a_path_it_cannot_use(tmp_path):
    with pytest.raises(GameError, match="Cannot write"):
        build(tmp_path / "missing" / "atlas.tsv", 1, 1)
    with pytest.raises(GameError, match="Cannot read"):
        build(tmp_path, 1, 1)
