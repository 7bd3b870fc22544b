"""What shared code may ask of a game."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping, Sequence
from fractions import Fraction
from random import Random
from typing import Any, ClassVar, Generic, NamedTuple, NewType

from rucc_tui.engine import fraction
from rucc_tui.engine.errors import BoardError, IllegalMove
from rucc_tui.engine.game import Board, Bound, C, P, Position, Q, is_open, lies_against, replayed
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.insight import FEW, Clash, Insight
from rucc_tui.play.games.notation import Notation
from rucc_tui.play.games.nouns import PLAIN

# Shared code only passes these around. They have types so that it cannot look inside them, or mix them up.
Question = NewType("Question", object)
Candidate = NewType("Candidate", object)
Answered = tuple[Question, bool]
SomePosition = Position[Question, Candidate]
SomeNotation = Notation[SomePosition, Question, Candidate]


class Options(NamedTuple):
    """The arguments of `make_board`."""

    n: int
    k: int | None
    lies: int
    hidden_k: bool
    rounds: int | None
    questions: str | None
    oracle: str | None
    fraction: str | None
    largest_set: int | None

    def refuse(self, owner: str, *names: str) -> None:
        for name in names:
            if (value := getattr(self, name)) is not None and value is not False:
                raise BoardError(f"The option {name.replace('_', '-')} belongs to {owner} only.")


class Variant(NamedTuple):
    """A kind of question, as the forms offer it."""

    name: str
    about: str
    options: Mapping[str, Any]  # of a small board of this kind
    most_rounds: int
    takes_a_fraction: bool = False


class Figure(NamedTuple):
    key: str
    name: str
    value: int | Fraction | None
    meaning: str

    @property
    def number(self) -> int | float | None:
        if isinstance(self.value, Fraction):
            return int(self.value) if self.value.denominator == 1 else float(self.value)
        return self.value

    @property
    def shown(self) -> str:
        number = self.number
        if isinstance(number, float):
            return f"{number:,.1f}" if (2 * number).is_integer() else f"≈{number:,.3f}"
        return "-" if number is None else f"{number:,}"


class Game(ABC, Generic[P, Q, C]):
    """One board, and all that is said or written about it."""

    sought: ClassVar[str]
    variants: ClassVar[Sequence[Variant]]
    watchable: ClassVar[bool] = True
    bounds_are_instant: ClassVar[bool] = True
    shows_plan_as_code: ClassVar[bool] = True  # while it is being drafted

    board: Board[P, Q, C]

    nouns = PLAIN

    # Words that only some games need.
    kept_words = ""  # what else a responder's candidate must be
    asking_words = ""
    rules_words = ""
    typing_words = ""

    @property
    @abstractmethod
    def notation(self) -> Notation[P, Q, C]: ...

    @staticmethod
    @abstractmethod
    def board_from(options: Options) -> Board[P, Q, C]: ...

    @staticmethod
    @abstractmethod
    def usual(n: int | None, hidden_k: bool, seed: int) -> dict[str, int]:
        """The size of the board for a player who does not give it."""

    @abstractmethod
    def options(self) -> dict[str, Any]:
        """The arguments of `make_board` that this game adds."""

    @abstractmethod
    def size_words(self, reveal_k: bool) -> list[str]: ...

    @abstractmethod
    def figures(self) -> list[Figure]: ...

    @abstractmethod
    def lesson(self, puzzle: bool) -> str:
        """The id of the lesson about this mode."""

    @abstractmethod
    def insight(self, position: P) -> Insight[C]:
        """Can take a moment on a large board."""

    @abstractmethod
    def change(self, before: Insight[C], after: Insight[C]) -> str:
        """What an answer does, as in "rules out 4 numbers". Empty if there is little to say."""

    @abstractmethod
    def instead(self, solution: C, other: C) -> str:
        """How another candidate differs from the solution, as in "Greta could be with Ada"."""

    @abstractmethod
    def random_question(self, rng: Random) -> Q:
        """Part of what a puzzle's `v1-` ID means."""

    @abstractmethod
    def every_question(self, position: P) -> Sequence[Q]:
        """At least one of each kind that could matter here. For small boards."""

    @abstractmethod
    def one_at_a_time(self) -> Board[P, Q, C]:
        """The board without its limit on rounds."""

    def questions_among(self, position: P, survivors: Sequence[C]) -> Sequence[Q]:
        """At least one question for each way in which these few can be split."""
        return self.every_question(position)

    def open_question(self, position: P, rng: Random) -> Q:
        """A random one."""
        while True:
            checkpoint()
            question = self.any_question(position, rng)
            if is_open(position, question):
                return question

    def any_question(self, position: P, rng: Random) -> Q:
        return self.random_question(rng)

    def habits(self) -> Mapping[str, Callable[[P, int], Q]]:
        """Ways to ask without thinking. Each is given the position, and how many questions it has asked."""

        def in_order(position: P, asked: int, times: int = 1) -> Q:
            every = self.every_question(position)
            return every[asked // times % len(every)]

        def first_open(position: P, after: Q | None) -> Q:
            every = list(self.every_question(position))
            start = every.index(after) + 1 if after in every else 0
            turned = every[start:] + every[:start]
            return next(one for one in turned if is_open(position, one))

        def open_in_turn(position: P, asked: int) -> Q:
            every = [question for question in self.every_question(position) if is_open(position, question)]
            return every[asked % len(every)]

        if self.board.rounds:
            return {"sweeping in order": in_order, "sweeping the open questions": open_in_turn}
        return {
            "sweeping in order": in_order,
            "repeating each in order": lambda position, asked: in_order(position, asked, self.board.lies + 1),
            "asking the first open question": lambda position, asked: first_open(position, None),
            "sweeping the open questions": lambda position, asked: first_open(
                position, position.answers[-1][0] if asked and position.answers else None
            ),
        }

    def for_reasoning(self, position: P) -> RuccPosition | None:
        """The position, if the reasoner of the deduction puzzles can read it."""
        return None

    @property
    def is_the_papers(self) -> bool:
        """Whether Theorem 1 and robust RS are about this game: pair questions, asked one at a time."""
        return False

    def bracket(self) -> tuple[Bound, Bound] | None:
        """Proven bounds on the whole game, where they can be tighter than those that it is scored against."""
        return None

    def proven_lower_bound(self) -> Bound:
        """The bound that the game is scored against, unless it is only claimed and less is proven."""
        return self.board.lower_bound()

    def item_names(self) -> Sequence[str]:
        return ()

    def with_sizes(self, sizes: tuple[int, ...]) -> Board[P, Q, C]:
        raise BoardError("The option sizes belongs to the RUCC game with pair questions only.")

    def volume_with(self, wrong: Fraction) -> int:
        return fraction.volume_bound(self.board.candidates(), wrong)

    def common_subject(self, questions: Sequence[Q]) -> Q | None:
        """If these different questions are all about one thing, a question whose nudge names it."""
        return None

    def best_survivors(self, position: P) -> tuple[tuple[tuple[C, tuple[int, ...]], ...], int | None]:
        """`Insight.shown` and `Insight.count`."""
        few, counts = position.survivors(FEW), position.counts()
        shown = tuple((one, tuple(lies_against(position, one))) for one in few or position.verdict().both)
        if counts is None:
            return shown, len(few) if few else None
        return shown, sum(counts)

    def clash_among(self, position: P, numbers: Sequence[int]) -> Clash:
        """Of these answers, which cannot all be true, a set from which none can be spared."""

        def clashes(chosen: Sequence[int]) -> bool:
            checkpoint()
            tried = replayed(self.board.start(), (position.answers[number - 1] for number in chosen))
            leader = tried.verdict().leader
            return leader is None or bool(lies_against(tried, leader))

        kept, size = list(numbers), len(numbers)
        while size > 1:  # long runs go first, which spares most of the searches
            size = (size + 1) // 2
            for start in reversed(range(0, len(kept), size)):
                if clashes(fewer := kept[:start] + kept[start + size :]):
                    kept = fewer
        return Clash(tuple(kept), f"No {self.notation.noun} fits all of these.")

    def broken_loop(self, answers: Mapping[int, tuple[Q, bool]]) -> tuple[int, ...]:
        """The numbers of some of these answers that form an impossible loop, in a game that has loops."""
        return ()

    def named(self, question: Q) -> Collection[int]:
        """The items that it names."""
        return ()

    def deciders(self, question: Q) -> Collection[int]:
        """The items whose places decide it."""
        return self.named(question)

    def read_groups(self, text: str) -> list[list[int]]:
        """Some of the items in groups, as notes hold them."""
        raise IllegalMove("This game has no items to put in groups.")

    def contradicted(self, position: P, groups: Sequence[Sequence[int]]) -> dict[int, bool]:
        """For each answer that these groups decide, by its number: whether they contradict it."""
        return {}

    def useful_rounds(self) -> int | None:
        """Further rounds save no question."""
        return self.board.rounds

    def require_plannable(self) -> None:
        self.board.require_playable()

    def require_simulable(self, responder: str) -> None:
        """The limits that hold even for light opponents."""


SomeGame = Game[SomePosition, Question, Candidate]
