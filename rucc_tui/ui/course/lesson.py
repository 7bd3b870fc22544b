"""One lesson: its pages and live boards, its exercises, and then the levels that practise it."""

from collections.abc import Sequence
from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import OptionList

from rucc_tui.library.profile import Profile
from rucc_tui.play.settings import fresh_seed
from rucc_tui.tutor import course
from rucc_tui.tutor.course import Section, glossary
from rucc_tui.tutor.course.exercises import attempts
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card, level_card, stars
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import HELP, think
from rucc_tui.ui.base.prompt import PromptLine
from rucc_tui.ui.base.queued_page import Press, QueuedPage
from rucc_tui.ui.base.themes import ACCENT, GOLD, SAME
from rucc_tui.ui.boards.board import draw_preview
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.course.exercise import Option, Worksheet
from rucc_tui.ui.course.glossary import GlossaryScreen, definition
from rucc_tui.ui.course.live_board import LiveBoard, LiveBoardPane
from rucc_tui.ui.course.prose import Prose, Word, pieces
from rucc_tui.ui.course.steps import Goto, Step, StepList, StepStrip

_TURNS = {"right": 1, "pagedown": 1, "left": -1, "pageup": -1}
_ROWS_FOR_AN_ASIDE, _COLUMNS_FOR_A_BOARD = 34, 194


