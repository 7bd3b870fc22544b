import json

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.play.sharing import records
from rucc_tui.play.telling.commentary import notes_verdict
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.notes import Notes
from rucc_tui.play.turns.typed import typed_move
from tests.games import game


def played(settings, *lines):
    match = Match(settings)
    for line in lines:
        match = typed_move(match, line)
    return match


STUBBORN = game("rucc", 4, 3, 1, opponent="stubborn")


def test_notes_are_saved_and_are_no_help():
    match = played(STUBBORN, "ab", "ac", "note | A B | C", "suppose 2")
    assert (match.notes, match.assisted, match.asked) == (Notes(((), (0, 1), (2,)), (2,)), False, 2)
    assert records.loads(records.dumps(match)) == match
    assert (
        notes_verdict(match) == "Your groups contradict answer 1. They agree with answer 2, which you marked as a lie."
    )
    assert "too many" in notes_verdict(typed_move(match, "note A B C"))
    assert match.undo().notes == Notes(((), (0, 1), (2,)))
    assert "notes" not in json.loads(records.dumps(played(STUBBORN, "ab", "note A", "note")))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("note A | A", "one group only"),
        ("note A | B | C | D", "room for 3 groups"),
        ("note Z", "no item"),
        ("suppose 2", "no answer 2"),
        ("suppose x", "number of an answer"),
    ],
)
def test_bad_notes(line, cause):
    with pytest.raises(GameError, match=cause):
        played(STUBBORN, "ab", line)


@pytest.mark.parametrize("notes", [{"groups": [["Z"]]}, {"groups": [["A"], ["A"]]}, {"supposed": [9]}, {"groups": 3}])
def test_a_record_with_bad_notes_is_refused(notes):
    record = json.loads(records.dumps(played(STUBBORN, "ab"))) | {"notes": notes}
    with pytest.raises(GameError, match="In the record, notes"):
        records.loads(json.dumps(record))


def test_notes_do_not_give_a_hidden_k_away():
    assert len(played(game("rucc", 5, 2, hidden_k=True), "note A | B | C | D | E").notes.groups) == 5


def test_notes_are_the_call():
    settings = game("rucc", 4, 2, opponent="stubborn", call_it=True)
    match = played(settings, "ab", "ac", "ad", "note A | B C D", "call")
    assert match.ending.won
    assert records.loads(records.dumps(match)) == match


def test_an_item_called_note_can_still_be_asked_about():
    match = played(game("rucc", 4, 2, 1, names=("Note", "Coin", "Suppose", "Card")), "note coin", "note: Note | Coin")
    assert (match.answers[0][0], match.notes.groups) == ((0, 1), ((0,), (1,)))
