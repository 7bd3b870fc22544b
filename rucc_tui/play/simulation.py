"""Games between two programs."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Any

from rucc_tui.engine.errors import BoardError, require_range
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.script import Ask, Script, Scripted
from rucc_tui.play.boards import AnyBoard
from rucc_tui.play.settings import require_opponent

MOST_ITEMS, MOST_GAMES, MOST_QUESTIONS_A_GAME = 100_000, 1_000_000, 200_000_000

# These keep no position, so each question takes constant time and no memory.
_LIGHT_QUESTIONERS = {"rs", "randomized-rs", "parallel-rs", "robust-rs", "repeat-and-vote"}
_LIGHT_RESPONDERS = {"honest", "random"}


@dataclass(frozen=True)
class Game:
    questions: int
    rounds: int
    correct: bool


def simulate(
    board: AnyBoard,
    questioner: str,
    responder: str,
    games: int = 1,
    seed: int = 0,
    progress: Callable[[float], object] = lambda _: None,
) -> Iterator[Game]:
    """Each questioner runs to its own end. `progress` is told about how many games are done.

    >>> [game.questions for game in simulate(RuccBoard(8, 3, 0), "rs", "stubborn")]
    [13]
    """
    require_opponent("questioner", questioner, board.questioners())
    require_opponent("responder", responder, board.responders())
    require_range("The number of games", games, 1, MOST_GAMES)
    light = questioner in _LIGHT_QUESTIONERS and responder in _LIGHT_RESPONDERS
    if not light:
        board.require_playable()
    if isinstance(board, RuccBoard):
        require_range("The number of items (n)", board.n, 1, MOST_ITEMS, "in a simulation")
        require_range(
            "The worst case of one game", board.upper_bound().questions, 0, MOST_QUESTIONS_A_GAME, "questions"
        )
        if board.sizes and responder not in _LIGHT_RESPONDERS:
            raise BoardError(f"The {responder} responder keeps no secret, so it cannot have group sizes.")
    return _games(board, questioner, responder, games, seed, progress, every=4096 if light else 1)


def _games(
    board: AnyBoard,
    questioner: str,
    responder: str,
    games: int,
    seed: int,
    progress: Callable[[float], object],
    every: int,
) -> Iterator[Game]:
    make_asker, make_answerer = board.questioners()[questioner], board.responders()[responder]
    longest = board.upper_bound().questions or 1
    for number in range(games):
        checkpoint()
        asker = make_asker(board, Random(f"questioner {seed} {number}"))
        if board.rounds and questioner == "coach":
            asker = Scripted(_coach_in_rounds(board))
        answerer = make_answerer(board, Random(f"responder {seed} {number}"))
        asked = 0
        while (question := asker.ask()) is not None:
            yes = answerer.answer(question)
            asker.hear(question, yes)
            answerer.hear(question, yes)
            asked += 1
            if not asked % every:
                checkpoint()
                progress(number + min(asked / longest, 1))
        progress(number + 1)
        in_time = board.rounds is None or asker.rounds <= board.rounds
        yield Game(asked, asker.rounds, in_time and answerer.concedes(asker.conclusion()))


def _coach_in_rounds(board: AnyBoard) -> Script[Any, Any]:
    position, used = board.start(), 0
    while position.verdict().rival is not None:
        for number, question in enumerate(board.coach(position, used)):
            position = position.after(question, (yield Ask(question, opens_round=not number)))
        used += 1
    return position.verdict().leader


def as_csv(games: Iterable[Game]) -> str:
    rows = (f"{number},{game.questions},{game.rounds},{game.correct:d}\n" for number, game in enumerate(games, 1))
    return "game,questions,rounds,correct\n" + "".join(rows)
