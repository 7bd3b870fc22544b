"""The explorer: a plot through one board of either game, every bound of that board, and a table of exact values."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.tools.explorer import subjects
from rucc_tui.tutor.tools.explorer.subject import BoardSpot, Subject, Survey, Working
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import BACK, HELP, Page, think
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET
from rucc_tui.ui.study.explorer_controls import Dials, Tab, TabLine
from rucc_tui.ui.study.explorer_plot import Plot
from rucc_tui.ui.study.explorer_table import ValueTable

_VIEWS = ("Plot", "#bounds", "ValueTable")
_ROOMY = 116, 38  # from this size on, all three views show at once
_NAME, _MEANING = 22, 42  # columns


class ExplorerScreen(Page):
    CSS_PATH = "study.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("g", "game"),
        Binding("tab", "view(1)", priority=True),
        Binding("shift+tab", "view(-1)", priority=True),
        Binding("up", "move(-1)", priority=True),
        Binding("down", "move(1)", priority=True),
        Binding("pageup", "move(-10)"),
        Binding("pagedown", "move(10)"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._subjects = subjects()
        self._spots = {subject: subject.start for subject in self._subjects}  # the last possible board of each
        self.dials = Dials(self._subjects[0])
        self.view = 0

    @property
    def subject(self) -> Subject:
        return self.dials.subject

    @property
    def _next_subject(self) -> Subject:
        return self._subjects[(self._subjects.index(self.subject) + 1) % len(self._subjects)]

    @property
    def _view_names(self) -> tuple[str, ...]:
        return "Plot", "Bounds", self.subject.table_name

    def body(self) -> ComposeResult:
        yield self.dials
        yield TabLine()
        with Horizontal(id="charts"):
            yield Plot()
            yield ValueTable()
        with VerticalScroll(id="bounds", classes="panel", can_focus=False):
            yield Static()

    def keys(self) -> Sequence[Key]:
        subject, roomy = self.subject, self.has_class("-roomy")
        following = subject.axes[(self.dials.axis + 1) % len(subject.axes)]
        keys = [Key("left", "less"), Key("right", "more"), Key(subject.switch.key, subject.switch.action)]
        keys.append(Key(following.key, f"change {following.letter}"))
        if roomy or _VIEWS[self.view] == "ValueTable":
            keys.append(Key("down", subject.table_name.lower()))
        if not roomy:
            keys.append(Key("tab", "view"))
        return [*keys, Key("g", self._next_subject.name), HELP, BACK]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        subject, table = self.subject, self.subject.table_name.lower()
        return subject.guide, [
            (" ".join(axis.key for axis in subject.axes), "choose a number; the plot runs along it"),
            ("← → or digits", f"change it (or click the arrows, the plot or the {table})"),
            (subject.switch.key, subject.switch.about),
            ("g", f"go to the {self._next_subject.name} game"),
            ("tab", f"plot, bounds or {table}; a large window shows all three"),
            ("↑ ↓", f"step through the {table} when it shows, or scroll the bounds"),
        ]

    def on_resize(self, event: events.Resize) -> None:
        self.set_class(event.size.width >= _ROOMY[0] and event.size.height >= _ROOMY[1], "-roomy")
        self.on_form_changed()

    def _show_view(self, view: int) -> None:
        self.view, roomy, tabs = view, self.has_class("-roomy"), self.query_one(TabLine)
        for index, widget in enumerate(_VIEWS):
            self.query_one(widget).display = roomy or index == view
        self.query_one("#charts").display = roomy or _VIEWS[view] != "#bounds"
        tabs.views, tabs.games = () if roomy else self._view_names, [subject.name for subject in self._subjects]
        tabs.chosen = self._view_names[view], self.subject.name
        tabs.refresh()
        self.title_bar.show("Explorer", self.subject.about)
        self.key_bar.show(self.keys())

    def on_form_changed(self) -> None:
        tabs, subject = self.query_one(TabLine), self.subject
        try:
            self._spots[subject], tabs.problem = self.dials.spot(), ""
        except GameError as error:
            tabs.problem = str(error)
        self._show_view(self.view)
        width = self.size.width - 44 * self.has_class("-roomy")
        most = Plot.most_points(width)
        self.begin(partial(self._work_out, subject, self._spots[subject], self.dials.axis, most), "figures")

    async def _work_out(self, subject: Subject, spot: BoardSpot, axis: int, most: int) -> None:
        while True:
            survey = await think(partial(subject.survey, spot, axis, most))
            self._show(survey)
            if not await think(partial(subject.search, survey)):
                return

    def _show(self, survey: Survey) -> None:
        self.query_one(Plot).show(survey)
        self.query_one(ValueTable).show(survey.spot, survey.table)
        bounds = self.query_one("#bounds")
        bounds.border_title = Content(f"Bounds for {survey.caption}")
        bounds.query_one(Static).update(_listed(survey.workings, self.size.width))

    def _set(self, spot: BoardSpot) -> None:
        self.workers.cancel_group(self, "figures")
        self.query_one(ValueTable).spot = spot  # a second key may come before the figures do
        self.dials.set(spot)

    def _turn_to(self, subject: Subject) -> None:
        if subject is not self.subject:
            self.workers.cancel_group(self, "figures")
            self.query_one(ValueTable).table = None  # or the next key could step to a board of the other game
            self.dials.turn_to(subject, self._spots[subject])

    def on_picked(self, event: Picked) -> None:
        if isinstance(event.target, BoardSpot):
            if len(event.target.numbers) == len(self.subject.axes):  # the click may have come before a change of game
                self._set(event.target)
        elif isinstance(event.target, Tab):
            if event.target.name in self._view_names:
                self._show_view(self._view_names.index(event.target.name))
            for subject in self._subjects:
                if subject.name == event.target.name:
                    self._turn_to(subject)

    def action_game(self) -> None:
        self._turn_to(self._next_subject)

    def action_view(self, by: int) -> None:
        self._show_view((self.view + by) % len(_VIEWS))

    def action_move(self, by: int) -> None:
        table, bounds = self.query_one(ValueTable), self.query_one("#bounds")
        if table.display:
            if spot := table.neighbour(by):
                self._set(spot)
        elif bounds.display and bounds.max_scroll_y:
            bounds.scroll_relative(y=by, animate=False)
        else:
            self.dials.choose(self.dials.axis + (1 if by > 0 else -1))


def _listed(found: Sequence[Working], width: int) -> Content:
    digits = max(len(one.figure.shown) for one in found)
    rows = []
    for figure, formula, filled in found:
        colour = GOLD if figure.key == "exact" else ACCENT
        meaning = figure.meaning.ljust(_MEANING - 2) + "  "
        if _NAME + digits + len(meaning) + len(formula) + len(filled) + 11 > width:
            meaning = figure.meaning + "\n  " * bool(formula)
        equals = " = " if len(formula) + len(filled) + 10 <= width else "\n  = "
        rows.append(
            Content.assemble(
                (figure.name.ljust(_NAME), f"bold {colour}"),
                (f"{figure.shown:>{digits}}  ", "bold"),
                meaning,
                (formula, QUIET),
                (equals * bool(filled), QUIET),
                filled,
            )
        )
    return Content("\n").join(rows)
