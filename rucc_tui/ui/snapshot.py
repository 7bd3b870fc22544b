"""Everything that the widgets show of a match, worked out away from the screen's thread."""

from dataclasses import dataclass
from itertools import islice
from typing import Any

from rucc_tui.engine.game import Verdict
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.table import is_small
from rucc_tui.play.briefing import code_facts
from rucc_tui.play.match import Match


@dataclass(frozen=True)
class Snapshot:
    match: Match
    verdict: Verdict[Any]
    counts: tuple[int, ...] | None
    clashes: tuple[tuple[int, ...], ...]  # sets of answers that each hold a lie
    code: tuple[str, ...]

    @classmethod
    def of(cls, match: Match) -> "Snapshot":
        _ = match.ending, match.question  # cached now, so that drawing never searches
        position = match.position
        verdict = position.verdict()
        clashes: tuple[tuple[int, ...], ...] = ()
        if isinstance(position, RuccPosition) and match.shows_survivors and verdict.leader:
            clashes = _clashes(position, position.graph.cost(verdict.leader))
        return cls(match, verdict, position.counts(), clashes, tuple(code_facts(match)))


def _clashes(position: RuccPosition, lies_told: int) -> tuple[tuple[int, ...], ...]:
    if not lies_told:
        return ()
    from rucc_tui.engine.rucc.contradiction import contradictions  # networkx is slow to import

    def may_be_a_lie(number: int) -> bool:
        question, yes = position.answers[number - 1]
        return not is_small(position.n, position.k) or position.cheapest(question, not yes) is not None

    return tuple(tuple(filter(may_be_a_lie, clash.answers)) for clash in islice(contradictions(position), lies_told))
