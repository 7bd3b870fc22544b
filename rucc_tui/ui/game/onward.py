"""Where a result leads."""

from collections.abc import Callable
from datetime import date
from functools import partial

from rucc_tui.library.profile import Profile
from rucc_tui.library.puzzle_history import Daily, next_endless
from rucc_tui.play.match import Match
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.settings import Settings


def following(match: Match, profile: Profile) -> Callable[[int], Settings] | None:
    """What to play next, from a fresh seed. None if that is this game again, or nothing."""
    story, won = match.settings.story, match.ending is not None and match.ending.won
    if story.is_a_level:
        level = profile.shelf.next_level(profile.progress.levels_done() | {story.key}, story.key) if won else None
        return level.settings if level else None
    if found := fresh.DAILY_ID.fullmatch(story.key):
        daily = Daily(profile.progress.games(), date.fromisoformat(found[1]))
        grade = daily.next_grade
        return None if grade is None or not won else lambda _: fresh.daily(daily.day, grade)
    return partial(next_endless, profile.progress) if match.puzzle else None
