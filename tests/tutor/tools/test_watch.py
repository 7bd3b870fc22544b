import re
from itertools import pairwise

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.script import step, traced
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.scoring.simulation import simulate
from rucc_tui.tutor.tools.watch import Show
from tests import brute

BOARDS = [
    RuccBoard(5, 3, 1),
    RuccBoard(4, 2, 1, hidden_k=True),
    RuccBoard(5, 2, 0),
    RuccBoard(3, 1, 1),
    RuccBoard(3, 3, 0, hidden_k=True),
    UlamBoard(11, 1),
    UlamBoard(1, 0),
]


def watched(board, questioner, responder, seed=0):
    show = Show(board, questioner, responder, seed)
    while not show.over:
        show.advance()
    return show


def alive(board, answers):
    if board.game == "ulam":
        return brute.ulam_survivors(board.n, board.lies, answers)
    return brute.survivors(board.n, board.known_k, board.lies, answers)


@pytest.mark.parametrize("board", BOARDS, ids=str)
def test_every_pairing_plays_the_simulated_game_and_ends_with_the_truth(board):
    for questioner in board.questioners():
        for responder in board.responders():
            show = watched(board, questioner, responder, seed=5)
            last, (game,) = show.frames[-1], simulate(board, questioner, responder, seed=5)
            answers = show.match_at(last).answers
            assert last.asked == game.questions
            assert [frame.question for frame in show.frames if frame.line == "ask"] == [asked for asked, _ in answers]
            assert all(frame.line in show.listing and frame.text for frame in show.frames)
            assert last.text.startswith("Found") == (game.correct and len(alive(board, answers)) == 1)
            assert last.fooled == last.text.startswith("Fooled")
            assert last.fooled == (not game.correct) or board.hidden_k


@pytest.mark.parametrize("board", [RuccBoard(6, 3, 1), RuccBoard(5, 3, 1, hidden_k=True), UlamBoard(9, 1)], ids=str)
def test_every_line_of_every_listing_is_reached(board):
    for questioner in board.questioners():
        shows = [watched(board, questioner, "honest", seed) for seed in range(4)]
        if questioner == "merge-and-confirm" and not board.hidden_k:  # only a lie makes it clear its marks
            shows.append(watched(board, questioner, "switcher", 0))
        if questioner in ("confirm-in-pairs", "place-and-level"):  # and only a lie brings a conflict or a merge
            shows += [watched(board, questioner, "random", seed) for seed in range(12)]
        assert {frame.line for show in shows for frame in show.frames} == set(shows[0].listing)


def test_the_lines_follow_the_algorithm():
    show = watched(RuccBoard(4, 2, 0), "rs", "stubborn")
    assert " ".join(frame.line for frame in show.frames) == (
        "take found take ask vote found take ask vote last take ask vote last done"
    )
    assert show.frames[-1].notes == "So far: A | BCD"


@pytest.mark.parametrize("questioner", ["confirm-in-pairs", "place-and-level"])
def test_the_notes_end_as_the_grouping_that_is_named(questioner):
    for seed in range(12):
        last = watched(RuccBoard(7, 3, 2, hidden_k=seed % 2 == 1), questioner, "random", seed).frames[-1]
        noted, named = last.notes.split(": ")[1].split(" | "), re.search(r": (\S+)\.", last.text)[1].split("|")
        assert sorted(map(sorted, noted)) == sorted(map(sorted, named))


def test_a_vote_goes_on_until_one_more_than_the_lies_agree():
    for seed in range(5):
        show = watched(RuccBoard(5, 3, 2), "robust-rs", "random", seed)
        for frame, following in pairwise(show.frames):
            if frame.line == "vote":
                decided = "3" in re.findall(r"(\d) for", frame.text)
                assert ("is true" in frame.text) == decided
                assert decided or following.line == "ask"


def test_rs_says_when_it_was_fooled_and_by_which_lie():
    board = RuccBoard(6, 3, 1)
    shows = [watched(board, "rs", "random", seed) for seed in range(20)]
    fooled = [show for show in shows if show.frames[-1].fooled]
    assert len(fooled) > 5
    for show in fooled:
        last = show.frames[-1]
        secret = show.notation.parse_candidate(re.search(r"secret was (\S+)\.", last.text)[1])
        answers = show.match_at(last).answers
        (lie,) = (number for number, answer in enumerate(answers, 1) if brute.cost(secret, [answer]))
        assert f"the lie in answer {lie}." in last.text
        assert [frame.asked for frame in show.frames if "which is a lie" in frame.text] == [lie]


def test_a_responder_without_a_secret_fools_rs_with_a_grouping_that_fits():
    board = RuccBoard(5, 3, 1)
    show = watched(board, "rs", "switcher")
    named, claimed = re.search(r"names (\S+), but the responder can claim (\S+),", show.frames[-1].text).groups()
    assert named != claimed
    assert show.notation.parse_candidate(claimed) in alive(board, show.match_at(show.frames[-1]).answers)


def test_steps_are_collected_only_while_traced():
    with traced() as steps:
        step("take", 3)
    step("take", 4)
    assert steps == [("take", (3,))]


def test_an_impossible_show_is_refused():
    with pytest.raises(GameError, match="no questioner"):
        Show(UlamBoard(8, 1), "rs", "honest", 0)
    with pytest.raises(GameError, match="subset"):
        Show(UlamBoard(8, 1, comparison=True), "one-round", "honest", 0)
