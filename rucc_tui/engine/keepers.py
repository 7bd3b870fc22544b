"""Responders that choose a secret at the start and keep it. Each answer takes constant time."""

from collections.abc import Callable, Iterable
from random import Random
from typing import Generic

from rucc_tui.engine.game import Board, C, P, Position, Q, lies_against


class Keeper(Generic[Q, C]):
    def __init__(self, secret: C, truth: Callable[[C, Q], bool], lies_at: Iterable[int] = ()) -> None:
        self.secret = secret
        self._truth = truth
        self._lies_at = frozenset(lies_at)
        self._answered = 0

    def answer(self, question: Q) -> bool:
        return self._truth(self.secret, question) != (self._answered in self._lies_at)

    def hear(self, question: Q, yes: bool) -> None:
        self._answered += 1

    def concedes(self, candidate: C) -> bool:
        return candidate == self.secret


class Bluffer(Keeper[Q, C]):
    """Lies whenever the lie clashes with what it has said. With a lie left, even a last question gives that chance."""

    def __init__(self, secret: C, position: Position[Q, C]) -> None:
        super().__init__(secret, position.truth)
        self._position = position

    def answer(self, question: Q) -> bool:
        position, truth = self._position, super().answer(question)
        if len(lies_against(position, self.secret)) >= position.lies:
            return truth
        believer, least = position.cheapest(question, not truth), len(lies_against(position, position.verdict().best))
        return truth if believer is not None and len(lies_against(position, believer)) == least else not truth

    def hear(self, question: Q, yes: bool) -> None:
        self._position = self._position.after(question, yes)


def honest(board: Board[P, Q, C], rng: Random) -> Keeper[Q, C]:
    return Keeper(board.draw(rng), board.truth)


def random_liar(board: Board[P, Q, C], rng: Random, length: int) -> Keeper[Q, C]:
    """Lies at random moments of a game that would take about `length` questions without them."""
    secret = board.draw(rng)
    return Keeper(secret, board.truth, rng.sample(range(length + board.lies), board.lies))
