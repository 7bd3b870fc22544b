"""What the student has in front of them: a page to read or write on, a board, or the menu after the last page."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.widgets import OptionList, Static

from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.menu import Menu
from rucc_tui.ui.base.prompt import Prompt, PromptLine
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.course.figure import AnswerFigure
from rucc_tui.ui.course.prose import Prose


class Sheet(Vertical):
    """Every widget that a page can need. course.tcss shows those of the desk's `layout`."""

    def __init__(self) -> None:
        super().__init__(id="sheet")
        self.page, self.aside = Prose(id="page"), Prose(id="aside")
        self.above_board, self.below_board = Prose(id="task", framed=False), Static(id="message")
        self.table, self.figure, self.prompt = Table(1), AnswerFigure(), PromptLine()

    def compose(self) -> ComposeResult:
        yield from (self.page, self.above_board, self.table, self.figure, self.below_board, self.prompt, self.aside)


LAYOUTS = ("-reading", "-board", "-figure", "-end")


class Desk(ABC):
    """The screen turns the pages. It hands every other key, click and paste to the desk."""

    layout: str  # one of LAYOUTS
    shows_its_heading = True
    wants_next_page = False  # as after a reply in a test. Whoever turns the page clears it.

    @property
    def is_finished(self) -> bool:
        """Whether Enter goes on from here."""
        return False

    @property
    def takes_letters(self) -> bool:
        """If so, q does not leave."""
        return False

    @abstractmethod
    def keys(self) -> Sequence[Key]:
        """Its own, for the key bar."""

    def guide(self) -> Sequence[tuple[str, str]]:
        """Its own lines of the help."""
        return ()

    @abstractmethod
    async def press(self, key: str, char: str | None) -> None: ...

    @abstractmethod
    async def click(self, click: Picked) -> None: ...

    @abstractmethod
    async def paste(self, text: str) -> None:
        """It may fill in the answer, but runs no key and sends nothing."""

    @abstractmethod
    def draw(self) -> None: ...


class ClosingMenu(Desk):
    layout = "-end"

    def __init__(self, menu: Menu) -> None:
        self._menu = menu

    def keys(self) -> Sequence[Key]:
        return (Key("enter", "choose"),)

    async def press(self, key: str, char: str | None) -> None:
        options = self._menu.query_one(OptionList)
        actions = {"up": options.action_cursor_up, "down": options.action_cursor_down, "enter": options.action_select}
        if key in actions:
            actions[key]()

    async def click(self, click: Picked) -> None:
        """The menu takes its own clicks."""

    async def paste(self, text: str) -> None:
        """There is nothing to fill in."""

    def draw(self) -> None:
        """The menu draws itself."""


def onward(sitting: Sitting) -> Prompt:
    """Once there is nothing more to do with these numbers."""
    if sitting.needs_fresh_numbers:
        return Prompt("For the tick, do a fresh one unaided.", buttons=(Key("right", "skip"), Key("enter", "fresh")))
    return Prompt("Done.", buttons=(Key("ctrl+r", "another"), Key("enter", "next")))
