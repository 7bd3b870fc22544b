"""The tasks on boards, judged again by brute force."""

import re
from itertools import combinations, product
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course.attempt import Attempt
from rucc_tui.tutor.course.tasks import TASKS
from rucc_tui.tutor.course.trials.games import TargetGame
from tests import brute
from tests.tutor.course.arithmetic import false_sums

TARGETS = {"halving": 4, "two-numbers": 3, "pushing-chips": 5, "sixteen-in-seven": 7, "three-rows": 9}
TARGETS |= {"comparisons": 7, "four-birds": 3, "one-at-a-time": 5, "against-stubborn": 9, "pricing": 6}
TARGETS |= {"lying-to-votes": 7, "beating-votes": 10, "third-bill": 3, "two-nights": 9, "one-round": 9}
TARGETS |= {"building-a-code": 6, "linking": 8, "lone-pair": 11, "pairing": 5, "perfect-play": 5}
GAMES = [name for name, maker in TASKS.items() if maker.__annotations__["return"] is TargetGame]


def attempt(name, seed=0):
    return Attempt(TASKS[name], Random(seed))


def typed(partition):
    return " | ".join(" ".join(chr(65 + i) for i, g in enumerate(partition) if g == group) for group in set(partition))


def grouping_of(match):
    return tuple(match.notes.group_of(item) for item in range(match.board.n))


def pair(u, v):
    return f"{chr(65 + u)} {chr(65 + v)}"


@pytest.mark.parametrize("name", GAMES)
def test_a_game_states_its_target_and_its_solution_meets_it(name):
    for seed in range(2):
        tried = attempt(name, seed)
        assert tried.task.target == TARGETS.get(name, tried.task.target)
        says_it = name == "shuffled" or re.search(rf"\b{tried.task.target}\b", tried.task.problem)
        assert says_it, f"The problem of {name} must state its target."
        tried.reply(tried.task.reply)
        assert tried.counts, f"The method of {name} does not meet its target."


@pytest.mark.parametrize("name", GAMES)
def test_a_game_is_right_only_at_its_target_whatever_is_played(name):
    rng = Random(name)
    tried = attempt(name)
    trial, n = tried.task, tried.match.board.n
    while not tried.is_over and tried.match.asked < 20:
        u, v = sorted(rng.sample(range(n), 2))
        move = (
            f"<={v}" if tried.match.board.game == "ulam" else pair(u, v).replace(" ", " |" * (name == "linking") + " ")
        )
        if tried.match.question:
            move = rng.choice(
                [
                    word
                    for word in ("yes", "no")
                    if tried.match.kept.after(tried.match.question, word == "yes").verdict().leader
                ]
            )
        verdict = tried.reply("submit" if tried.match.draft and rng.random() < 0.2 else move)
        assert len(verdict.message) < 3 * 76
        assert not false_sums(verdict.message)
    asked, ending = tried.match.asked, tried.match.ending
    asked = 6 + len(tried.match.lies) if name == "lying-to-votes" else asked  # robust RS finishes its votes
    met = asked >= trial.target if name in ("lying-to-votes", "switching") else asked <= trial.target
    assert tried.solved == bool(ending and ending.won and met)


def test_a_board_for_four_questions_is_not_ticked_after_fifteen():
    tried = attempt("halving")
    while not tried.is_over:
        verdict = tried.reply(str(min(brute.ulam_survivors(16, 0, tried.match.answers))))
    assert (tried.match.asked, verdict.right, tried.counts) == (15, False, False)
    assert "the target was 4" in verdict.message


def test_the_first_move_that_a_page_suggests_can_be_made():
    for name in TARGETS:
        for move in re.findall("`(.+?)`", attempt(name).task.problem):
            assert attempt(name).reply(move).right is None
    assert "`take 8 0`" in attempt("sixteen-in-seven").task.problem


def test_a_bad_move_in_a_list_changes_nothing():
    tried = attempt("four-birds")
    with pytest.raises(GameError, match="no item"):
        tried.reply("A B; A Z")
    assert (tried.match.asked, tried.spoiled) == (0, False)


