"""Everyone who plays the Ulam game."""

from rucc_tui.engine import common_opponents, keepers
from rucc_tui.engine.game import Board, Questioner, Responder
from rucc_tui.engine.opponent import Opponent
from rucc_tui.engine.script import Scripted
from rucc_tui.engine.strategy import Answering, Asking
from rucc_tui.engine.ulam import questioners, responders
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.volume import bits

RESPONDERS: list[Opponent[Board[UlamPosition, Ranges, int], Responder[Ranges]]] = [
    common_opponents.honest(),
    common_opponents.random_liar(lambda board, rng: keepers.random_liar(board, rng, bits(board.n))),
    common_opponents.weight_keeper(lambda board, _: Answering(board.start(), responders.keep_weight)),
    common_opponents.ruthless(),
    common_opponents.bluffer(),
]

QUESTIONERS: list[Opponent[Board[UlamPosition, Ranges, int], Questioner[Ranges, int]]] = [
    Opponent(
        "repeat-and-vote",
        "Halves the range, repeating each question until it is sure.",
        lambda board, _: Scripted(questioners.repeat_and_vote(board.n, board.lies)),
        lambda board: {
            "halve": "Cut the range in the middle.",
            "ask": "Ask whether the number is in the lower half or below.",
            "vote": common_opponents.voting(board.lies),
            "keep": "Keep the half that won.",
            "done": "Stop when the range is one number.",
        },
        light=True,
        votes=True,
    ),
    Opponent(
        "halving",
        "Shares the weight evenly between yes and no.",
        lambda board, _: Asking(board.start(), questioners.halving),
        lambda _: {
            "weigh": "Weigh each number by the ways it could still survive.",
            "ask": "Ask a question that shares the weight about evenly.",
            **common_opponents.charging("number"),
        },
    ),
    common_opponents.one_round("number"),
    common_opponents.coach("number"),
]
