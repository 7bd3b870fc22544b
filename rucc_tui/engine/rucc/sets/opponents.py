"""Everyone who plays with a set oracle."""

from rucc_tui.engine import common_opponents, keepers
from rucc_tui.engine.game import Board, Questioner, Responder
from rucc_tui.engine.opponent import Opponent
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.engine.strategy import Answering
from rucc_tui.engine.volume import bits

RESPONDERS: list[Opponent[Board[SetPosition, SetQuestion, Partition], Responder[SetQuestion]]] = [
    common_opponents.honest(),
    common_opponents.random_liar(lambda board, rng: keepers.random_liar(board, rng, bits(board.candidates()))),
    common_opponents.weight_keeper(lambda board, _: Answering(board.start(), board.best_answer)),
    common_opponents.bluffer(),
]

QUESTIONERS: list[Opponent[Board[SetPosition, SetQuestion, Partition], Questioner[SetQuestion, Partition]]] = [
    common_opponents.coach("grouping"),
    common_opponents.one_round("grouping"),
]
