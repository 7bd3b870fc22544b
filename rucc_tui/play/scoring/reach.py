"""Whether par can still be made against best play, as far as that is proven."""

from enum import Enum

from rucc_tui.play.games.game import SomePosition
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.turns.match import Match


class Reach(Enum):
    KEPT = "par is in reach"
    LOST = "par is out of reach"
    UNKNOWN = "par may be in reach"


def is_judged(match: Match) -> bool:
    """False where telling whether par is in reach would give away a hidden k or a puzzle's work, or ignore rounds."""
    return match.shows_survivors and not (match.board.hidden_k or match.board.rounds or match.puzzle)


def reach(match: Match, position: SomePosition, par: int) -> Reach:
    """For the player of this match, in a position that it has had or could have next."""
    if not is_judged(match):
        return Reach.UNKNOWN
    value, left = match.board.value(position), match.given + par - len(position.answers)
    if match.settings.role is Role.QUESTIONER:
        kept, lost = value.upper <= left, value.lower > left
    else:
        kept, lost = value.lower >= left, value.upper < left
    if kept:
        return Reach.KEPT
    return Reach.LOST if lost else Reach.UNKNOWN


def slip(before: Match, after: Match, par: int) -> str:
    """What to say if it is proven that the moves between these two put par out of reach."""
    if after.asked <= before.asked or after.ending or reach(after, after.position, par) is not Reach.LOST:
        return ""
    if reach(before, before.position, par) is not Reach.KEPT:
        return ""
    return "That puts par out of reach, unless your opponent slips."
