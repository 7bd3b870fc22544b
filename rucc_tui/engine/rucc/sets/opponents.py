"""Everyone who plays with a set oracle."""

from typing import TYPE_CHECKING

from rucc_tui.engine import keepers, opponent
from rucc_tui.engine.game import Questioner, Responder
from rucc_tui.engine.opponent import Opponent
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.strategy import Answering
from rucc_tui.engine.volume import bits

if TYPE_CHECKING:
    from rucc_tui.engine.rucc.sets.board import SetBoard

RESPONDERS: list[Opponent["SetBoard", Responder[SetQuestion]]] = [
    opponent.honest(),
    opponent.random_liar(lambda board, rng: keepers.random_liar(board, rng, bits(board.candidates()))),
    opponent.weight_keeper(lambda board, _: Answering(board.start(), board.best_answer)),
    opponent.bluffer(),
]

QUESTIONERS: list[Opponent["SetBoard", Questioner[SetQuestion, Partition]]] = [
    opponent.coach("grouping"),
    opponent.one_round("grouping"),
]
