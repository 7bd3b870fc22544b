"""The proof of Theorem 1, carried out on the graph of one game against the switcher."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from typing import NamedTuple, Self

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.responders import Stubborn
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.turns.match import Match


def applies(match: Match) -> bool:
    """Whether pair questions, one at a time, beat the switcher on a board that Theorem 1 speaks of."""
    board, settings = match.board, match.settings
    return (
        isinstance(board, RuccBoard)
        and (settings.role, settings.opponent) == (Role.QUESTIONER, "switcher")
        and not (board.rounds or settings.puzzle or settings.opening)
        and bounds.theorem_1(board.n, board.k, board.lies, board.hidden_k) is not None
        and match.ending is not None
        and match.ending.solution is not None
    )


class Terms(NamedTuple):
    """Questions, shared among the three terms of Theorem 1."""

    trees: int
    holds: int
    switch: int


class Tree(NamedTuple):
    """The numbers of some "different" answers that connect two groups."""

    first: int
    second: int
    answers: tuple[int, ...]


class Hold(NamedTuple):
    """The numbers of the answers that would be lies if the item moved to the group. Group k is a new one."""

    item: int
    group: int
    answers: tuple[int, ...]


@dataclass(frozen=True)
class Proof:
    """`defended` is the game that a stubborn responder would have played: it ends where the switcher switched."""

    board: RuccBoard
    played: RuccPosition
    defended: RuccPosition
    grouping: Partition

    @classmethod
    def of(cls, match: Match) -> Self:
        if not applies(match):
            raise GameError("The proof needs a finished game against the switcher, on a board where Theorem 1 applies.")
        board, played = match.board, match.position
        assert isinstance(board, RuccBoard)
        assert isinstance(played, RuccPosition)
        defended = _stubborn_game(board, played)
        verdict = defended.verdict()
        if verdict.leader is None or not verdict.settled:
            raise GameError("These are not the answers that the switcher gives, so the proof does not fit them.")
        return cls(board, played, defended, verdict.leader)

    @property
    def moment(self) -> int:
        """The number of the answer that would have ended the game."""
        return len(self.defended.answers)

    @cached_property
    def rival(self) -> Partition | None:
        """The grouping that the switcher turned to, if it could."""
        last = self.played.answers[self.moment - 1]
        if last == self.defended.answers[-1]:
            return None
        return replace(self.defended, answers=self.defended.answers[:-1]).cheapest(*last)

    @cached_property
    def members(self) -> list[list[int]]:
        return groups(self.grouping)

    @cached_property
    def trees(self) -> list[Tree]:
        """They always span: each stubborn "same" follows from the "different" answers, which so fix the groups."""
        return [self._tree(*two) for two in combinations(range(self.board.k), 2)]

    def _tree(self, first: int, second: int) -> Tree:
        piece = {item: item for item in self.members[first] + self.members[second]}
        joining = []
        for number, ((u, v), same) in enumerate(self.defended.answers, 1):
            if not same and u in piece and v in piece and piece[u] != piece[v]:
                piece = {item: piece[u] if old == piece[v] else old for item, old in piece.items()}
                joining.append(number)
        return Tree(first, second, tuple(joining))

    @cached_property
    def holds(self) -> list[list[Hold]]:
        """For each item, its move to each other group. Where there is none, k is hidden and it may start a new one."""
        k = self.board.k
        return [
            [self._hold(item, group) for group in range(max(k, 2)) if group != home]
            for item, home in enumerate(self.grouping)
        ]

    def _hold(self, item: int, group: int) -> Hold:
        moved = (*self.grouping[:item], group, *self.grouping[item + 1 :])
        numbered = enumerate(self.defended.answers, 1)
        return Hold(item, group, tuple(number for number, (pair, same) in numbered if together(moved, pair) != same))

    def is_exempt(self, item: int) -> bool:
        """With k known, moving an item that is alone leaves too few groups, so nothing has to hold it."""
        return not self.board.hidden_k and len(self.members[self.grouping[item]]) == 1

    def lacking(self, item: int) -> int:
        """How far the item's moves fall short of lies + 1 answers each."""
        return sum(max(self.board.lies + 1 - len(hold.answers), 0) for hold in self.holds[item])

    @property
    def loose(self) -> list[int]:
        """The items for which the proof's second step fails."""
        return [item for item in range(self.board.n) if self.lacking(item)]

    @property
    def moves(self) -> int:
        """How many each item has."""
        return len(self.holds[0])

    @property
    def holds_needed(self) -> int:
        """A hold is one answer standing against one move."""
        n = self.board.n
        return n * self.moves * (self.board.lies + 1) - sum(map(self.lacking, range(n)))

    @property
    def forced(self) -> Fraction:
        """The fewest answers outside the trees. A tree's answer gives 2 holds, and none gives more than 2 a move."""
        return Fraction(max(self.holds_needed - 2 * self.asked.trees, 0), 2 * self.moves)

    @cached_property
    def asked(self) -> Terms:
        trees = sum(len(tree.answers) for tree in self.trees)
        return Terms(trees, self.moment - trees, len(self.played.answers) - self.moment)

    @cached_property
    def theorem(self) -> Terms:
        n, k, lies = self.board.n, self.board.k, self.board.lies
        total, trees = bounds.theorem_1(n, k, lies, self.board.hidden_k), bounds.error_free(n, k)
        assert total is not None
        return Terms(trees, total - trees - lies, lies)


def _stubborn_game(board: RuccBoard, played: RuccPosition) -> RuccPosition:
    """The same questions with stubborn answers, up to the first that differs or that ends the game."""
    stubborn = Stubborn(board.start(), board.k)
    answers: list[tuple[Pair, bool]] = []
    for question, said in played.answers:
        checkpoint()
        answers.append((question, stubborn.answer(question)))
        if answers[-1][1] != said:
            break
        stubborn.hear(question, said)

    def after(count: int) -> RuccPosition:
        return replace(played, answers=tuple(answers[:count]))

    return after(bisect_left(range(len(answers)), True, key=lambda count: after(count).verdict().settled))
