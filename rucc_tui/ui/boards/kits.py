"""Each game's kit."""

from collections.abc import Sequence
from typing import Any

from rucc_tui.play.games.game import Candidate, Question, SomePosition
from rucc_tui.play.games.numbers.game import NumberGame
from rucc_tui.play.games.pairs.game import PairGame
from rucc_tui.play.games.sets.game import SetGame
from rucc_tui.play.setup.settings import Goal, Role
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kit import Kit, View
from rucc_tui.ui.boards.numbers.kit import NumberKit
from rucc_tui.ui.boards.pairs.kit import PairKit
from rucc_tui.ui.boards.sets.kit import SetKit
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import CLASH, MARKS, Focus

_KITS: dict[type, Kit[Any, Any, Any]] = {PairGame: PairKit(), SetGame: SetKit(), NumberGame: NumberKit()}


def kit_for(match: Match) -> Kit[SomePosition, Question, Candidate]:
    return _KITS[type(match.game)]


def views_for(match: Match) -> Sequence[View[SomePosition, Question]]:
    return kit_for(match).views(match)


def views_in(snapshot: SomeSnapshot) -> list[View[SomePosition, Question]]:
    """The match's own views, and those that come and go. While there is a clash, it comes first."""
    kit, views = kit_for(snapshot.match), list(views_for(snapshot.match))
    if snapshot.clash:
        views.insert(0, View(CLASH, _draw_clash, heading=_clash_heading))
    if snapshot.marks and not any(view.shows_marks for view in views):
        views.append(View(MARKS, kit.draw_marks, short="marks", shows_marks=True))
    return views


def _suspects(snapshot: SomeSnapshot) -> list[int]:
    """Those answers of the clash that may be its lie. While a lie is to spare, that is all of them."""
    assert snapshot.clash
    assert snapshot.insight
    drawn = [*snapshot.clash.answers, *snapshot.second_loop]
    if snapshot.insight.least < snapshot.match.board.lies:
        return drawn
    return [number for number in drawn if number in snapshot.insight.suspects]


def _draw_clash(canvas: Canvas, snapshot: SomeSnapshot, pointed: Focus[Question]) -> None:
    assert snapshot.clash
    kit_for(snapshot.match).draw_clash(canvas, snapshot, snapshot.clash, _suspects(snapshot), pointed)


def _clash_heading(snapshot: SomeSnapshot) -> str:
    if snapshot.second_loop:
        return "Each of these loops holds a lie"
    one = "One" if snapshot.match.board.lies == 1 else "At least one"
    return f"{one} of these {len(_suspects(snapshot))} answers is a lie"


def entry_for(snapshot: SomeSnapshot, calling: bool = False) -> Entry[SomePosition, Question]:
    match = snapshot.match
    goal = match.puzzle and match.puzzle.goal
    if match.settings.role is Role.RESPONDER or goal is Goal.LAST_LONGEST:
        return kit_for(match).answering(snapshot)
    if goal is Goal.FIND_THE_LIE:
        return kit_for(match).blaming(snapshot)
    if calling or goal in (Goal.IS_IT_SETTLED, Goal.DEDUCE):
        return kit_for(match).calling(snapshot)
    return kit_for(match).asking(snapshot)
