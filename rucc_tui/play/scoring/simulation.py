"""Games between two programs."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import require_range
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.play.setup.boards import AnyBoard, game_of
from rucc_tui.play.setup.settings import require_opponent

MOST_GAMES = 1_000_000


@dataclass(frozen=True)
class SimulatedGame:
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
) -> Iterator[SimulatedGame]:
    """Each questioner runs to its own end. `progress` is told about how many games are done.

    >>> from rucc_tui.engine.rucc.board import RuccBoard
    >>> [game.questions for game in simulate(RuccBoard(8, 3, 0), "rs", "stubborn")]
    [13]
    """
    require_opponent("questioner", questioner, board.questioners())
    require_opponent("responder", responder, board.responders())
    require_range("The number of games", games, 1, MOST_GAMES)
    light = board.questioners()[questioner].light and board.responders()[responder].light
    if not light:
        board.require_playable()
    game_of(board).require_simulable(responder)
    return _games(board, questioner, responder, games, seed, progress, every=4096 if light else 1)


def _games(
    board: AnyBoard,
    questioner: str,
    responder: str,
    games: int,
    seed: int,
    progress: Callable[[float], object],
    every: int,
) -> Iterator[SimulatedGame]:
    make_asker, make_answerer = board.questioners()[questioner], board.responders()[responder]
    longest = board.upper_bound().questions or 1
    for number in range(games):
        checkpoint()
        asker = make_asker(board, Dice(f"questioner {seed} {number}"))
        answerer = make_answerer(board, Dice(f"responder {seed} {number}"))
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
        yield SimulatedGame(asked, asker.rounds, in_time and answerer.concedes(asker.conclusion()))


def as_csv(games: Iterable[SimulatedGame]) -> str:
    rows = (f"{number},{game.questions},{game.rounds},{game.correct:d}\n" for number, game in enumerate(games, 1))
    return "game,questions,rounds,correct\n" + "".join(rows)
