"""Line mode tells what the board shows."""

import pytest

from tests import brute
from tests.command import run

HOUSES = "play three-houses --seed 1"
UNTIL_CAUGHT = "ab ac bc ad bd ae be ce af bf ag cg bg ah bh cd fg ef dh ".replace(" ", "\n")


def test_status_gives_pairs_and_suspects():
    start, *_, status = run(f"{HOUSES} --json", typed=UNTIL_CAUGHT + "status\n").events
    item = start["items"].index
    answers = [(tuple(map(item, one["question"])), one["answer"]) for one in status["answers"]]
    costs = brute.claim_costs(8, brute.survivors(8, 3, 1, answers))
    assert [(tuple(map(item, one["pair"])), one["same"], one["different"]) for one in status["pairs"]] == [
        (pair, costs.get((pair, True)), costs.get((pair, False))) for pair in brute.pairs(8)
    ]
    assert status["suspects"] == [14, 15, 19]


@pytest.mark.parametrize("level", ["sure-enough", "find-the-lie-1", "is-it-settled-1", "dead-reckoning"])
def test_both_are_null_where_survivors_are_hidden(level):
    status = run(f"play {level} --json", typed="status\n").events[-1]
    assert (status["pairs"], status["suspects"]) == (None, None)
    assert "could" not in run(f"play {level} --plain", typed="preview A B\nstatus\n").out


def test_json_gains_no_event_that_was_not_asked_for():
    assert {event["event"] for event in run(f"{HOUSES} --json", typed=UNTIL_CAUGHT).events} == {"start", "answer"}


def test_sentences_tell_the_story_and_the_end():
    out = run(f"{HOUSES} --plain", typed=UNTIL_CAUGHT + "status\npreview e h\neh\ngh\n").out
    for words in (
        "That places Greta with Basil.",
        "If answer 4 was a lie, Dirk could be with Ada.",
        "A lie is caught! From now on, every answer is true.",
        "Answers in doubt: 14, 15 and 19.",
        "These answers would make 4 houses, not 3.",
        "House 2: Basil and Greta.",
        "Not placed yet: Hugo.",
        "Do Edith and Hugo share the same house? Yes ends the game. No takes the suspicion off answer 19.",
        "The lie was answer 14: Ada ≠ Hugo.",
        "2 stars: 21 questions, par 18.",
    ):
        assert words in out


def test_a_slip_is_named_and_can_be_undone():
    out = run("play heavy-chips --plain", typed="1-8\n1-3\nundo\n").out
    assert out.count("That puts par out of reach") == 1
    assert "Taken back: 1 question asked." in out


def test_notes_as_an_event():
    event = run(f"{HOUSES} --json", typed="ab\nnote a b | c\n").events[-1]
    assert event == {
        "event": "notes",
        "groups": [["Ada", "Basil"], ["Cleo"]],
        "supposed": [],
        "trusted": [],
        "contradicted": [1],
    }
