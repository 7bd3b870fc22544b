"""Each game as a student's function sees it: its arguments, its questions and what it returns."""

import operator
import reprlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, reduce
from typing import Any, Generic, NoReturn

from rucc_tui.engine.errors import BoardError, IllegalMove, require_range
from rucc_tui.engine.game import Board, C, Position, Q
from rucc_tui.engine.rucc import partition
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.table import is_small, table
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.ranges import Ranges, merged

MOST_ITEMS, MOST_LIES, LONGEST_GAME = 1_000, 20, 50_000
_MOST_NUMBERS_AS_BITS = 1 << 17

Refuse = Callable[[str], NoReturn]
"""Ends the judging with a message. It raises nothing, so the student's code cannot catch it."""


class GameForm(ABC, Generic[Q, C]):
    """On a small board, an integer stands for a set of candidates: bit i is `candidate(i)`."""

    parameters: tuple[str, ...]
    noun: str
    adversary: str  # an engine's responder that makes games long, and is quick enough for large boards
    board: Board[Any, Q, C]
    is_small: bool
    questions_to_try: int  # a crude method is done after it has voted on this many

    @abstractmethod
    def arguments(self, answer: Callable[[Q], bool], refuse: Refuse) -> tuple[object, ...]:
        """What the function is called with. Its legal questions reach `answer` in the engine's form."""

    @abstractmethod
    def read(self, returned: Any) -> C:
        """Raises `IllegalMove` if it does not have the form of a solution."""

    @abstractmethod
    def plain(self, candidate: C) -> Any:
        """As the function would return it."""

    @abstractmethod
    def plain_question(self, question: Q) -> list[Any]: ...

    @abstractmethod
    def call(self, question: Q) -> str:
        """As the function might have written it."""

    @abstractmethod
    def view(self, answers: Iterable[tuple[Q, bool]], *, kept: bool = False) -> Position[Q, C]:
        """The position as the questioner sees it, or with `kept` as the liar does."""

    @abstractmethod
    def extremes(self) -> list[C]:
        """Secrets that often make a game long or show up a slip."""

    @abstractmethod
    def everything(self) -> int:
        """The candidates that the function must choose between."""

    @abstractmethod
    def agreeing(self, question: Q) -> int:
        """The candidates for which the true answer is yes."""

    @abstractmethod
    def candidate(self, bit: int) -> C: ...

    def secrets(self) -> int:
        """The candidates that the liar may have in mind."""
        return self.everything()

    def is_candidate(self, returned: C) -> bool:
        """Whether it could be the solution, before any answer."""
        return True


class PairForm(GameForm[Pair, Partition]):
    parameters, noun, adversary = ("n", "k", "lies", "same"), "grouping", "switcher"
    board: RuccBoard

    def __init__(self, board: RuccBoard) -> None:
        require_range("The number of items (n)", board.n, 1, MOST_ITEMS, "in the arena")
        self.board, self.is_small = board, is_small(board.n, board.known_k)
        self.questions_to_try = board.n * (board.n - 1) // 2

    def arguments(self, answer: Callable[[Pair], bool], refuse: Refuse) -> tuple[object, ...]:
        n = self.board.n

        def same(a: Any, b: Any) -> bool:
            if type(a) is not int or type(b) is not int:
                try:
                    a, b = _whole(a), _whole(b)
                except IllegalMove as error:
                    refuse(f"same() takes two items. {error}")
            if a > b:
                a, b = b, a
            if not 0 <= a < b < n:
                reason = "A question needs two different items" if 0 <= a == b < n else f"The items are 0 to {n - 1}"
                refuse(f"It asked about {_brief(a)} and {_brief(b)}. {reason}.")
            return answer((a, b))

        return n, self.board.known_k, self.board.lies, same

    def read(self, returned: Any) -> Partition:
        if not _is_collection(returned) or not all(map(_is_collection, groups := list(returned))):
            raise IllegalMove("Return a list of groups, such as [[0, 2], [1, 3]].")
        labels = [-1] * self.board.n
        for number, group in enumerate(groups):
            for item in map(_whole, group):
                if not 0 <= item < len(labels):
                    raise IllegalMove(f"The items are 0 to {len(labels) - 1}, so there is no item {_brief(item)}.")
                if labels[item] >= 0:
                    raise IllegalMove(f"Item {item} is there twice.")
                labels[item] = number
        if -1 in labels:
            raise IllegalMove(f"Item {labels.index(-1)} is in no group.")
        return partition.renumbered(labels)

    def plain(self, candidate: Partition) -> list[list[int]]:
        return partition.groups(candidate)

    def plain_question(self, question: Pair) -> list[int]:
        return list(question)

    def call(self, question: Pair) -> str:
        return f"same{question}"

    def view(self, answers: Iterable[tuple[Pair, bool]], *, kept: bool = False) -> Position[Pair, Partition]:
        return replace(self.board.kept() if kept else self.board.start(), answers=tuple(answers))

    def extremes(self) -> list[Partition]:
        n, k = self.board.n, self.board.k
        one_large_group = [min(item, k - 1) for item in range(n)]
        in_turn = [item % k for item in range(n)]
        return [partition.renumbered(labels) for labels in (one_large_group, one_large_group[::-1], in_turn)]

    def everything(self) -> int:
        return table(self.board.n, self.board.known_k).everything

    def agreeing(self, question: Pair) -> int:
        return table(self.board.n, self.board.known_k).same[question]

    def candidate(self, bit: int) -> Partition:
        return table(self.board.n, self.board.known_k).partition(bit)

    def secrets(self) -> int:
        if not self.board.hidden_k:
            return self.everything()
        # An item starts a group if it is apart from all before it. with_groups[g] has g groups among the items so far.
        with_groups = [self.everything()] + [0] * self.board.k
        for item in range(self.board.n):
            joins = reduce(operator.or_, (self.agreeing((earlier, item)) for earlier in range(item)), 0)
            one_fewer = [0, *with_groups[:-1]]
            with_groups = [now & joins | fewer & ~joins for now, fewer in zip(with_groups, one_fewer, strict=True)]
        return with_groups[-1]

    def is_candidate(self, returned: Partition) -> bool:
        return self.board.known_k in (None, max(returned) + 1)


