import json
from pathlib import Path

import pytest

from rucc_tui.cli.line_mode import GameSession
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play.turns.match import Match
from tests import brute
from tests.command import run, spawn
from tests.games import game


def test_a_questioners_game():
    start, error, *answers, end = run(
        "play rucc -n 3 -k 2 -l 1 --opponent switcher --json", typed="A Z\n" + "A B\nA C\n" * 3
    ).events
    assert (start["event"], start["items"], error["event"]) == ("start", ["A", "B", "C"], "error")
    assert [event["over"] for event in answers] == [False] * (len(answers) - 1) + [True]
    moves = [(tuple("ABC".index(name) for name in event["question"]), event["answer"]) for event in answers]
    (secret,) = brute.survivors(3, 2, 1, moves)
    assert end["solution"] == [[name for name, g in zip("ABC", secret, strict=True) if g == group] for group in (0, 1)]
    assert end["lies"] == [i for i, move in enumerate(moves, 1) if brute.cost(secret, [move])] != []
    assert (end["event"], end["questions"], end["score"], end["stars"]) == ("end", 6, 0, 1)


def test_a_responders_game_with_a_refusal_and_an_undo():
    events = run(
        "play ulam -n 4 -l 0 --role responder --opponent repeat-and-vote --json", typed="yes\nundo\n<3\nno\nno\n"
    ).events
    assert [event["event"] for event in events] == (
        ["start", "question", "answer", "question", "undo", "question", "error", "answer", "question", "answer", "end"]
    )
    assert (events[1]["question"], events[-1]["solution"], events[-1]["assisted"]) == ([[1, 2]], 4, True)


def test_plain_hints_come_in_steps():
    nudge, move, reason = run("play rucc -n 3 -k 2 --plain", typed="hint\n" * 3 + "QUIT\nab\n").out.splitlines()[-3:]
    assert "Nothing is known" in nudge
    assert move.startswith("Hint 2/3: Ask: Are")
    assert "Best play ends" in reason


def test_every_level_and_puzzle_can_be_finished_in_line_mode():
    profile = Profile(print)  # a new one for each level would read every pack and every earlier win again
    for level in profile.shelf.levels:
        session = GameSession(Match(level.settings(3)), Slot(), profile, None)
        events = list(session.start())
        while events[-1].data["event"] != "end":
            (hint,) = (event.data for event in session.obey("hint"))
            notation = session.match.notation
            lines = [notation.typed(notation.from_json(question)) for question in hint["questions"]]
            lines = [";".join(lines), "submit"] if session.match.board.rounds else lines
            if hint["reply"]:
                lines = ["call " * session.match.settings.call_it + hint["reply"]]
            events = [event for line in lines for event in session.obey(line)]
        assert events[-1].data["stars"] == 3, level.key
        assert json.dumps(events[-1].data)


@pytest.mark.parametrize("mode", [{}, {"rounds": 3}, {"oracle": "link"}, {"call_it": True}])
def test_nothing_gives_a_hidden_k_away(mode):
    """The same answers must look the same, whichever k is behind them."""

    def transcript(k):
        match, said = Match(game("rucc", 6, k, 1, hidden_k=True, **mode)), []
        for (u, v), yes in (((0, 1), False), ((2, 3), True)):
            session = GameSession(match, Slot(), Profile(print), None)
            said += [
                *session.start(),
                *(event for line in ["hint"] * 3 + ["help", "status"] for event in session.obey(line)),
            ]
            match = match.with_round([(((u,), (v,)) if "oracle" in mode else (u, v), yes)])
        return said

    assert transcript(2) == transcript(3) == transcript(4)
    assert transcript(2)[0].data["k"] is None


def test_stray_bytes_long_lines_and_the_end_of_input():
    process = spawn("play rucc --json")
    out, err = process.communicate(b"\xff\xfe\n" + b"a" * 300_000 + b"\n\xef\xbb\xbfab\r\n\n")
    assert [json.loads(line)["event"] for line in out.splitlines()] == ["start", "error", "error", "answer"]
    assert (process.returncode, err) == (0, b"")


@pytest.mark.parametrize("sent_as", ["utf-8", "cp1252"])
def test_names_arrive_whole_where_pipes_are_not_utf_8(sent_as):
    pack = 'version = 1\n[[level]]\ngame = "rucc"\nk = 2\nnames = ["Zoë", "Chloé", "Jørn"]\n'
    Path("p.toml").write_text(pack, encoding="utf-8")
    out, _ = spawn("play p.toml --json", {"PYTHONIOENCODING": "cp1252"}).communicate("Zoë Jørn\n".encode(sent_as))
    assert json.loads(out.splitlines()[1])["question"] == ["Zoë", "Jørn"]


def test_a_closed_pipe_ends_line_mode_quietly():
    process = spawn("play rucc --plain")
    process.stdout.close()
    process.stdout = None
    assert (process.communicate(b"ab\n" * 20)[1], process.returncode) == (b"", 0)


def test_an_ascii_locale_gets_plain_signs():
    env = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert b"Stanislaw" in spawn("play ulams-question --plain", env).communicate(b"")[0]


def test_emptying_a_round_is_answered():
    events = run("play rucc -n 4 -k 2 --rounds 2 --json", typed="a b\nremove a b\n").events
    assert [event.get("size") for event in events] == [None, 1, 0]