@pytest.mark.parametrize("name", ["sorting-birds", "swapping", "skipped-pairs", "cheapest", "finding-the-rival"])
def test_just_the_other_survivors_solve_a_grouping(name):
    for seed in range(2):
        trial = attempt(name, seed).task
        board, start = trial.start.board, trial.start
        wanted = set(brute.survivors(board.n, board.k, board.lies, start.answers)) - {grouping_of(start)}
        offered = [one for one in brute.partitions(board.n) if max(one) < board.k]
        assert wanted == {one for one in offered if trial.judge(one).right}
        assert trial.moved(start, typed(min(wanted)))[1].right


def test_trying_out_groups_is_free_and_names_the_contradicted_answers():
    tried = attempt("swapping")
    message = tried.reply("note A B C D E F").message
    assert (message.count("≠"), tried.spoiled) == (len(tried.match.answers), False)
    with pytest.raises(GameError, match="Place C, D, E and F too"):
        tried.reply("A | B")


def test_just_the_contradicted_chips_drop():
    for seed in range(4):
        trial = attempt("dropping", seed).task
        asked = [(int(x), int(x)) for x in re.findall(r"\d", trial.problem)]
        before = brute.ulam_survivors(8, 1, trial.start.answers)
        after = brute.ulam_survivors(8, 1, [*trial.start.answers, (asked, "say yes" in trial.problem)])
        moved = {x for x in before if after.get(x) != before[x]}
        match, verdict = trial.moved(trial.start, ",".join(map(str, moved)))
        assert verdict.right
        assert brute.ulam_survivors(8, 1, match.answers) == after
        assert not any(trial.moved(trial.start, ",".join(map(str, moved ^ {x})))[1].right for x in before)


def test_a_balanced_question_halves_the_weight():
    for seed in range(3):
        trial = attempt("balancing", seed).task
        n, (left, room) = trial.start.board.n, map(int, re.findall(r"\d+", trial.problem))
        right = []
        for first, last in combinations(range(1, n + 1), 2):
            both = [brute.ulam_survivors(n, 1, [*trial.start.answers, ([(first, last)], yes)]) for yes in (True, False)]
            right.append(max(sum(1 if cost else left for cost in side.values()) for side in both) <= room)
            assert trial.moved(trial.start, f"{first}-{last}")[1].right == right[-1]
        assert 0 < sum(right) < len(right) / 4


def test_only_the_pair_that_closes_the_loop_leaves_no_rival():
    trial = attempt("closing-the-loop").task
    results = [trial.moved(trial.start, pair(*two)) for two in brute.pairs(5)]
    assert [verdict.right for _, verdict in results].count(True) == 1
    assert all(verdict.right == (len(brute.survivors(5, 2, 1, match.answers)) == 1) for match, verdict in results)


def test_a_tree_is_right_just_when_it_leaves_one_colouring():
    trial = next(trial for seed in range(9) if (trial := attempt("one-tree", seed).task).start.board.n == 5)
    across = [(u, v) for u, v in brute.pairs(5) if trial.grouping[u] != trial.grouping[v]]
    for edges in combinations(across, 4):
        match = trial.start
        for edge in edges:
            match, verdict = trial.moved(match, pair(*edge))
        assert verdict.right == (len(brute.survivors(5, 2, 0, match.answers)) == 1)


def test_the_three_bills_are_paid_on_boards_where_the_count_is_exact():
    first, second, third = (attempt(name) for name in ("first-bill", "second-bill", "third-bill"))
    secret = second.task.grouping
    assert brute.survivors(7, 3, 0, second.match.answers) == {secret: 0}
    assert min(map(secret.count, secret)) == 2
    for tried in (first, second, third):
        assert tried.reply(tried.task.reply).right
    assert (first.match.asked, second.match.asked) == (7 * 2 - 3, 11 + 2)
    for item, group in product(range(7), range(3)):
        moved = (*secret[:item], group, *secret[item + 1 :])
        assert moved == secret or brute.cost(moved, second.match.answers) >= 2
    assert sorted(brute.survivors(5, 2, 2, third.task.start.answers).values()) == [0, 2]
    assert max(third.match.lies) <= third.match.given  # earlier answers have become the lies


