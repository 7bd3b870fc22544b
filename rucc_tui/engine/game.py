"""What both games have in common.

A candidate (a number, a partition) costs one for each answer that contradicts it, and survives while its cost is
within the lies allowed. An answer is legal if a candidate survives it. The game is over when exactly one survives.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any, Generic, Protocol, Self, TypeVar

from rucc_tui.engine.opponent import Opponent

Q = TypeVar("Q")  # a question
C = TypeVar("C")  # a candidate
P = TypeVar("P", bound="Position[Any, Any]")  # a position
C_co = TypeVar("C_co", covariant=True)
Q_contra = TypeVar("Q_contra", contravariant=True)


@dataclass(frozen=True)
class TopTwo(Generic[C]):
    """The leader is a cheapest survivor, and the rival the cheapest of the others. Each is None if there is none."""

    leader: C | None
    rival: C | None

    @property
    def settled(self) -> bool:
        return self.leader is not None and self.rival is None

    @property
    def both(self) -> tuple[C, ...]:
        """Those of the two that exist."""
        return tuple(one for one in (self.leader, self.rival) if one is not None)

    @property
    def best(self) -> C:
        """The leader of a position that legal answers led to, which always has one."""
        return self.both[0]


@dataclass(frozen=True)
class Value(Generic[Q]):
    """Proven limits on the questions still needed with best play, and a question that stays within `upper`."""

    lower: int
    upper: int
    question: Q | None = None

    @property
    def exact(self) -> int | None:
        return self.lower if self.lower == self.upper else None


@dataclass(frozen=True)
class Bound:
    name: str
    questions: int


@dataclass(frozen=True)
class Closest(Generic[C]):
    """The two candidates that a plan tells apart least often, and on how many of its questions they differ."""

    distance: int
    first: C
    second: C


class Position(Protocol[Q, C]):
    """The answers so far, as an immutable value."""

    @property
    def lies(self) -> int: ...

    @property
    def answers(self) -> tuple[tuple[Q, bool], ...]: ...

    def __hash__(self) -> int: ...

    def after(self, question: Q, yes: bool) -> Self: ...

    def truth(self, candidate: C, question: Q) -> bool: ...

    def counts(self) -> tuple[int, ...] | None:
        """How many survivors cost 0, 1, ... `lies`; None where there are too many candidates to count."""

    def verdict(self) -> TopTwo[C]: ...

    def is_settled(self) -> bool:
        """The same as `verdict().settled`, but it may be quicker."""

    def survivors(self, most: int) -> list[C] | None:
        """All of them, the cheapest first; None if there are more than `most`."""

    def cheapest(self, question: Q, yes: bool) -> C | None:
        """A cheapest survivor for which `yes` is the true answer to the question."""


def replayed(position: P, answers: Iterable[tuple[Any, bool]]) -> P:
    for question, yes in answers:
        position = position.after(question, yes)
    return position


def is_alive(position: Position[Q, C]) -> bool:
    """Whether any candidate survives."""
    return position.survivors(0) is None


def is_open(position: Position[Q, C], question: Q) -> bool:
    """Whether some survivors say yes to it, and some no."""
    return all(position.cheapest(question, yes) is not None for yes in (True, False))


def lies_against(position: Position[Q, C], candidate: C) -> list[int]:
    """The numbers, from 1, of the answers that contradict the candidate."""
    return [i for i, (question, yes) in enumerate(position.answers, 1) if position.truth(candidate, question) != yes]


def suspects(position: Position[Q, C], least: int) -> tuple[int, ...]:
    """The numbers of the answers that some survivor of this cost, the lowest, calls a lie."""
    found: set[int] = set()
    for number, (question, yes) in enumerate(position.answers if least else (), 1):
        if number not in found and (doubter := position.cheapest(question, not yes)) is not None:
            lies = lies_against(position, doubter)
            if len(lies) == least:
                found.update(lies)
    return tuple(sorted(found))


class Responder(Protocol[Q_contra]):
    def answer(self, question: Q_contra) -> bool:
        """What it would say next. Changes nothing."""

    def hear(self, question: Q_contra, yes: bool) -> None:
        """Take in a move that was played. Cheap, so that replaying a match is cheap."""

    def concedes(self, candidate: Any) -> bool:
        """Whether it has to admit that this was the secret."""


class Questioner(Protocol[Q, C_co]):
    @property
    def rounds(self) -> int:
        """How many times it has had to wait for answers."""

    def ask(self) -> Q | None:
        """What it would ask next, or None at its own end. Changes nothing."""

    def hear(self, question: Q, yes: bool) -> None:
        """Take in a move that was played. Cheap, so that replaying a match is cheap."""

    def conclusion(self) -> C_co | None:
        """What it believes once `ask` gives None."""


class Board(Protocol[P, Q, C]):
    """The size and rules of one game, whose positions, questions and candidates have the types P, Q and C."""

    @property
    def game(self) -> str: ...

    @property
    def n(self) -> int: ...

    @property
    def lies(self) -> int: ...

    @property
    def rounds(self) -> int | None:
        """How many batches of questions may be asked; None when questions come one at a time."""

    @property
    def hidden_k(self) -> bool:
        """Whether the bounds depend on something that the questioner must not learn before the end."""

    def candidates(self) -> int:
        """How many there are at the start, as the questioner sees it."""

    def for_plan(self, questions: int) -> Self:
        """The board once a plan has this size, which matters where a fraction of the answers may be lies."""

    def closest(self, plan: Sequence[Q]) -> Closest[C] | None:
        """The weak spot of a one-round plan; None if there is only one candidate."""

    def plan(self) -> Sequence[Q]:
        """The smallest one-round plan that we know."""

    def start(self) -> P:
        """The first position as the questioner sees it: it holds no secret."""

    def kept(self) -> P:
        """The first position as the responder sees it: one of these candidates must stay alive."""

    def truth(self, candidate: C, question: Q) -> bool: ...

    def checked(self, question: Q) -> Q:
        """The question in its standard form. Raises `IllegalMove` if this board does not allow it."""

    def draw(self, rng: Random) -> C:
        """A random secret."""

    def lower_bound(self) -> Bound: ...

    def upper_bound(self) -> Bound: ...

    def exact(self) -> int | None:
        """The value of the game under this board's rules, where it is known."""

    def value(self, position: P) -> Value[Q]:
        """What a short search proves about a position, with questions asked one at a time. May use a hidden k."""

    def estimate(self, position: P) -> int:
        """A guess at the same value. May use a hidden k."""

    def coach(self, position: P, rounds_used: int) -> Sequence[Q]:
        """The best next round that we know: one question, or a batch. Never uses a hidden k."""

    def best_answer(self, position: P, question: Q) -> bool:
        """The legal answer that, as far as we know, makes the game last longest."""

    def require_playable(self) -> None:
        """Raise `BoardError` if the board is too large to keep track of its survivors."""

    def responders(self) -> Mapping[str, Opponent[Self, Responder[Q]]]: ...

    def questioners(self) -> Mapping[str, Opponent[Self, Questioner[Q, C]]]: ...
