"""The player's best in each duel of the campaign, beside the bounds that they have met."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from rucc_tui.engine.game import Bound
from rucc_tui.library.packs import Level
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Saved
from rucc_tui.play.setup.settings import Role, Settings


class Duel(NamedTuple):
    """A bound is None until the campaign has introduced it."""

    title: str
    role: Role
    best: Saved | None
    lower: Bound | None
    upper: Bound | None
    lower_is_proven: bool


def duels(profile: Profile) -> list[Duel]:
    wins, introduced = profile.progress.wins(), profile.bounds_introduced()
    found = []
    for level in profile.shelf.campaign:
        if (settings := level.settings(0)).is_duel:
            best = _best(level, wins)
            if not settings.board.hidden_k:
                found.append(_duel(settings, best, introduced))
            elif best:  # the bounds depend on k, which each attempt may draw anew
                found.append(_duel(profile.progress.open(best.id)[0].settings, best, introduced))
            else:  # and they would give it away
                found.append(_duel(settings, None, ()))
    return found


def _best(level: Level, wins: Sequence[Saved]) -> Saved | None:
    """The shortest win for a questioner, and the longest for a liar. A win with help counts only if all had help."""
    own = [game for game in wins if game.level == level.key]
    unaided = [game for game in own if not game.assisted]
    pick = min if level.role is Role.QUESTIONER else max
    return pick(unaided or own, key=lambda game: game.questions, default=None)


def _duel(settings: Settings, best: Saved | None, shown: Collection[str]) -> Duel:
    lower = settings.board.lower_bound() if "lower" in shown else None
    upper = settings.board.upper_bound() if "upper" in shown else None
    is_proven = lower is None or lower == settings.game.proven_lower_bound()
    return Duel(settings.story.title, settings.role, best, lower, upper, is_proven)
