"""The screen of a lesson, the practice set or the final test: one page at a time, and then a menu."""

from collections.abc import Sequence
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal

from rucc_tui.engine.errors import GameError
from rucc_tui.library.profile import Profile
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import HELP, think
from rucc_tui.ui.base.queued_page import Press, QueuedPage
from rucc_tui.ui.course.desk import LAYOUTS, ClosingMenu, Desk, Sheet
from rucc_tui.ui.course.desks import Desks
from rucc_tui.ui.course.glossary import GlossaryScreen
from rucc_tui.ui.course.prose import Word
from rucc_tui.ui.course.steps import Goto, PageMark, StepList, StepStrip

_TURNS = {"right": 1, "pagedown": 1, "left": -1, "pageup": -1}
_ROWS_FOR_AN_ASIDE = 34


class SittingScreen(QueuedPage):
    """Subclasses give `sit`, `closing` and `choices`."""

    CSS_PATH = "course.tcss"
    AUTO_FOCUS = ""

    sitting: Sitting
    _desks: Desks
    closing: str  # the heading of the menu

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self._sheet, self._menu = Sheet(), Menu()
        self._closing_menu = ClosingMenu(self._menu)
        self.desk: Desk = self._closing_menu
        self._is_open = False

    def sit(self) -> Sitting:
        """Called in a thread."""
        raise NotImplementedError

    def choices(self) -> list[Choice]:
        raise NotImplementedError

    @property
    def first_place(self) -> int:
        return self.sitting.place

    @property
    def _is_at_the_end(self) -> bool:
        return self.desk is self._closing_menu

    @property
    def place(self) -> int:
        return len(self.sitting.pages) if self._is_at_the_end else self.sitting.place

    def body(self) -> ComposeResult:
        yield StepStrip()
        with Horizontal(id="lesson"):
            yield from (StepList(), self._sheet, self._menu)

    def keys(self) -> Sequence[Key]:
        forward = [] if self._is_at_the_end else [Key("right", "next")]
        words = [Key("f2", "glossary")] if self._is_open and self.sitting.gives_help else []
        return Key("left", "back"), *forward, *self.desk.keys(), HELP, *words, Key("escape", "leave")

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "A task is ticked when you solve it at the first reply, or meet a board's target. Hints are free, and so "
            "is taking back one move that lost the target. After a miss or a solution, the tick needs a fresh one, and "
            "the task comes back in the practice set. Your place and ticks are saved."
            "\n\nA number may be typed as a sum: 2^8, 3*13+2, C(6,2), 1/4, 25%."
        )
        return text, [
            ("← →", "turn the pages (also home, end, or a click on a mark)"),
            *self.desk.guide(),
            ("/", "a hint, and then the solution"),
            ("^r", "fresh numbers, or a fresh board"),
            ("click a term", "look it up in the glossary"),
        ]

    def on_mount(self) -> None:
        self.begin(self._open)

    async def _open(self) -> None:
        try:
            self.sitting = await think(self.sit)
        except GameError as error:
            self.tell(str(error))
            self.action_back()
            return
        self._desks = Desks(self.sitting, self._sheet)
        await self._turn_to(self.first_place)
        self._is_open = True
        self._show()
        await self.obey_inputs()

    def on_resize(self, event: events.Resize) -> None:
        if self._is_open:
            self._show()

    def on_screen_resume(self) -> None:
        if self._is_open and self._is_at_the_end:
            self._menu.show(self.choices())

    def action_glossary(self) -> None:
        if self._is_open and not self.sitting.gives_help:
            self.tell("The glossary is closed until you hand in the test.")
        else:
            super().action_glossary()

    def visit(self, place: int) -> None:
        """For a menu's actions, which cannot wait."""
        self.post_message(Picked(Goto(place), False))

    async def obey(self, given: Press | Picked) -> None:
        await (self._click(given) if isinstance(given, Picked) else self._press(*given))
        if self.desk.wants_next_page:
            self.desk.wants_next_page = False
            await self._turn_to(self.place + 1)
        if self.is_active:
            self._show()
        else:
            self.inputs.clear()

    async def take_paste(self, text: str) -> None:
        await self.desk.paste(text)
        self._show()

    async def _click(self, click: Picked) -> None:
        if isinstance(click.target, Goto):
            await self._turn_to(click.target.step)
        elif isinstance(click.target, Word):
            self.app.push_screen(GlossaryScreen(click.target.text))
        else:
            await self.desk.click(click)

    async def _press(self, key: str, char: str | None) -> None:
        goes_on = self.desk.is_finished and (key == "enter" or char == " ")
        wants_fresh_numbers = key == "ctrl+r" or (goes_on and self.sitting.needs_fresh_numbers)
        if wants_fresh_numbers and not self._is_at_the_end and self.sitting.offers_fresh_numbers:
            await think(self.sitting.again)
            await self._turn_to(self.place)
        elif key in _TURNS or goes_on:
            await self._turn_to(self.place + _TURNS.get(key, 1))
        elif key in ("home", "end"):
            await self._turn_to(0 if key == "home" else len(self.sitting.pages))
        elif char == "?":
            self.action_guide()
        elif char in ("q", "Q") and not self.desk.takes_letters:
            self.action_back()
        else:
            await self.desk.press(key, char)

    async def _turn_to(self, place: int) -> None:
        if place >= len(self.sitting.pages):
            self.desk = self._closing_menu
            self._menu.show(self.choices(), 0)
        else:
            self.desk = await think(partial(self._desks.turn_to, place))
            self._sheet.table.start_over()

    def _show(self) -> None:
        for layout in LAYOUTS:
            self.set_class(layout == self.desk.layout, layout)
        self.set_class(self.app.size.height >= _ROWS_FOR_AN_ASIDE, "-tall")
        self.set_class(self.sitting.gives_help, "-helping")
        marks = [PageMark(page.heading, self.sitting.mark(page)) for page in self.sitting.pages]
        marks.append(PageMark(self.closing, "·"))
        strip = self.query_one(StepStrip)
        strip.names_the_page = not self.desk.shows_its_heading
        strip.show(marks, self.place)
        self.query_one(StepList).show(marks, self.place)
        self.desk.draw()
        self.key_bar.show(self.keys())
