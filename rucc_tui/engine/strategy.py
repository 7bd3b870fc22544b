"""Opponents written as a function of the position alone."""

from collections.abc import Callable
from typing import Any, Generic

from rucc_tui.engine.game import P, Q, TopTwo


class _Follower(Generic[P, Q]):
    def __init__(self, position: P) -> None:
        self.position = position

    def hear(self, question: Q, yes: bool) -> None:
        self.position = self.position.after(question, yes)


class Asking(_Follower[P, Q]):
    """Asks what the strategy says until one candidate is left."""

    def __init__(self, position: P, strategy: Callable[[P], Q]) -> None:
        super().__init__(position)
        self._strategy = strategy

    @property
    def rounds(self) -> int:
        return len(self.position.answers)

    def ask(self) -> Q | None:
        return None if self.position.verdict().rival is None else self._strategy(self.position)

    def conclusion(self) -> Any:
        return self.position.verdict().leader


class Answering(_Follower[P, Q]):
    def __init__(self, position: P, strategy: Callable[[P, Q], bool]) -> None:
        super().__init__(position)
        self._strategy = strategy

    def answer(self, question: Q) -> bool:
        return self._strategy(self.position, question)

    def concedes(self, candidate: object) -> bool:
        return self.position.verdict() == TopTwo(candidate, None)
