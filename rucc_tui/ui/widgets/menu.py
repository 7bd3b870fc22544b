"""A list to choose from, with a card beside it that describes the highlighted choice."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.widgets.drawing import Drawing

if TYPE_CHECKING:
    from rucc_tui.library.packs import Level


class Choice(NamedTuple):
    """Without an action it is a heading."""

    label: Content
    card: Callable[[], Content] = Content
    action: Callable[[], object] | None = None
    level: "Level | None" = None  # to preview


class Preview(Drawing):
    """A level's board, where the window has room for it."""

    level: "Level | None" = None

    def draw(self, canvas: Canvas) -> None:
        if self.level and canvas.height >= 12:
            from rucc_tui.ui.widgets.board import draw_preview

            draw_preview(canvas, self.level)
            canvas.targets.clear()


class _Options(OptionList):
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Textual's paging raises until the list has been given a size."""
        return not action.startswith("page_") or bool(self.scrollable_content_region)


class Menu(Horizontal):
    choices: Sequence[Choice] = ()
    _marked: int | None = None

    def compose(self) -> ComposeResult:
        yield _Options(classes="panel")
        with Vertical(classes="panel card"):
            yield Static()
            yield Preview()

    @property
    def highlighted(self) -> int | None:
        return self.query_one(OptionList).highlighted

    def show(self, choices: Sequence[Choice], highlighted: int | None = None) -> None:
        """By default the highlight stays where it was."""
        options = self.query_one(OptionList)
        highlighted = options.highlighted if highlighted is None else highlighted
        self.choices, self._marked = choices, None
        options.set_options(Option(self._label(i), disabled=one.action is None) for i, one in enumerate(choices))
        usable = [i for i, choice in enumerate(choices) if choice.action]
        options.highlighted = min(usable, key=lambda i: abs(i - (highlighted or 0)), default=None)
        options.call_after_refresh(options.scroll_to_highlight)
        self._describe()

    def _label(self, index: int) -> Content:
        choice = self.choices[index]
        if index == self._marked:  # a mark as well as a colour
            return Content(f"▸ {choice.label.plain}")
        return Content("  " * bool(choice.action)) + choice.label

    def _describe(self) -> None:
        options = self.query_one(OptionList)
        before, self._marked = self._marked, options.highlighted
        for index in (before, self._marked):
            if index is not None:
                options.replace_option_prompt_at_index(index, self._label(index))
        if self._marked is not None:
            choice = self.choices[self._marked]
            self.query_one(Static).update(choice.card())
            self.query_one(Preview).level = choice.level
            self.query_one(Preview).refresh()

    def on_option_list_option_highlighted(self) -> None:
        self._describe()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if self.screen.is_active and event.option_index < len(self.choices):
            action = self.choices[event.option_index].action
            if action:
                action()
