import json
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.play.puzzles.fresh import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.sharing import records
from rucc_tui.play.sharing.records import RecordError
from rucc_tui.play.turns.match import Match
from tests.games import MODES, finished, game


@pytest.mark.parametrize(
    "settings", [*MODES.values(), *(fresh(1, goal, Grade.EASY) for goal in Goal)], ids=[*MODES, *Goal]
)
def test_a_record_gives_back_the_match(settings):
    end = finished(settings)
    for match in (end, end.undo(), Match(settings)):
        assert records.loads(records.dumps(match)) == match


def test_a_plan_fooled_with_another_k_still_loads():
    match = Match(game("rucc", 5, 1, 0, hidden_k=True, rounds=1)).ask((0, 2), (2, 3), (3, 4)).submit()
    assert match.kept.verdict().leader is None
    assert records.loads(records.dumps(match)) == match


def edited(change, mode="pairs"):
    data = json.loads(records.dumps(finished(MODES[mode])))
    change(data)
    return json.dumps(data)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda r: r["moves"][2].update(question=["A", "Q"]), "Move 3 is illegal"),
        (lambda r: r["moves"][3].update(question=["A", "A"]), "Move 4 is illegal"),
        (lambda r: r["moves"][1].update(answer="no"), "Move 2 is illegal"),
        (
            lambda r: r.update(moves=[{"question": ["A", "B"], "answer": yes} for yes in (True, False) * 2]),
            "Move 4 is illegal",
        ),
        (lambda r: r["moves"].append(r["moves"][0]), "is illegal. The game is over"),
        (lambda r: r.update(moves=r["moves"][:5]), "cut short.*move 6"),
        (lambda r: r.update(version=2), "Upgrade"),
        (lambda r: r["board"].update(n=1000), "limited to 26"),
        (lambda r: r.pop("seed"), "seed: This key is missing"),
    ],
)
def test_a_bad_record_is_refused_with_the_moves_number(change, message):
    with pytest.raises(RecordError, match=message):
        records.loads(edited(change))


def test_a_file_cut_anywhere_is_refused():
    text = records.dumps(finished(MODES["pairs"]))
    for end in range(0, len(text) - 2, 7):
        with pytest.raises(RecordError):
            records.loads(text[:end])
    with pytest.raises(RecordError, match="cut short or damaged at move 4"):
        records.loads(text[: text.index('{"round": 4') + 20])


values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.sampled_from("AB"), st.lists, max_leaves=5
)


@given(st.sampled_from(["pairs", "code", "two sets", "call it"]), st.data(), values | st.text())
def test_any_damage_gives_our_own_error(mode, data, value):
    def change(record):
        part = data.draw(st.sampled_from([record, record["board"], record["moves"][1]]))
        part[data.draw(st.sampled_from(sorted(part)))] = value

    for text in (edited(change, mode), str(value), "[" * 5000):
        with suppress(RecordError):
            assert records.loads(text).asked > 0
