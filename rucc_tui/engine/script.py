"""Questioners written as plain algorithms: generators that yield a question and are sent its answer."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Generic, NamedTuple

from rucc_tui.engine.game import C, Position, Q


class Ask(NamedTuple, Generic[Q]):
    question: Q
    opens_round: bool = True  # false when it could have been sent together with the question before


Script = Generator[Ask[Q], bool, C]

TracedStep = tuple[str, tuple[int, ...]]
_trace: ContextVar[list[TracedStep] | None] = ContextVar("trace", default=None)


def step(name: str, *facts: int) -> None:
    """An algorithm says what it has just done, in case anyone is watching."""
    if (steps := _trace.get()) is not None:
        steps.append((name, facts))


@contextmanager
def traced() -> Iterator[list[TracedStep]]:
    """Collects the steps that algorithms take inside this block."""
    steps: list[TracedStep] = []
    token = _trace.set(steps)
    try:
        yield steps
    finally:
        _trace.reset(token)


class Scripted(Generic[Q, C]):
    """Steps through a script one question at a time."""

    def __init__(self, script: Script[Q, C | None]) -> None:
        self.rounds = 0
        self._script = script
        self._conclusion: C | None = None
        self._next: Ask[Q] | None = None
        self._advance(None)

    def ask(self) -> Q | None:
        return self._next.question if self._next else None

    def hear(self, question: Q, yes: bool) -> None:
        if self._next:
            self.rounds += self._next.opens_round
            self._advance(yes)

    def conclusion(self) -> C | None:
        return self._conclusion

    def _advance(self, yes: bool | None) -> None:
        try:
            self._next = next(self._script) if yes is None else self._script.send(yes)
        except StopIteration as end:
            self._next, self._conclusion = None, end.value


def vote(question: Q, lies: int) -> Script[Q, bool]:
    """Ask until lies + 1 answers agree: one of them must be true."""
    ask, yes, no = Ask(question), 0, 0
    while yes <= lies and no <= lies:
        yes, no = (yes + 1, no) if (yield ask) else (yes, no + 1)
        step("vote", yes, no)
    return yes > lies


def all_at_once(position: Position[Q, C], plan: Sequence[Q]) -> Script[Q, C | None]:
    """Ask the whole plan in one round, and decode the answers."""
    step("plan", len(plan))
    for number, question in enumerate(plan):
        position = position.after(question, (yield Ask(question, opens_round=not number)))
    return position.verdict().leader
