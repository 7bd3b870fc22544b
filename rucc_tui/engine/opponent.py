"""An opponent as one record, which every screen and command reads. Each game lists its own in `opponents.py`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from random import Random
from typing import Generic, TypeVar

B_contra = TypeVar("B_contra", contravariant=True)  # the board that it plays on
T_co = TypeVar("T_co", covariant=True)  # the `Questioner` or `Responder` that it makes

Listing = dict[str, str]
"""A questioner's algorithm in plain words, as Watch shows it: one line for each name that it passes to `script.step`.
Every listing also has the lines `ask` and `done`. It needs `hear` too, unless every answer leads to a `step`."""


def _unlisted(board: object) -> Listing:
    return {"ask": "Ask the next question.", "hear": "Take in the answer.", "done": "Stop."}


@dataclass(frozen=True)
class Opponent(Generic[B_contra, T_co]):
    name: str  # up to 20 small letters and hyphens, since it goes into game IDs
    about: str  # one sentence for the menus
    make: Callable[[B_contra, Random], T_co]  # draws only from that Random, so that a seed replays the game
    listing: Callable[[B_contra], Listing] = _unlisted
    light: bool = False  # it keeps no position (a responder: only a secret), so it can play on huge boards
    votes: bool = False  # it repeats each question until it is sure
    worst_case: Callable[[B_contra], int] | None = None  # for a questioner: it is proven never to ask more

    def __call__(self, board: B_contra, rng: Random) -> T_co:
        return self.make(board, rng)


def by_name(opponents: Iterable[Opponent[B_contra, T_co]]) -> dict[str, Opponent[B_contra, T_co]]:
    return {opponent.name: opponent for opponent in opponents}
