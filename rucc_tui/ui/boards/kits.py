"""Each game's kit."""

from collections.abc import Sequence
from typing import Any

from rucc_tui.play.games.game import Candidate, Question, SomePosition
from rucc_tui.play.games.numbers.game import NumberGame
from rucc_tui.play.games.pairs.game import PairGame
from rucc_tui.play.games.sets.game import SetGame
from rucc_tui.play.match import Match
from rucc_tui.play.settings import Goal, Role
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kit import Kit, View
from rucc_tui.ui.boards.numbers.kit import NumberKit
from rucc_tui.ui.boards.pairs.kit import PairKit
from rucc_tui.ui.boards.sets.kit import SetKit
from rucc_tui.ui.boards.snapshot import SomeSnapshot

_KITS: dict[type, Kit[Any, Any, Any]] = {PairGame: PairKit(), SetGame: SetKit(), NumberGame: NumberKit()}


def kit_for(match: Match) -> Kit[SomePosition, Question, Candidate]:
    return _KITS[type(match.game)]


def views_for(match: Match) -> Sequence[View[SomePosition, Question]]:
    return kit_for(match).views(match)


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
