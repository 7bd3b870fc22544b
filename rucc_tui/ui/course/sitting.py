"""The screen of a lesson, the practice set or the final test: one page at a time, and then a menu."""

from collections.abc import Sequence
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.widgets import OptionList, Static

from rucc_tui.engine.errors import GameError
from rucc_tui.library.profile import Profile
from rucc_tui.tutor import course
from rucc_tui.tutor.course import glossary
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.trials.trial import Trial
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import HELP, think
from rucc_tui.ui.base.prompt import PromptLine
from rucc_tui.ui.base.queued_page import Press, QueuedPage
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.course.figure import Figure
from rucc_tui.ui.course.glossary import GlossaryScreen, definition
from rucc_tui.ui.course.live_board import LiveBoard
from rucc_tui.ui.course.prose import Prose, Word
from rucc_tui.ui.course.steps import Goto, Step, StepList, StepStrip
from rucc_tui.ui.course.worksheet import Option, Worksheet

_TURNS = {"right": 1, "pagedown": 1, "left": -1, "pageup": -1}
_ROWS_FOR_AN_ASIDE = 34


class SittingScreen(QueuedPage):
    """Subclasses give `sit`, `closing` and `choices`."""

    CSS_PATH = "course.tcss"
    AUTO_FOCUS = ""

    sitting: Sitting
    closing: str  # the heading of the menu

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self.desk: Worksheet | LiveBoard | None = None  # None at the menu
        self._desks: dict[int, Worksheet | LiveBoard] = {}  # kept, with what has been typed on them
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
    def place(self) -> int:
        return self.sitting.place if self.desk else len(self.sitting.pages)

    def body(self) -> ComposeResult:
        yield StepStrip()
        with Horizontal(id="lesson"):
            yield StepList()
            with Vertical(id="sheet"):
                yield Prose(id="page")
                yield Prose(id="task", framed=False)
                yield Table(1)
                yield Figure()
                yield Static(id="message")
                yield PromptLine()
                yield Prose(id="aside")
            yield Menu()

    def keys(self) -> Sequence[Key]:
        desk, helps = self.desk, self._is_open and self.sitting.gives_help
        own = [] if desk else [Key("enter", "choose")]
        if desk and desk.attempt and not self.sitting.is_a_test:
            more = "show me" if isinstance(desk, LiveBoard) else "solution"
            own = [Key("slash", more if desk.attempt.hinted else "hint"), Key("ctrl+r", "fresh")]
            own += [Key("ctrl+z", "undo")] if isinstance(desk, LiveBoard) else []
        forward, words = [Key("right", "next")] if desk else [], [Key("f2", "glossary")] if helps else []
        return Key("left", "back"), *forward, *own, HELP, *words, Key("escape", "leave")

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "A task is ticked when you solve it at the first reply, or meet a board's target. Hints and undo are free. "
            "After a miss or a solution, the tick needs a fresh one, and the task comes back in the practice set. Your "
            "place and ticks are saved.\n\nA number may be typed as a sum: 2^8, 3*13+2, C(6,2), 1/4, 25%."
        )
        board = self.desk.entry.guide if isinstance(self.desk, LiveBoard) else ()
        return text, [
            ("← →", "turn the pages (also home, end, or a click on a mark)"),
            *((keys.replace("← →", "shift+← →"), meaning.partition(" (shift")[0]) for keys, meaning in board),
            ("/", "a hint, and then the solution"),
            ("^r", "fresh numbers, or a fresh board"),
            ("^z  tab", "on a board: undo; change the view"),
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
        await self._turn_to(self.first_place)
        self._is_open = True
        self._show()
        await self.obey_inputs()

    def on_resize(self, event: events.Resize) -> None:
        if self._is_open:
            self._show()

    def on_screen_resume(self) -> None:
        if self._is_open and self.desk is None:
            self.query_one(Menu).show(self.choices())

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
        if self.is_active:
            self._show()
        else:
            self.inputs.clear()

    async def _click(self, click: Picked) -> None:
        target = click.target
        if isinstance(target, Goto):
            await self._turn_to(target.step)
        elif isinstance(target, Word):
            self.app.push_screen(GlossaryScreen(target.text))
        elif isinstance(target, Option):
            await self._press("", target.sign)
        elif isinstance(self.desk, LiveBoard):
            await self.desk.obey(click)

    async def _press(self, key: str, char: str | None) -> None:
        desk = self.desk
        goes_on = desk is not None and desk.is_finished and (key == "enter" or char == " ")
        if (
            desk
            and desk.attempt
            and not self.sitting.is_a_test
            and (key == "ctrl+r" or (goes_on and self.sitting.needs_fresh_numbers))
        ):
            await think(self.sitting.again)
            await self._turn_to(self.place)
        elif key in _TURNS or goes_on:
            await self._turn_to(self.place + _TURNS.get(key, 1))
        elif key in ("home", "end"):
            await self._turn_to(0 if key == "home" else len(self.sitting.pages))
        elif char == "?":
            self.action_guide()
        elif isinstance(desk, LiveBoard) and key == "tab":
            self.query_one(Table).cycle()
        elif isinstance(desk, LiveBoard):
            await desk.obey((key, char))
        elif char in ("q", "Q") and not (desk and desk.is_typing):
            self.action_back()
        elif desk is None:
            self._choose(key)
        elif key in ("up", "down") and not desk.is_choosing:
            self.query_one("#page", Prose).scroll_by(1 if key == "down" else -1)
        elif await desk.press(key, char) and self.sitting.is_a_test:
            await self._turn_to(self.place + 1)

    def _choose(self, key: str) -> None:
        options = self.query_one(OptionList)
        actions = {"up": options.action_cursor_up, "down": options.action_cursor_down, "enter": options.action_select}
        if key in actions:
            actions[key]()

    async def _turn_to(self, place: int) -> None:
        if place >= len(self.sitting.pages):
            self.desk = None
            self.query_one(Menu).show(self.choices(), 0)
            return
        self.desk = await think(partial(self._desk_at, place))
        self.query_one(Table).start_over()

    def _desk_at(self, place: int) -> Worksheet | LiveBoard:
        self.sitting.turn_to(place)
        place, attempt = self.sitting.place, self.sitting.attempt
        if (desk := self._desks.get(place)) and desk.task is (attempt and attempt.task):
            return desk
        if attempt and isinstance(attempt.task, Trial):
            self._desks[place] = LiveBoard(self.sitting, attempt, attempt.task)
        else:
            self._desks[place] = Worksheet(self.sitting)
        return self._desks[place]

    def _show(self) -> None:
        desk, sitting = self.desk, self.sitting
        is_a_figure = isinstance(desk, LiveBoard) and desk.is_a_figure
        self.set_class(desk is None, "-end")
        self.set_class(isinstance(desk, Worksheet), "-reading")
        self.set_class(isinstance(desk, LiveBoard) and not is_a_figure, "-board")
        self.set_class(is_a_figure, "-figure")
        self.set_class(self.app.size.height >= _ROWS_FOR_AN_ASIDE, "-tall")
        self.set_class(sitting.gives_help, "-helping")
        steps = [Step(page.heading, sitting.mark(page)) for page in sitting.pages] + [Step(self.closing, "·")]
        self.query_one(StepStrip).names_the_page = isinstance(desk, LiveBoard)
        self.query_one(StepStrip).show(steps, self.place)
        self.query_one(StepList).show(steps, self.place)
        if isinstance(desk, LiveBoard):
            self.query_one("#task", Prose).show(desk.text())
            self.query_one("#message", Static).update(desk.message())
            desk.draw_on(self.query_one(Table), self.query_one(Figure))
        elif desk:
            self._show_worksheet(desk)
        if desk:
            self.query_one(PromptLine).show(desk.prompt())
        self.key_bar.show(self.keys())

    def _show_worksheet(self, sheet: Worksheet) -> None:
        page, aside, shown = self.query_one("#page", Prose), self.query_one("#aside", Prose), sheet.text()
        page.set_title(sheet.page.heading)
        page.show(shown, from_the_end=sheet.attempt is not None and (sheet.is_finished or sheet.has_news))
        # Only the words of earlier lessons, since a definition could give this page's task away.
        number = course.outline(sheet.page.lesson).number + sheet.is_finished
        words = glossary.used_in(" ".join(piece.block.text for piece in shown))
        aside.set_title("Words on this page")
        aside.show([piece for term in words if (term.lesson or 0) < number for piece in definition(term)])
        self.set_class(not any((term.lesson or 0) < number for term in words), "-wordless")