class NumberForm(GameForm[Ranges, int]):
    parameters, noun, adversary = ("n", "lies", "contains"), "number", "weight-keeper"
    board: UlamBoard

    def __init__(self, board: UlamBoard) -> None:
        self.board, self.is_small = board, board.n <= _MOST_NUMBERS_AS_BITS
        self.questions_to_try = board.n if self.is_small else 0
        self._question = lru_cache(maxsize=1024)(self._checked)

    def arguments(self, answer: Callable[[Ranges], bool], refuse: Refuse) -> tuple[object, ...]:
        def contains(numbers: Any) -> bool:
            if not _is_collection(numbers):
                refuse(f"contains() takes a collection, such as [3, 5] or range(1, 9), not {_brief(numbers)}.")
            try:
                question = self._question(numbers if type(numbers) is range else tuple(map(_whole, numbers)))
            except IllegalMove as error:
                refuse(f"It asked contains({_brief(numbers)}). {error}")
            return answer(question)

        return self.board.n, self.board.lies, contains

    def _checked(self, numbers: range | tuple[int, ...]) -> Ranges:
        if isinstance(numbers, range) and numbers and abs(numbers.step) == 1:
            first, last = sorted((numbers[0], numbers[-1]))
            return self.board.checked(((first, last),))
        return self.board.checked(merged((number, number) for number in numbers))

    def read(self, returned: Any) -> int:
        with suppress(IllegalMove):
            if 1 <= (number := _whole(returned)) <= self.board.n:
                return number
        raise IllegalMove(f"Return one whole number from 1 to {self.board.n:,}.")

    def plain(self, candidate: int) -> int:
        return candidate

    def plain_question(self, question: Ranges) -> list[list[int]]:
        return [list(span) for span in question]

    def call(self, question: Ranges) -> str:
        spans = (str(first) if first == last else f"{first}..{last}" for first, last in question)
        return f"contains({', '.join(spans)})"

    def view(self, answers: Iterable[tuple[Ranges, bool]], *, kept: bool = False) -> Position[Ranges, int]:
        position = self.board.start()
        for question, yes in answers:
            position = replace(position.after(question, yes), answers=())  # copying them each time would be slow
        return position

    def extremes(self) -> list[int]:
        return [1, self.board.n, (self.board.n + 1) // 2]

    def everything(self) -> int:
        return (1 << self.board.n) - 1

    def agreeing(self, question: Ranges) -> int:
        return sum((1 << last) - (1 << first - 1) for first, last in question)

    def candidate(self, bit: int) -> int:
        return bit + 1


AnyForm = GameForm[Any, Any]
_FORM_OF: dict[type, Callable[[Any], AnyForm]] = {RuccBoard: PairForm, UlamBoard: NumberForm}


def form_of(board: Board[Any, Any, Any]) -> AnyForm:
    if type(board) not in _FORM_OF or board.rounds:
        raise BoardError("The arena needs a board from make_board without rounds, a set oracle or a fraction.")
    require_range("The number of lies (l)", board.lies, 0, MOST_LIES, "in the arena")
    form = _FORM_OF[type(board)](board)
    require_range("The board's upper bound", board.upper_bound().questions, 0, LONGEST_GAME, "questions in the arena")
    return form


def _is_collection(value: object) -> bool:
    return hasattr(type(value), "__iter__") and not isinstance(value, (str, bytes))


def _whole(value: Any) -> int:
    if type(value) is int:
        return value
    if isinstance(value, bool) or not hasattr(type(value), "__index__"):  # NumPy's integers have it
        advice = " Divide with //, not /." if isinstance(value, float) else ""
        raise IllegalMove(f"{_brief(value)} is not a whole number.{advice}")
    return operator.index(value)


def _brief(value: object) -> str:
    return reprlib.repr(value)
