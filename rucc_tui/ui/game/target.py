"""What the ruler shows during play."""

from typing import NamedTuple

from rucc_tui.engine.game import Bound
from rucc_tui.library.profile import Profile
from rucc_tui.play.scoring.par import par
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.boards.ruler import lower_marks


class Target(NamedTuple):
    bounds: tuple[Bound, ...] = ()
    par: Bound | None = None
    note: str = ""

    @property
    def marks(self) -> list[Bound]:
        return [*filter(None, [self.par]), *self.bounds]


def is_withheld(match: Match) -> bool:
    return match.board.hidden_k and match.settings.role is Role.QUESTIONER


def before_par(match: Match, profile: Profile) -> Target:
    """A level shows only the bounds that the campaign has introduced."""
    settings = match.settings
    if match.puzzle:
        return Target(par=Bound("limit", match.puzzle.limit) if match.puzzle.limit else None)
    if is_withheld(match):
        return Target(note=f"Par depends on the number of {match.game.nouns.group.many}, so it comes at the end.")
    bounds = {"lower": lower_marks(match.game), "upper": [settings.board.upper_bound()]}
    met = profile.bounds_shown(settings)
    return Target(tuple(mark for name, marks in bounds.items() if name in met for mark in marks))


def with_par(match: Match, target: Target) -> Target:
    """Can take seconds on a large board."""
    if match.puzzle or is_withheld(match):
        return target
    found = par(match.settings)
    return target._replace(par=Bound(found.label, found.questions))
