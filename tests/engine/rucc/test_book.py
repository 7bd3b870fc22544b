"""The stored strategies: the coach keeps to the exact value, and the ruthless responder holds it there."""

import gzip
from itertools import product

import pytest

from rucc_tui.cli.book_build import build, needs_a_tree
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc import atlas, bounds, coach
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.book import checking, plans, trees
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import growing
from tests import brute
from tests.benchmarks.rucc_coach import length, searched, tree_needs


def longest(position, alive, ask):
    """Over every sequence of answers, with the survivors kept by hand."""
    if len(alive) == 1:
        return len(position.answers)
    u, v = ask(position, alive)
    assert len({p[u] == p[v] for p in alive}) == 2
    lengths = []
    for yes in (False, True):
        costs = {p: cost + ((p[u] == p[v]) != yes) for p, cost in alive.items()}
        left = {p: cost for p, cost in costs.items() if cost <= position.lies}
        lengths.append(longest(position.after((u, v), yes), left, ask))
    return max(lengths)


def everyone(n, k):
    return dict.fromkeys(brute.partitions(n, k), 0)


def test_no_answers_take_the_coach_past_the_value():
    start = RuccPosition(7, 5, 1)
    assert trees.bookmark(start)
    assert longest(start, everyone(7, 5), lambda position, _: coach.question(position)) == atlas.value(7, 5, 1)


def test_no_answers_take_a_plan_past_the_value_whatever_follows_it():
    def ask(position, alive):
        splitting = ((u, v) for u, v in brute.pairs(6) if len({p[u] == p[v] for p in alive}) == 2)
        return plans.question(position) or next(splitting)

    assert longest(RuccPosition(6, 2, 2), everyone(6, 2), ask) == atlas.value(6, 2, 2)


def test_the_book_is_whole_and_small():
    for entry in filter(needs_a_tree, atlas.entries()):
        assert trees.bookmark(RuccPosition(*entry[:3])).enough == entry.value
    assert all(
        RuccBoard(n, 2, lies).exact() == bounds.two_groups(n, lies) for n, lies in product(range(4, 27), (2, 3, 4, 5))
    )
    assert sum(path.stat().st_size for path in [plans.PATH, *trees.FOLDER.iterdir()]) < 2_000_000


@pytest.mark.parametrize("size", [(6, 3, 2), (7, 4, 1), (9, 3, 1), (8, 6, 2)])
def test_a_stored_tree_keeps_its_promise(size):
    assert tree_needs(RuccPosition(*size)) == atlas.value(*size)


@pytest.mark.parametrize("size", [(10, 3, 1), (8, 3, 2), (7, 4, 1), (11, 2, 2), (13, 2, 2), (12, 2, 5)])
def test_the_ruthless_responder_reaches_the_value_and_a_search_finds_no_more(size):
    board = RuccBoard(*size)
    assert length(board, "coach", "ruthless") == searched(board, 4) == board.exact()


def test_a_player_who_leaves_the_book_still_gets_a_useful_question():
    for size in (7, 4, 1), (8, 2, 3):
        position = RuccPosition(*size, (((2, 5), False),) * 2)
        assert (trees.bookmark(position), plans.question(position)) == (None, None)
        u, v = coach.question(position)
        assert len({p[u] == p[v] for p in brute.survivors(*size, position.answers)}) == 2


def test_the_check_of_a_plan_never_promises_less_than_the_strategy_takes():
    def worst_case(plan):
        def ask(position, alive):
            unasked = list(plan)
            for question, _ in position.answers:
                if question in unasked:
                    unasked.remove(question)
            return next((u, v) for u, v in unasked + brute.pairs(6) if len({p[u] == p[v] for p in alive}) == 2)

        return longest(RuccPosition(6, 2, 2), everyone(6, 2), ask)

    good = plans.plan(6, 2, 2)
    for plan in good, good[1:], (*good[:-1], good[0]), tuple(brute.pairs(6)[:9]):
        assert not checking.is_enough(6, 2, plan, worst_case(plan) - 1)
    assert checking.is_enough(6, 2, good, 12)


def test_a_tree_needs_the_true_value():
    with pytest.raises(GameError, match="No strategy needs as few"):
        growing.grow(RuccPosition(5, 3, 1), 11)


def test_the_command_rebuilds_the_stored_files(tmp_path, monkeypatch):
    monkeypatch.setattr(atlas, "entries", lambda: [atlas.entry(5, 3, 3), atlas.entry(5, 3, 1)])
    build(tmp_path, lambda _: None, most_items=5)
    (tree,) = (tmp_path / "trees").iterdir()
    assert gzip.decompress(tree.read_bytes()) == gzip.decompress((trees.FOLDER / tree.name).read_bytes())
    rows = [line.split("\t") for line in (tmp_path / "plans.tsv").read_text().splitlines()[1:]]
    assert [len(row[2].split()) for row in rows if row[:2] == ["4", "2"]] == [6]
