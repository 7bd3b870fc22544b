"""Everything that the widgets show of a match, worked out away from the screen's thread."""

from dataclasses import dataclass, replace
from typing import Generic

from rucc_tui.engine.game import P, Q, Verdict
from rucc_tui.play.briefing import code_facts
from rucc_tui.play.games.game import Candidate, Game, Question, SomePosition
from rucc_tui.play.games.notation import Notation
from rucc_tui.play.match import Match


@dataclass(frozen=True)
class Snapshot(Generic[P, Q]):
    """A game's kit sees the parts of the match in that game's own types."""

    match: Match
    game: Game[P, Q, Candidate]
    position: P
    draft: tuple[Q, ...]
    question: Q | None = None  # put to the player
    verdict: Verdict[Candidate] = Verdict(None, None)  # noqa: RUF009
    counts: tuple[int, ...] | None = None
    clashes: tuple[tuple[int, ...], ...] = ()  # sets of answers that each hold a lie
    code: tuple[str, ...] = ()

    @property
    def notation(self) -> Notation[P, Q, Candidate]:
        return self.game.notation

    def parse(self, text: str) -> Q:
        return self.game.board.checked(self.notation.parse(text, self.position))


SomeSnapshot = Snapshot[SomePosition, Question]


def glance(match: Match) -> SomeSnapshot:
    """Without anything that takes a search."""
    return Snapshot(match, match.game, match.position, match.draft)


def snapshot_of(match: Match) -> SomeSnapshot:
    _ = match.ending  # cached now, so that drawing never searches
    position = match.position
    return replace(
        glance(match),
        question=match.puzzle.question if match.puzzle else match.question,
        verdict=position.verdict(),
        counts=position.counts(),
        clashes=match.game.clashes(position) if match.shows_survivors else (),
        code=tuple(code_facts(match)),
    )
