"""A list to choose from, with a card beside it that describes the highlighted choice."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing


class Choice(NamedTuple):
    """Without an action it is a heading."""

    label: Content
    card: Callable[[], Content] = Content
    action: Callable[[], object] | None = None
    preview: Callable[[Canvas], None] | None = None


class Preview(Drawing):
    """A picture, where the window has room for it."""

    picture: Callable[[Canvas], None] | None = None

    def draw(self, canvas: Canvas) -> None:
        if self.picture and canvas.height >= 12:
            self.picture(canvas)
            canvas.targets.clear()


class _MenuList(OptionList):
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Textual's paging raises until the list has been given a size."""
        return not action.startswith("page_") or bool(self.scrollable_content_region)


class Menu(Horizontal):
    choices: Sequence[Choice] = ()
    _marked: int | None = None

    def compose(self) -> ComposeResult:
        yield _MenuList(classes="panel")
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
        return Content("  " if choice.action else "") + choice.label

    def _describe(self) -> None:
        options = self.query_one(OptionList)
        before, self._marked = self._marked, options.highlighted
        for index in (before, self._marked):
            if index is not None:
                options.replace_option_prompt_at_index(index, self._label(index))
        if self._marked is not None:
            choice = self.choices[self._marked]
            self.query_one(Static).update(choice.card())
            self.query_one(Preview).picture = choice.preview
            self.query_one(Preview).refresh()

    def on_option_list_option_highlighted(self) -> None:
        self._describe()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if self.screen.is_active and event.option_index < len(self.choices):
            action = self.choices[event.option_index].action
            if action:
                action()
