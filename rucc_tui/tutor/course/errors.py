"""What the author of a lesson is told about a broken rule."""

from rucc_tui.engine.errors import GameError


class BrokenLesson(GameError):
    def __init__(self, where: str, fault: object) -> None:
        super().__init__(f"{where}: {fault} See docs/inside/writing-lessons.md.")
