"""Which lesson explains a game."""

from rucc_tui.play.settings import Settings
from rucc_tui.tutor.course import LESSON_IDS


def lesson_for(settings: Settings) -> str:
    """The one that its level names, or else the one about its mode."""
    if settings.story.lesson in LESSON_IDS:
        return settings.story.lesson
    return settings.game.lesson(settings.puzzle is not None)