class LessonScreen(QueuedPage):
    CSS_PATH = "course.tcss"
    AUTO_FOCUS = ""

    def __init__(self, profile: Profile, lesson_id: str) -> None:
        super().__init__(profile)
        self.outline = course.outline(lesson_id)
        self.steps: list[Section | LiveBoard | Worksheet | None] = []  # None is the closing menu
        self.place = 0
        self._pages: Sequence[Section] = ()
        self._seen: set[int] = set()

    @property
    def step(self) -> Section | LiveBoard | Worksheet | None:
        return self.steps[self.place] if self.steps else None

    @property
    def _worksheets(self) -> list[Worksheet]:
        return [step for step in self.steps if isinstance(step, Worksheet)]

    def body(self) -> ComposeResult:
        yield StepStrip()
        with Horizontal(id="lesson"):
            yield StepList()
            with Vertical(id="reading"):
                yield Prose(id="page")
                yield PromptLine(id="reply")
                yield Prose(id="aside")
            yield LiveBoardPane()
            yield Menu()

    def keys(self) -> Sequence[Key]:
        step, own = self.step, [HELP]
        if isinstance(step, LiveBoard):
            own = [Key("slash", "show me"), Key("ctrl+z", "undo"), Key("ctrl+r", "again"), HELP]
        elif isinstance(step, Worksheet):
            own = [Key("slash", "solution" if step.attempt.hinted else "hint"), Key("ctrl+r", "another"), HELP]
        elif step is None:
            own = [Key("enter", "choose"), HELP]
        forward = [Key("right", "next")] if step is not None else []
        return Key("left", "back"), *forward, *own, Key("f2", "glossary"), Key("escape", "leave")

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Read a page, try the idea on a live board, then do the exercises. The lesson is done when you have "
            "answered each exercise without its solution in view. Nothing is locked, and the boards are not scored."
        )
        board = self.step.entry.guide if isinstance(self.step, LiveBoard) else ()
        return text, [
            ("← →", "turn the pages (also home, end, or a click on a mark)"),
            *((keys.replace("← →", "shift+← →"), meaning.partition(" (shift")[0]) for keys, meaning in board),
            ("/", "show the next move; in an exercise, a hint, then the solution"),
            ("^r", "a fresh game, or fresh numbers"),
            ("^z  tab", "on a board: undo; change the view"),
            ("click a term", "look it up in the glossary"),
        ]

    def on_mount(self) -> None:
        self.title_bar.show(self.outline.title, "", f"Lesson {self.outline.number} of {len(course.LESSON_IDS)}")
        self.begin(self._open)

    async def _open(self) -> None:
        lesson = await think(partial(course.lesson, self.outline.id))
        pages = [LiveBoard(page) if page.board else page for page in lesson.pages]
        for page in pages:
            if isinstance(page, LiveBoard):
                await page.start()
        sheets = map(Worksheet, await think(partial(attempts, lesson, fresh_seed())))
        self._pages, self.steps = lesson.pages, [*pages, *sheets, None]
        self._show()
        await self.obey_inputs()

    def on_resize(self, event: events.Resize) -> None:
        if self.steps:
            self._show()

    def on_screen_resume(self) -> None:
        if self.steps and self.step is None:
            self._list_what_next()

    async def obey(self, given: Press | Picked) -> None:
        await (self._click(given) if isinstance(given, Picked) else self._press(*given))
        if self.is_active:
            self._show()
        else:
            self.inputs.clear()

    async def _click(self, click: Picked) -> None:
        target = click.target
        if isinstance(target, Goto):
            self._turn_to(target.step)
        elif isinstance(target, Word):
            self.app.push_screen(GlossaryScreen(target.text))
        elif isinstance(target, Option):
            await self._press("", str(target.number))
        else:
            await self._play(click)

    async def _play(self, given: Press | Picked) -> None:
        """A huge screen shows a board beside every page, and a move on it turns to that board."""
        live = self._nearest_board()
        self._turn_to(self.steps.index(live))
        await live.obey(given)

    async def _press(self, key: str, char: str | None) -> None:
        step = self.step
        if key in _TURNS or (key == "enter" and self._is_finished(step)):
            self._turn_to(self.place + _TURNS.get(key, 1))
        elif key in ("home", "end"):
            self._turn_to(0 if key == "home" else len(self.steps))
        elif char == "?":
            self.action_guide()
        elif isinstance(step, LiveBoard) and key == "tab":
            self.query_one(Table).cycle()
        elif isinstance(step, LiveBoard):
            await step.obey((key, char))
        elif char in ("q", "Q"):
            self.action_back()
        elif step is None:
            self._choose(key)
        elif isinstance(step, Section) and self.has_class("-beside") and char and char != " ":
            await self._play((key, char))
        else:
            self._read(step, key, char)

    def _read(self, step: Section | Worksheet, key: str, char: str | None) -> None:
        choosing = isinstance(step, Worksheet) and step.attempt.exercise.choices and not step.attempt.revealed
        if key in ("up", "down") and not choosing:
            self.query_one("#page", Prose).scroll_by(1 if key == "down" else -1)
        elif isinstance(step, Worksheet):
            solved_before = step.attempt.solved
            step.press(key, char)
            if not solved_before and all(sheet.attempt.solved for sheet in self._worksheets):
                self.profile.progress.finish_lesson(self.outline.id)
        elif char == " ":
            self._turn_to(self.place + 1)

    def _choose(self, key: str) -> None:
        options = self.query_one(OptionList)
        actions = {"up": options.action_cursor_up, "down": options.action_cursor_down, "enter": options.action_select}
        if key in actions:
            actions[key]()

    def _is_finished(self, step: Section | LiveBoard | Worksheet | None) -> bool:
        if isinstance(step, LiveBoard):
            return step.match.ending is not None
        if isinstance(step, Worksheet):
            return step.attempt.solved and step.attempt.revealed
        return step is not None

    def _turn_to(self, place: int) -> None:
        before, self.place = self.place, min(max(place, 0), len(self.steps) - 1)
        if self.step is None and self.place != before:
            self._list_what_next(0)
        self._show()

    def _nearest_board(self) -> LiveBoard:
        """The one that the text is leading up to, or else the last."""
        boards = [(place, step) for place, step in enumerate(self.steps) if isinstance(step, LiveBoard)]
        return next((step for place, step in boards if place >= self.place), boards[-1][1])

    def _show(self) -> None:
        step = self.step
        self._seen.add(self.place)
        for name, kind in (
            ("-reading", Section),
            ("-board", LiveBoard),
            ("-exercise", Worksheet),
            ("-end", type(None)),
        ):
            self.set_class(isinstance(step, kind), name)
        self.set_class(self.app.size.height >= _ROWS_FOR_AN_ASIDE, "-tall")
        self.set_class(self.app.size.width >= _COLUMNS_FOR_A_BOARD and step is not None, "-beside")
        listed = [self._listed(place) for place in range(len(self.steps))]
        self.query_one(StepStrip).show(listed, self.place)
        self.query_one(StepList).show(listed, self.place)
        self.query_one(LiveBoardPane).show(self._nearest_board())
        if isinstance(step, Worksheet):
            self._show_exercise(step)
        elif step is not None:
            self._show_page(self._pages[self.place - isinstance(step, LiveBoard)], listed[self.place + 1].heading)
        self.key_bar.show(self.keys())

    def _listed(self, place: int) -> Step:
        step = self.steps[place]
        if isinstance(step, Worksheet):
            return Step("Exercises", step.attempt.exercise.title, step.attempt.solved)
        if isinstance(step, LiveBoard):
            return Step("Lesson", step.page.heading, step.is_won or bool(step.won))
        return Step("Lesson", step.heading, place in self._seen) if step else Step("Levels", "Play, or go on", False)

    def _show_page(self, section: Section, following: str) -> None:
        page, aside = self.query_one("#page", Prose), self.query_one("#aside", Prose)
        page.set_title(section.heading, f"{following} →")
        page.show(pieces(section.text))
        known = [term for term in glossary.used_in(section.text) if (term.lesson or 0) <= self.outline.number]
        aside.set_title("Words on this page")
        aside.show([piece for term in known for piece in definition(term)])

    def _show_exercise(self, sheet: Worksheet) -> None:
        page, aside, sheets = self.query_one("#page", Prose), self.query_one("#aside", Prose), self._worksheets
        page.set_title(sheet.attempt.exercise.title, f"exercise {sheets.index(sheet) + 1} of {len(sheets)}")
        page.show(sheet.text(), from_the_end=True)
        self.query_one("#reply", PromptLine).show(sheet.prompt())
        aside.set_title(self._pages[-1].heading)
        aside.show(pieces(self._pages[-1].text))

    def _list_what_next(self, highlighted: int | None = None) -> None:
        best, choices = self.profile.progress.best(), [*self._standing(), Choice(Content(""))]
        choices.append(Choice(Content.styled("Levels for this lesson", f"bold {ACCENT}")))
        for level in course.levels(self.outline.id, self.profile.shelf):
            won = best.get(level.key)
            label = Content.assemble((stars((won.stars or 0) if won else 0), GOLD), f"  {level.story.title}")
            play = partial(self.go, routes.Start(level.settings))
            choices.append(
                Choice(label, partial(level_card, level, self.profile.progress), play, partial(draw_preview, level))
            )
        self.query_one(Menu).show(choices, highlighted)

    def _standing(self) -> list[Choice]:
        """What is left of this lesson, and the way to the next."""
        left = [sheet for sheet in self._worksheets if not sheet.attempt.solved]
        if left and self.outline.id not in self.profile.progress.lessons_done():
            about = partial(card, "Not done yet", "The lesson is done when you have answered each of its exercises.")
            resume = partial(self._turn_to, self.steps.index(left[0]))
            choices = [Choice(Content(f"Exercises left: {len(left)}"), about, resume)]
        else:
            choices = [Choice(Content.styled("✓ Lesson done", f"bold {SAME}"))]
        for following in map(course.outline, course.LESSON_IDS[self.outline.number :][:1]):
            about = partial(card, following.title, following.about, f"Lesson {following.number}")
            choices.append(Choice(Content(f"Next: {following.title}"), about, partial(self._go_on, following.id)))
        return choices

    def _go_on(self, lesson_id: str) -> None:
        self.app.switch_screen(LessonScreen(self.profile, lesson_id))
