"""Where a result leads."""

from datetime import date
from functools import partial

from rucc_tui.library.profile import Profile
from rucc_tui.library.puzzle_history import Daily, next_endless
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base import routes


def onward(match: Match, profile: Profile) -> routes.Route | None:
    """Where Enter goes after this game. None if that is to this game again."""
    story, won = match.settings.story, match.ending is not None and match.ending.won
    if story.is_a_level:
        level = profile.shelf.next_level(profile.progress.levels_done() | {story.key}, story.key) if won else None
        return routes.Start(level.settings) if level else None
    if which := fresh.which_daily(story.key):
        return _after_daily(*which, profile) if won else None
    return routes.Start(partial(next_endless, profile.progress)) if match.puzzle else None


def _after_daily(day: date, solved: Grade, profile: Profile) -> routes.Route:
    """The next harder puzzle that is unsolved, or else the Daily screen, which sums up the day."""
    if harder := [grade for grade in Daily(profile.progress.games(), day).unsolved if grade > solved]:
        return routes.Start(lambda _: fresh.daily(day, harder[0]))
    return routes.Visit("daily")
