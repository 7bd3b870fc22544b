"""Which lesson explains a game."""

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.setup.settings import Settings
from rucc_tui.tutor.course import LESSON_IDS


def lesson_for(settings: Settings) -> str:
    """The one that its level names, or else the one about its mode."""
    if settings.story.lesson in LESSON_IDS:
        return settings.story.lesson
    lesson, board = settings.game.lesson(settings.puzzle is not None), settings.board
    if lesson == "theorem-1" and isinstance(board, RuccBoard) and 3 <= board.k < board.n <= board.k + 2:
        return "narrowing-the-gap"  # with so few items to spare, the clique bound says more
    return lesson
