"""The opponents that suit every game. Each game's `opponents.py` lists those that it offers."""

from collections.abc import Callable
from random import Random
from typing import TypeVar

from rucc_tui.engine import keepers
from rucc_tui.engine.game import Board, C, P, Q, Questioner, Responder
from rucc_tui.engine.opponent import Listing, Opponent
from rucc_tui.engine.script import Ask, Script, Scripted, all_at_once
from rucc_tui.engine.strategy import Answering, Asking

B = TypeVar("B")  # a board
T = TypeVar("T")  # a responder


def honest() -> Opponent[Board[P, Q, C], Responder[Q]]:
    about = "Keeps a secret and never lies, though you cannot count on that."
    return Opponent("honest", about, keepers.honest, light=True)


def random_liar(make: Callable[[B, Random], T]) -> Opponent[B, T]:
    return Opponent("random", "Keeps a secret, and lies at random moments.", make, light=True)


def bluffer() -> Opponent[Board[P, Q, C], Responder[Q]]:
    about = "Keeps a secret, and is sure to lie where the lie can be caught."
    return Opponent("bluffer", about, lambda board, rng: keepers.Bluffer(board.draw(rng), board.start()))


def weight_keeper(make: Callable[[B, Random], T]) -> Opponent[B, T]:
    return Opponent("weight-keeper", "Has no secret, and gives the answer that keeps more weight.", make)


def ruthless() -> Opponent[Board[P, Q, C], Responder[Q]]:
    about = "Plays perfectly where the solver reaches, and as hard as it can elsewhere."
    return Opponent("ruthless", about, lambda board, _: Answering(board.start(), board.best_answer))


def one_round(noun: str) -> Opponent[Board[P, Q, C], Questioner[Q, C]]:
    def listing(board: Board[P, Q, C]) -> Listing:
        return {
            "plan": f"Fix a plan on which any two {noun}s differ {2 * board.lies + 1} or more times.",
            "ask": "Ask the plan's next question, whatever was said before.",
            "hear": "Write the answer down.",
            "done": f"Name the {noun} that the fewest answers contradict.",
        }

    about = "Asks a fixed plan, whatever you say."
    return Opponent("one-round", about, lambda board, _: Scripted(all_at_once(board.start(), board.plan())), listing)


def coach(noun: str) -> Opponent[Board[P, Q, C], Questioner[Q, C]]:
    def make(board: Board[P, Q, C], rng: Random) -> Questioner[Q, C]:
        if board.rounds:
            return Scripted(_coach_in_rounds(board))
        return Asking(board.start(), lambda position: board.coach(position, 0)[0])

    listing = {"ask": "Search for the question with the best worst case it can find, and ask.", **charging(noun)}
    return Opponent("coach", "Asks the best question it can find.", make, lambda _: listing)


def _coach_in_rounds(board: Board[P, Q, C]) -> Script[Q, C | None]:
    position, used = board.start(), 0
    while position.verdict().rival is not None:
        for number, question in enumerate(board.coach(position, used)):
            position = position.after(question, (yield Ask(question, opens_round=not number)))
        used += 1
    return position.verdict().leader


def charging(noun: str) -> Listing:
    """The last lines of an algorithm that keeps the position."""
    return {
        "hear": f"Count the answer as a lie against each {noun} it contradicts.",
        "done": f"Stop when every {noun} but one needs too many lies.",
    }


def voting(lies: int) -> str:
    return f"Ask again until {lies + 1} answers agree." if lies else "Trust the answer."
