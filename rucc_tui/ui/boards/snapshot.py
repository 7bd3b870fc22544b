"""Everything that the widgets show of a match, worked out away from the screen's thread."""

from dataclasses import dataclass, replace
from typing import Generic

from rucc_tui.engine.game import Closest, P, Q
from rucc_tui.play.briefing import code_facts
from rucc_tui.play.commentary import SomeInsight, insight
from rucc_tui.play.games.game import Candidate, Game, Question, SomePosition
from rucc_tui.play.games.notation import Notation
from rucc_tui.play.match import Match
from rucc_tui.play.reach import Reach, reach


@dataclass(frozen=True)
class Snapshot(Generic[P, Q]):
    """A game's kit sees the parts of the match in that game's own types."""

    match: Match
    game: Game[P, Q, Candidate]
    position: P
    draft: tuple[Q, ...]
    question: Q | None = None  # put to the player
    counts: tuple[int, ...] | None = None
    code: tuple[str, ...] = ()
    weak_spot: Closest[Candidate] | None = None  # of a plan that fails, where the player may see it
    insight: SomeInsight | None = None  # only where the mode shows what the answers mean
    is_behind: bool = False  # the insight is that of an earlier move
    par: int | None = None
    reach: Reach | None = None
    shows_weights: bool = True  # not in a lesson that has yet to explain them, or that asks for them
    shows_holds: bool = True  # likewise
    in_a_lesson: bool = False  # then there is a target and no par, and no key that does the thinking

    @property
    def notation(self) -> Notation[P, Q, Candidate]:
        return self.game.notation

    def parse(self, text: str) -> Q:
        return self.game.board.checked(self.notation.parse(text, self.position))


SomeSnapshot = Snapshot[SomePosition, Question]


def glance(match: Match) -> SomeSnapshot:
    """Without anything that takes a search."""
    return Snapshot(match, match.game, match.position, match.draft)


def answered(match: Match, earlier: SomeSnapshot | None = None) -> SomeSnapshot:
    """Only what a move has to wait for. What the answers mean is left as it was in the earlier snapshot."""
    _ = match.ending  # cached now, so that drawing never searches
    code = tuple(code_facts(match))
    snapshot = replace(
        glance(match),
        question=match.puzzle.question if match.puzzle else match.question,
        counts=match.position.counts(),
        code=code,
        weak_spot=match.weak_spot() if code and match.draft else None,
    )
    if earlier is None:
        return snapshot
    if match.answers == earlier.match.answers:
        return replace(
            snapshot, insight=earlier.insight, is_behind=earlier.is_behind, par=earlier.par, reach=earlier.reach
        )
    if len(match.answers) < len(earlier.match.answers):  # the old insight would speak of answers that are gone
        return replace(understood(snapshot), par=earlier.par)
    return replace(snapshot, insight=earlier.insight, is_behind=earlier.insight is not None, par=earlier.par)


def understood(snapshot: SomeSnapshot) -> SomeSnapshot:
    match = snapshot.match
    return replace(
        snapshot, insight=insight(match.game, match.position) if match.shows_meaning else None, is_behind=False
    )


def against_par(snapshot: SomeSnapshot, par: int | None) -> SomeSnapshot:
    return snapshot if par is None else replace(snapshot, par=par, reach=reach(snapshot.match, snapshot.position, par))


def snapshot_of(match: Match) -> SomeSnapshot:
    return understood(answered(match))
