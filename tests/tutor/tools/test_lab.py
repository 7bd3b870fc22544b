from collections import Counter
from fractions import Fraction
from itertools import permutations
from statistics import mean, stdev

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError
from rucc_tui.play.scoring.simulation import simulate
from rucc_tui.tutor.tools.lab import QUESTIONERS, Experiment, binned, board_of, predict


def comparisons(labels, k):
    """What RS asks when the items come with these groups. k is None when hidden."""
    seen, total = [], 0
    for label in labels:
        tried = seen.index(label) + 1 if label in seen else len(seen)
        total += tried if k is None else min(tried, k - 1)
        seen += [label] * (label not in seen)
    return total


@pytest.mark.parametrize("sizes", ["1", "4", "1,1,1", "3,3", "3,2,1", "4,1,1"])
@pytest.mark.parametrize("hidden", [False, True])
@pytest.mark.parametrize("lies", [0, 2])
def test_the_prediction_is_exact_where_it_says_so_and_a_bound_elsewhere(sizes, hidden, lies):
    board = board_of(sizes, lies, hidden)
    labels = [group for group, size in enumerate(board.sizes) for _ in range(size)]
    # With every lie told, which is the most a responder can add.
    lengths = [(lies + 1) * comparisons(order, board.known_k) + lies for order in set(permutations(labels))]
    true_mean, predicted = Fraction(sum(lengths), len(lengths)), predict(board)
    assert predicted.exact == (hidden and not lies)
    assert predicted.mean == true_mean if predicted.exact else predicted.mean >= true_mean
    assert predicted.mean <= predicted.any_sizes
    assert max(lengths) <= predicted.worst


def test_a_run_plays_the_simulated_games_and_sums_them_up():
    board = board_of("6,3,1", 0, True)
    experiment = Experiment(board, "honest", 600, seed=2)
    assert experiment.summary() is None
    experiment.run()
    assert experiment.games == list(simulate(board, "randomized-rs", "honest", 600, 2))
    lengths, summary = [game.questions for game in experiment.games], experiment.summary()
    assert summary == pytest.approx((600, mean(lengths), stdev(lengths) / 600**0.5, min(lengths), max(lengths)))
    assert abs(summary.mean - experiment.prediction.mean) < 4 * summary.error
    assert experiment.lengths() == Counter(lengths)


def test_stopping_keeps_the_games_so_far():
    experiment = Experiment(board_of("3,2", 1, False), "random", 1000, seed=0)

    class StopsAtSeven(list):
        def append(self, game):
            super().append(game)
            if len(self) == 7:
                experiment.stop()

    experiment.games = StopsAtSeven()
    experiment.run()
    assert experiment.summary().games == 7


@given(st.lists(st.integers(0, 500), min_size=1), st.integers(1, 80), st.integers(0, 5))
def test_each_game_falls_in_its_own_bin(lengths, most, lies):
    first, width, counts = binned(Counter(lengths), min(lengths), max(lengths) + 9, most, lies)
    assert len(counts) <= most
    assert sum(counts) == len(lengths)
    assert counts == [sum(0 <= length - first - i * width < width for length in lengths) for i in range(len(counts))]


@pytest.mark.parametrize("sizes", ["", ",", "3,0", "3,-1", "1,000", "three", "2.5", "9e99", "200000"])
def test_bad_sizes_are_refused(sizes):
    with pytest.raises(GameError):
        Experiment(board_of(sizes, 0, True), "honest", 1, 0)


def test_merge_and_confirm_keeps_to_its_own_worst_case_and_claims_no_mean():
    board = board_of("5,4,3,2", 2, False)
    experiment = Experiment(board, "random", 40, 1, "merge-and-confirm")
    experiment.run()
    assert all(game.correct for game in experiment.games)
    assert experiment.summary().most <= experiment.prediction.worst < predict(board).worst
    assert experiment.games == list(simulate(board, "merge-and-confirm", "random", 40, 1))
    assert experiment.prediction.mean is None


@pytest.mark.parametrize("hidden", [False, True])
@pytest.mark.parametrize("questioner", QUESTIONERS[1:])
def test_each_method_keeps_to_its_worst_case(questioner, hidden):
    board = board_of("5,4,3,2", 2, hidden)
    experiment = Experiment(board, "random", 40, 1, questioner)
    experiment.run()
    assert all(game.correct for game in experiment.games)
    assert experiment.summary().most <= experiment.prediction.worst


@pytest.mark.parametrize("hidden", [False, True])
@pytest.mark.parametrize("method", ["merge-and-confirm", "sweep-and-confirm", "confirm-in-pairs", "place-and-level"])
def test_the_methods_that_confirm_less_have_a_lower_worst_case_than_robust_rs(method, hidden):
    board = board_of("5,4,3,2", 2, hidden)
    assert predict(board, method).worst < predict(board).worst
