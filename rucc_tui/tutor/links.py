"""Which lesson explains a game."""

from rucc_tui.play.boards import options_of
from rucc_tui.play.settings import Settings
from rucc_tui.tutor.course import LESSON_IDS


def lesson_for(settings: Settings) -> str:
    """The one that its level names, or else the one about its mode."""
    board = settings.board
    if settings.story.lesson in LESSON_IDS:
        return settings.story.lesson
    if "oracle" in options_of(board) or (board.rounds and board.game == "ulam"):
        return "codes"
    if board.game == "ulam":
        return ("twenty-questions", "one-lie", "more-lies")[min(board.lies, 2)]
    if board.rounds:
        return "rounds"
    if not board.lies:
        return "rs"
    return "clustering" if settings.puzzle else "theorem-1"
