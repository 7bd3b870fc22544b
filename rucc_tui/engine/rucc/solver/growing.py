"""Working out a stored strategy for `book/trees.py`, by asking the solver at every position that it can reach."""

from collections.abc import Hashable
from contextlib import suppress

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.book.trees import Fork, Link
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.search import Memory, Minimax
from rucc_tui.engine.rucc.solver.setting import on_whole_board
from rucc_tui.engine.rucc.solver.symmetry import SymmetricLine


def grow(start: RuccPosition, value: int) -> list[Fork]:
    """The forks of a strategy that ends every game from `start` within `value`, which must be the exact value."""
    tree = _GrowingTree()
    tree.link(start, value)
    tree.mark_longest_line(value)
    return tree.forks


class _GrowingTree:
    def __init__(self) -> None:
        self.forks: list[Fork] = []
        self._positions: list[RuccPosition] = []
        self._seen: dict[Hashable, tuple[int, list[int]]] = {}  # a fork, and the order of its items in the key
        self._memory = Memory()

    def link(self, position: RuccPosition, questions: int) -> Link:
        """A link to a fork that ends the game from here within so many questions. It may be a renamed copy."""
        search = self._search(position)
        line = SymmetricLine(search.pool, position.graph)
        key, order = line.key(search.root), line.order()
        if key not in self._seen or self.forks[self._seen[key][0]].enough > questions:
            self._seen[key] = self._fork(position, search, questions), order
        fork, theirs = self._seen[key]
        return Link(fork, tuple([ours for _, ours in sorted(zip(theirs, order, strict=True))]))

    def _fork(self, position: RuccPosition, search: Minimax, questions: int) -> int:
        """Adds a fork for this position, and forks for what follows it. Returns its number."""
        _, question = search.attempt(questions)
        if question is None:
            raise GameError(f"No strategy needs as few questions as the atlas says: {position}")
        number = len(self.forks)
        self.forks.append(Fork(question, questions, (None, None)))
        self._positions.append(position)
        links, longest = [], 0
        for same in (False, True):
            after = position.after(question, same)
            enough = _without_thought(after)
            link = self.link(after, questions - 1) if enough >= questions else None
            links.append(link)
            longest = max(longest, self.forks[link.fork].enough if link else enough)
        self.forks[number] = Fork(question, longest + 1, (links[0], links[1]))
        return number

    def mark_longest_line(self, value: int) -> None:
        """Follows the answers that make the game last `value` questions, and notes each in its fork."""
        number = 0
        for left in reversed(range(value)):
            fork, position = self.forks[number], self._positions[number]
            hardest = self._hardest(position, fork, left)
            if not left:
                self.forks[number] = fork._replace(hardest=hardest)
                return
            link = fork.links[hardest] or self.link(position.after(fork.question, hardest), left)
            links = (fork.links[0], link) if hardest else (link, fork.links[1])
            self.forks[number], number = fork._replace(links=links, hardest=hardest), link.fork

    def _hardest(self, position: RuccPosition, fork: Fork, left: int) -> bool:
        """The answer to the fork's question after which `left` questions are still needed.

        At least one answer is like that, so solving either position decides it. One may be far quicker to solve than
        the other, so they get growing turns.
        """
        steps = 64
        while True:
            for same in (False, True):
                search = self._search(position.after(fork.question, same), steps)
                if search.settled:
                    return same if left == 0 else not same
                with suppress(OutOfSteps):
                    return same if left == 1 or search.attempt(left - 1)[1] is None else not same
            steps *= 2

    def _search(self, position: RuccPosition, steps: int | None = None) -> Minimax:
        return on_whole_board(position, position.k, Budget(steps), self._memory)


def _without_thought(position: RuccPosition) -> int:
    """The questions that are enough if each is just any on which the survivors disagree, and so takes a life."""
    counts = position.counts() or ()
    if sum(counts) == 1:
        return 0
    return sum([count * (position.lies - cost + 1) for cost, count in enumerate(counts)]) - 1
