"""What is said to follow from the marks, against a brute force."""

from random import Random

import pytest

from rucc_tui.play.sharing import records
from rucc_tui.play.turns.marks import insisting, marked
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from tests import brute
from tests.games import game


def marked_games(settings):
    for seed in range(60):
        rng, match = Random(seed), Match(settings)
        while not match.ending and match.asked < 7:
            before, match = match, match.ask(match.game.random_question(rng))
        match = before
        for number in rng.sample(range(1, match.asked + 1), rng.randint(1, match.asked)):
            match = typed_move(match, f"{rng.choice(['suppose', 'trust', 'trust'])} {number}")
        yield match


@pytest.mark.parametrize("settings", [game("rucc", 5, 2, 1), game("rucc", 5, 3, 2), game("ulam", 12, lies=2)])
def test_marks_rule_out_just_what_disagrees_with_them(settings):
    board, refuted = settings.board, 0
    candidates = brute.partitions(5, board.k) if settings.game.item_names() else range(1, 13)
    for match in marked_games(settings):
        fitting = []
        for one in candidates:
            lies = {i for i, (question, yes) in enumerate(match.answers, 1) if board.truth(one, question) != yes}
            if len(lies) <= board.lies and lies >= set(match.notes.supposed) and lies.isdisjoint(match.notes.trusted):
                fitting.append(one)
        marks = marked(match)
        if marks.is_impossible:
            refuted += 1
            assert not fitting
        else:
            assert sum(insisting(match.position, marks).counts()) == len(fitting)
        assert records.loads(records.dumps(match)).notes == match.notes
        assert not match.assisted
    assert 0 < refuted < 60
