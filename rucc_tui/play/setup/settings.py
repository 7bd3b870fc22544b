"""Everything that is fixed before the first move of a match."""

import secrets
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import is_alive, replayed
from rucc_tui.engine.opponent import Opponent
from rucc_tui.play.games.game import Answered, Question, SomeGame, SomeNotation
from rucc_tui.play.games.groupings import secret_k
from rucc_tui.play.games.items import Items
from rucc_tui.play.games.nouns import Nouns
from rucc_tui.play.setup.boards import AnyBoard, describe, game_of, make_board, options_of
from rucc_tui.play.text.sentences import listed, near_miss, quoted


class Role(StrEnum):
    QUESTIONER = "questioner"
    RESPONDER = "responder"

    @classmethod
    def named(cls, name: str) -> "Role":
        if name not in list(cls):
            raise GameError(f"The role is questioner or responder, not {quoted(name)}.")
        return cls(name)


class Goal(StrEnum):
    """What a position puzzle asks for."""

    FINISH = "finish"
    FIND_THE_LIE = "find-the-lie"
    IS_IT_SETTLED = "is-it-settled"
    LAST_LONGEST = "last-longest"
    DEDUCE = "deduce"


@dataclass(frozen=True)
class Puzzle:
    goal: Goal
    answers: tuple[Answered, ...]
    question: Question | None = None  # the one to answer, for LAST_LONGEST


@dataclass(frozen=True)
class Story:
    """The words of a level. A match carries its own copy, so it outlives the pack it came from."""

    key: str = ""
    title: str = "Custom game"
    story: str = ""
    hint: str = ""
    closing: str = ""
    lesson: str = ""
    tip: str = ""  # about the app's keys, so line mode leaves it out
    item_noun: str = ""
    group_noun: str = ""
    opponent_name: str = ""
    opponent_line: str = ""
    praise: str = ""  # after the closing, for three stars

    @property
    def nouns(self) -> Nouns:
        return Nouns.of(self.item_noun, self.group_noun)

    @property
    def is_a_level(self) -> bool:
        """A puzzle that the program made has its game ID for a key, and a custom game has none."""
        return "/" in self.key

    def opponent_called(self, opponent: str) -> str:
        return self.opponent_name or f"the {opponent} opponent"


@dataclass(frozen=True)
class Settings:
    """`role` is the player's. With `call_it` the game shows no survivors and ends only when the player calls it."""

    board: AnyBoard
    role: Role = Role.QUESTIONER
    opponent: str = "random"
    seed: int = 0
    names: tuple[str, ...] = ()
    call_it: bool = False
    puzzle: Puzzle | None = None
    story: Story = Story()
    opening: tuple[Answered, ...] = ()  # the answers that a game starts with. A puzzle holds its own.

    def __post_init__(self) -> None:
        board = self.board
        if self.role is Role.RESPONDER and (board.rounds or self.call_it):
            raise GameError("Rounds and call-it are played as the questioner.")
        if self.puzzle and (board.rounds or board.hidden_k or self.call_it or self.role is Role.RESPONDER):
            raise GameError("A puzzle has no rounds, hidden k, call-it or role of its own.")
        if self.opening and (self.puzzle or "fraction" in options_of(board)):
            raise GameError("A puzzle, or a game with a fraction of wrong answers, cannot also start from a position.")
        if not 0 <= self.seed < 1 << 64:
            raise GameError("The seed must be a whole number from 0 to 2^64 - 1.")
        board.require_playable()
        other = Role.RESPONDER if self.role is Role.QUESTIONER else Role.QUESTIONER
        offered = opponents(board, self.role)
        if self.opponent not in offered and self.opponent in opponents(board, other):
            raise GameError(f"{quoted(self.opponent)} is not a {other}. To play against it, take the role {other}.")
        require_opponent(other, self.opponent, offered)
        if self.names:
            if len(self.names) != len(game_of(board).item_names()):
                raise GameError("Give one name for each item of a RUCC board.")
            Items.require_typable(self.names)
        if self.opening and not is_alive(replayed(board.kept(), self.opening)):
            raise GameError(f"No {self.notation.noun} fits the answers that the game starts with.")
        if self.opening and replayed(board.start(), self.opening).is_settled():
            raise GameError('The answers that the game starts with settle it. For that, use goal = "deduce".')

    @cached_property
    def game(self) -> SomeGame:
        return game_of(self.board, self.names, self.story.nouns)

    @property
    def notation(self) -> SomeNotation:
        return self.game.notation

    @property
    def is_whole(self) -> bool:
        """Whether it starts from no answers. The bounds and the score are about such games only."""
        return not (self.opening or self.puzzle)

    @property
    def is_duel(self) -> bool:
        """Whether it is the paper's own game: whole, with lies, and between Theorem 1 and robust RS."""
        return self.is_whole and self.board.lies > 0 and self.game.is_the_papers

    def described(self, reveal_k: bool) -> list[str]:
        return describe(self.board, reveal_k, self.story.nouns)


def reseeded(settings: Settings, seed: int) -> Settings:
    """For another attempt: a fresh secret, and a fresh k if that was hidden. A puzzle stays as it is."""
    if settings.puzzle:
        return settings
    board = settings.board
    if board.hidden_k and settings.role is Role.QUESTIONER and not settings.opening:
        options = options_of(board)
        options["k"] = secret_k(board.n, seed)
        board = make_board(**options)
    return replace(settings, board=board, seed=seed)


def opponents(board: AnyBoard, role: Role) -> Mapping[str, Opponent[AnyBoard, object]]:
    """Who can play against a player in this role."""
    return board.responders() if role is Role.QUESTIONER else board.questioners()


def default_opponent(role: Role) -> str:
    return "random" if role is Role.QUESTIONER else "coach"


def require_opponent(kind: str, name: str, choices: Iterable[str]) -> None:
    if name not in (choices := list(choices)):
        advice = near_miss(name, choices) or f" Choose {listed(choices, 'or')}."
        raise GameError(f"This game has no {kind} called {quoted(name)}.{advice}")


def fresh_seed() -> int:
    return secrets.randbelow(1_000_000)
