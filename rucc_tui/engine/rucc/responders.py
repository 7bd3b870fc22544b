"""The two responders of the paper. Neither has a secret: they decide as late as they can."""

from bisect import bisect_left
from dataclasses import replace

from rucc_tui.engine.game import TopTwo
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition


class Stubborn:
    """Liu and Mukherjee's responder: says "different" unless the pair is k-inseparable, and never lies."""

    def __init__(self, position: RuccPosition, k: int) -> None:
        self.position = position  # as the questioner sees it
        self.k = k

    def answer(self, question: Pair) -> bool:
        # Each "same" so far follows from the "different" answers, so keeping those edges only speeds the search.
        return not self._fits_without_lies(self.position.graph.plus(question, False))

    def hear(self, question: Pair, yes: bool) -> None:
        self.position = self.position.after(question, yes)

    def concedes(self, candidate: Partition) -> bool:
        return consistency.verdict(self.position.graph, self.k, 0) == TopTwo(candidate, None)

    def _fits_without_lies(self, graph: AnswerGraph) -> bool:
        return consistency.count_up_to(graph, self.k, 0, 1) == 1

    def _is_legal(self, question: Pair, yes: bool) -> bool:
        return consistency.count_up_to(self.position.graph.plus(question, yes), self.k, self.position.lies, 1) == 1


class Switcher(Stubborn):
    """The responder in the proof of Theorem 1: stubborn until that would end the game, then it backs the last rival."""

    _backed: Partition | None = None

    def answer(self, question: Pair) -> bool:
        if backed := self._switched_to():
            yes = together(backed, question)
            # With k hidden the rival may have another number of groups, and can be backed only for a while.
            return yes if self._is_legal(question, yes) else not yes
        yes = super().answer(question)
        ends = self.position.after(question, yes).is_settled() and not self.position.is_settled()
        return not yes if ends and self._is_legal(question, not yes) else yes

    def concedes(self, candidate: Partition) -> bool:
        return self.position.verdict() == TopTwo(candidate, None)

    def _switched_to(self) -> Partition | None:
        position = self.position
        if self._backed is None and not self._fits_without_lies(position.graph):

            def has_lied(moves: int) -> bool:
                return not self._fits_without_lies(AnswerGraph.of(position.n, position.answers[:moves]))

            # Halving a power of two tries the same prefixes at every move, so their searches are remembered.
            switch = bisect_left(range(1 << len(position.answers).bit_length()), True, key=has_lied) - 1
            self._backed = replace(position, answers=position.answers[:switch]).cheapest(*position.answers[switch])
        return self._backed
