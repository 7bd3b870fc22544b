"""The base of every widget that is drawn cell by cell."""

from collections.abc import Hashable

from textual import events
from textual.content import Content
from textual.message import Message
from textual.widget import Widget

from rucc_tui.ui.base.canvas import Canvas


class Picked(Message):
    """Something in a drawing was clicked."""

    def __init__(self, target: Hashable, secondary: bool) -> None:
        super().__init__()
        self.target, self.secondary = target, secondary


class Drawing(Widget):
    DEFAULT_CSS = "Drawing { text-wrap: nowrap; text-overflow: clip; }"
    ALLOW_SELECT = False

    canvas = Canvas(0, 0)

    def draw(self, canvas: Canvas) -> None:
        raise NotImplementedError

    def render(self) -> Content:
        self.canvas = Canvas(*self.content_size)
        self.draw(self.canvas)
        return self.canvas.content()

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is not None and (target := self.canvas.targets.get((offset.x, offset.y))) is not None:
            self.post_message(Picked(target, event.button == 3))

    def scroll_by(self, lines: int) -> None:
        """For a drawing that holds more than it shows."""

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.scroll_by(-2)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.scroll_by(2)

    def set_title(self, title: str, subtitle: str = "") -> None:
        self.border_title = Content(title)
        self.border_subtitle = Content(subtitle) if subtitle else None