def test_a_liar_who_does_not_switch_falls_short():
    tried = attempt("switching")
    lies, (u, v) = tried.match.board.lies, tried.match.question
    alive = brute.survivors(5, 2, lies, tried.match.answers)
    assert (sorted(alive.values()), len({one[u] == one[v] for one in alive})) == ([0, lies - 1], 2)
    for word in ("yes", "no"):
        assert attempt("switching").reply("; ".join([word] * 9)).right is False


def stubborn_answers(n, k, pairs):
    given = []
    for asked in pairs:
        given.append((asked, not brute.survivors(n, k, 0, [*given, (asked, False)])))
    return given


@pytest.mark.parametrize(
    "name", ["finding-the-rival", "second-bill", "group-of-one", "third-bill", "switching", "perfect-play"]
)
def test_a_game_shown_as_the_stubborn_adversarys_or_the_switchers_is_one_that_it_would_play(name):
    for seed in range(8):
        start = attempt(name, seed).task.start
        board, answers = start.board, list(start.position.answers)
        assert answers == stubborn_answers(board.n, board.k, [asked for asked, _ in answers])
        if name in ("third-bill", "switching"):  # so the switch is still to come
            assert len(brute.survivors(board.n, board.k, board.lies, answers)) == 2


@pytest.mark.parametrize("name", ["finishing", "pairing"])
def test_a_lie_is_really_told_on_the_boards_that_teach_a_method(name):
    for seed in range(6):
        tried = attempt(name, seed)
        tried.reply(tried.task.reply)
        board = tried.match.board
        (cost,) = brute.survivors(board.n, board.k, board.lies, tried.match.position.answers).values()
        assert (cost > 0, tried.counts, tried.match.asked) == (True, True, tried.task.target)


def test_a_liar_who_falls_short_is_told_how_the_target_is_met():
    assert "The two costs had room for" in attempt("switching").reply("; ".join(["yes"] * 9)).message


def test_only_one_losing_move_is_taken_back_for_free():
    tried = attempt("sixteen-in-seven")
    for spoiled in (False, True):
        tried.reply("take 9 0")
        assert "losing move" in tried.undo()
        assert tried.spoiled == spoiled


def test_a_lie_anywhere_adds_one_question_even_if_the_game_ends_in_mid_vote():
    trial, cut_short = attempt("lying-to-votes").task, 0
    games = [trial.start]
    while games:
        before = games.pop()
        for word in ("yes", "no"):
            if not brute.survivors(4, 2, 1, [*before.answers, (before.question, word == "yes")]):
                continue
            match, verdict = trial.moved(before, word)
            if verdict.right is None:
                games.append(match)
                continue
            assert verdict.right == bool(match.lies)
            assert ("does not notice" in verdict.message) == (verdict.right and match.asked < 7)
            cut_short += verdict.right and match.asked < 7
    assert cut_short


def test_the_question_that_loses_the_target_is_named_at_once():
    tried = attempt("sixteen-in-seven")
    assert tried.reply("take 9 0").message.startswith("That question put the target out of reach: undo it.")
    tried.undo()
    assert "out of reach" not in tried.reply("take 8 0").message
    assert not tried.spoiled


def test_a_wasted_edge_is_named_at_once():
    tried = attempt("one-tree", next(seed for seed in range(9) if attempt("one-tree", seed).match.board.n == 6))
    (a, b, *_), (c, d, *_) = tried.match.notes.groups
    assert "wasted" not in tried.reply("; ".join([pair(a, c), pair(a, d), pair(b, c)])).message
    assert re.match(r"Edge 4, . ≠ ., is wasted", tried.reply(pair(b, d)).message)


def test_a_missing_hold_names_its_group():
    trial = attempt("second-bill").task
    said, secret = trial.remark(trial.start), trial.grouping
    for item, group in product(range(7), range(3)):
        cost = brute.cost((*secret[:item], group, *secret[item + 1 :]), trial.start.answers)
        assert bool(re.search(rf"{chr(65 + item)} against [^;.]*{group + 1}", said)) == (cost == 1)


def test_a_group_of_one_is_not_held_though_the_game_is_over():
    trial = attempt("group-of-one").task
    assert len(brute.survivors(4, 3, 1, trial.start.answers)) == 1
    (right,) = (one for one in brute.partitions(4) if max(one) < 3 and trial.judge(one).right)
    assert (max(right) + 1, brute.cost(right, trial.start.answers)) == (2, 1)
