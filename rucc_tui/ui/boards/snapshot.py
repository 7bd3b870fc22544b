"""Everything that the widgets show of a match, worked out away from the screen's thread."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Generic

from rucc_tui.engine.game import Closest, P, Q
from rucc_tui.play.games.arrangement import Block, boxed
from rucc_tui.play.games.game import Candidate, Game, Question, SomePosition
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.games.notation import Notation
from rucc_tui.play.scoring.reach import Reach, reach
from rucc_tui.play.telling.briefing import code_facts
from rucc_tui.play.telling.commentary import SomeInsight, insight, open_clash, second_loop
from rucc_tui.play.turns.marks import Marked, marked
from rucc_tui.play.turns.match import Match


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
    clash: Clash | None = None  # while a lie is caught and not pinned down
    second_loop: tuple[int, ...] = ()  # the answers of another clash, if both are short loops
    boxes: tuple[Block, ...] = ()  # the insight's places, each in the box that it has on the screen
    last_box: Mapping[int, int] = field(default_factory=dict)  # by item, so that a group keeps its box and colour
    marks: Marked | None = None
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
        marks=marked(match),
        weak_spot=match.weak_spot() if code and match.draft else None,
    )
    if earlier is None:
        return snapshot
    snapshot = replace(with_meaning_of(earlier, snapshot), par=earlier.par)
    if match.answers == earlier.match.answers:
        return replace(snapshot, reach=earlier.reach)
    if len(match.answers) < len(earlier.match.answers):  # the old meaning would speak of answers that are gone
        return understood(replace(snapshot, clash=None, second_loop=()))
    return replace(snapshot, is_behind=earlier.insight is not None)


def with_meaning_of(other: SomeSnapshot, snapshot: SomeSnapshot) -> SomeSnapshot:
    return replace(
        snapshot,
        insight=other.insight,
        clash=other.clash,
        second_loop=other.second_loop,
        boxes=other.boxes,
        last_box=other.last_box,
        is_behind=other.is_behind,
    )


def understood(snapshot: SomeSnapshot) -> SomeSnapshot:
    match = snapshot.match
    if not match.shows_meaning:
        return snapshot
    seen, before = insight(match.game, match.position), snapshot.insight
    if seen.arrangement is None:
        return replace(snapshot, insight=seen, is_behind=False)
    clash = snapshot.clash
    if not (clash and before and (before.least, before.suspects) == (seen.least, seen.suspects)):
        clash = None if match.ending else open_clash(match)
    places = seen.arrangement.places
    boxes = boxed(places, snapshot.last_box, seen.arrangement.k or len(places))
    # During a clash the places are scraps, and their boxes are not worth remembering.
    last_box = snapshot.last_box if clash else {**snapshot.last_box, **box_of_each(boxes)}
    second = second_loop(match, clash) if clash else ()
    return replace(
        snapshot, insight=seen, clash=clash, second_loop=second, boxes=boxes, last_box=last_box, is_behind=False
    )


def box_of_each(boxes: tuple[Block, ...]) -> dict[int, int]:
    return {item: number for number, box in enumerate(boxes) for item in box}


def against_par(snapshot: SomeSnapshot, par: int | None) -> SomeSnapshot:
    return snapshot if par is None else replace(snapshot, par=par, reach=reach(snapshot.match, snapshot.position, par))


def snapshot_of(match: Match) -> SomeSnapshot:
    return understood(answered(match))
