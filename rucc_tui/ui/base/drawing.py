"""The base of every widget that is drawn cell by cell."""

from collections.abc import Hashable

from rich.segment import Segment
from textual import events
from textual.content import Content
from textual.css.styles import RulesMap
from textual.message import Message
from textual.strip import Strip
from textual.style import Style
from textual.visual import RenderOptions, Visual
from textual.widget import Widget

from rucc_tui.ui.base.canvas import Canvas


class Picked(Message):
    """Something in a drawing was clicked."""

    def __init__(self, target: Hashable, secondary: bool) -> None:
        super().__init__()
        self.target, self.secondary = target, secondary


class Hovered(Message):
    """The pointer has moved onto something in a drawing, or off it."""

    def __init__(self, target: Hashable) -> None:
        super().__init__()
        self.target = target


class _Painted(Visual):
    """Hands a canvas to Textual row by row. As `Content` it would be wrapped and measured again, which is slow."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas

    def render_strips(self, width: int, height: int | None, style: Style, options: RenderOptions) -> list[Strip]:
        rows = self._canvas.rows()
        names = {name for row in rows for _, name in row}
        styles = {name: (style + options.get_style(name) if name else style).rich_style for name in names}
        return [Strip([Segment(text, styles[name]) for text, name in row], self._canvas.width) for row in rows]

    def get_optimal_width(self, rules: RulesMap, container_width: int) -> int:
        return self._canvas.width

    def get_height(self, rules: RulesMap, width: int) -> int:
        return self._canvas.height


class Drawing(Widget):
    ALLOW_SELECT = False

    canvas = Canvas(0, 0)
    _titles, _rows = ("", ""), 0
    _hovered: Hashable = None

    def draw(self, canvas: Canvas) -> None:
        raise NotImplementedError

    def render(self) -> Visual:
        self.canvas = Canvas(*self.content_size)
        self.draw(self.canvas)
        return _Painted(self.canvas)

    def _target(self, event: events.MouseEvent) -> Hashable:
        offset = event.get_content_offset(self)
        return None if offset is None else self.canvas.targets.get((offset.x, offset.y))

    def on_click(self, event: events.Click) -> None:
        if (target := self._target(event)) is not None:
            self.post_message(Picked(target, event.button == 3))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if (target := self._target(event)) != self._hovered:
            self._hovered = target
            self.post_message(Hovered(target))

    def scroll_by(self, lines: int) -> None:
        """For a drawing that holds more than it shows."""

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.scroll_by(-2)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.scroll_by(2)

    def set_title(self, title: str, subtitle: str = "") -> None:
        if (title, subtitle) != self._titles:
            self._titles = title, subtitle
            self.border_title = Content(title)
            self.border_subtitle = Content(subtitle) if subtitle else None

    def set_rows(self, rows: int) -> None:
        if rows != self._rows:  # setting a style lays out the whole screen again
            self.styles.height = self._rows = rows
