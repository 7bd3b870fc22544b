"""The explorer: every bound of one board, a plot through it, and the atlas."""

from collections.abc import Sequence
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.numerals import whole_number
from rucc_tui.tutor.tools.explorer import AXES, Working, atlas_points, sweep, workings
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import BACK, HELP, Page, think
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET
from rucc_tui.ui.study.explorer_drawings import AtlasTable, Dial, Dials, Plot, Tab, ViewTabs

_VIEWS = ("Bounds", "Plot", "Atlas")
_ROOMY = 116, 38  # from this size on, all three views show at once
_ONE_LINE = 170


class ExplorerScreen(Page):
    CSS_PATH = "study.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(axis, f"dial({index})") for index, axis in enumerate(AXES)),
        Binding("h", "hide"),
        Binding("tab", "view(1)", priority=True),
        Binding("shift+tab", "view(-1)", priority=True),
        Binding("up", "move(-1)", priority=True),
        Binding("down", "move(1)", priority=True),
        Binding("pageup", "move(-10)"),
        Binding("pagedown", "move(10)"),
    ]

    def __init__(self) -> None:
        super().__init__()
        settings = (("items n", "6", 1), ("groups k", "4", 1), ("lies l", "1", 0))
        self.dials = Dials([Dial(label, value, [value], True, least=least) for label, value, least in settings])
        self.view = _VIEWS[0]

    def body(self) -> ComposeResult:
        self.title_bar.show("Explorer")
        yield self.dials
        yield ViewTabs()
        with Horizontal(id="charts"):
            yield Plot()
            yield AtlasTable()
        with VerticalScroll(id="bounds", classes="panel", can_focus=False):
            yield Static()

    def keys(self) -> Sequence[Key]:
        roomy = self.has_class("-roomy")
        keys = [Key("left", "less"), Key("right", "more"), Key("h", "hide k")]
        following = AXES[(self.dials.fields.index(self.dials.current) + 1) % len(AXES)]
        keys.append(Key(following, f"change {following}"))
        if roomy or self.view == "Atlas":
            keys.append(Key("down", "atlas"))
        if not roomy:
            keys.append(Key("tab", "view"))
        return [*keys, HELP, BACK]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "How many questions does it take to sort n items into k groups when l answers may be lies? No strategy is "
            "sure to beat a lower bound, and an upper bound is what some strategy is sure of. The exact value lies "
            "between them. With lies it is known only for the boards in the atlas, which were solved by search.\n\n"
            "Theorem 1 is proven only for n ≥ k + (k−1)l. The best lower and upper bounds are proven on every board, "
            "and are plotted where they differ from the paper's.\n\n"
            "The mean is that of robust RS with the items in random order. Its formula is an upper bound for any group "
            "sizes, and can even exceed the worst case. The lab measures the real mean.\n\n"
            "C(n,2) is the number of pairs among n things. ⌈x⌉ rounds up, and ⌊x⌋ down."
        )
        return text, [
            ("n k l", "choose a number; the plot runs along it"),
            ("← → or digits", "change it (or click the arrows, the plot or the atlas)"),
            ("h", "hide k from the questioner, or tell it"),
            ("tab", "bounds, plot or atlas; a large window shows all three"),
            ("↑ ↓", "step through the atlas when it shows, or scroll the bounds"),
        ]

    def on_resize(self, event: events.Resize) -> None:
        self.set_class(event.size.width >= _ROOMY[0] and event.size.height >= _ROOMY[1], "-roomy")
        self._show_view(self.view)
        self.on_form_changed()

    def _show_view(self, view: str) -> None:
        self.view, roomy, tabs = view, self.has_class("-roomy"), self.query_one(ViewTabs)
        for name, widget in zip(_VIEWS, ("#bounds", "Plot", "AtlasTable"), strict=True):
            self.query_one(widget).display = roomy or name == view
        self.query_one("#charts").display = roomy or view != "Bounds"
        tabs.names, tabs.current = () if roomy else _VIEWS, view
        tabs.refresh()
        self.key_bar.show(self.keys())

    def on_form_changed(self) -> None:
        self.dials.refresh()
        self.key_bar.show(self.keys())
        self.begin(self._work_out, "figures")

    async def _work_out(self) -> None:
        tabs, bounds = self.query_one(ViewTabs), self.query_one("#bounds")
        tabs.problem = ""
        tabs.refresh()
        try:
            n, k, lies = (whole_number(dial.value) for dial in self.dials.fields)
            board = RuccBoard(n, k, lies, self.dials.hidden_k)
        except GameError as error:
            tabs.problem = str(error)
            return
        axis = AXES[self.dials.fields.index(self.dials.current)]
        width = self.size.width - 44 * self.has_class("-roomy")
        self.query_one(Plot).show(board, axis, sweep(board, axis, (width - 14) // Plot.COLUMNS_A_POINT))
        self.query_one(AtlasTable).show(board, atlas_points(board.hidden_k))
        found = await think(lambda: workings(board))
        bounds.border_title = Content(
            f"Bounds for n = {n:,}, k = {k:,}{' (hidden)' if board.hidden_k else ''}, l = {lies:,}"
        )
        bounds.query_one(Static).update(_table(found, self.size.width))

    def _set(self, board: RuccBoard) -> None:
        for dial, value in zip(self.dials.fields, (board.n, board.k, board.lies), strict=True):
            dial.value = str(value)
        self.query_one(AtlasTable).board = board  # a second key may come before the figures do
        self.dials.choose(self.dials.fields.index(self.dials.current))

    def on_picked(self, event: Picked) -> None:
        if isinstance(event.target, Tab):
            self._show_view(event.target.name)
        elif isinstance(event.target, RuccBoard):
            self._set(event.target)

    def action_dial(self, index: int) -> None:
        self.dials.choose(index)

    def action_hide(self) -> None:
        self.dials.toggle_hidden()

    def action_view(self, by: int) -> None:
        self._show_view(_VIEWS[(_VIEWS.index(self.view) + by) % len(_VIEWS)])

    def action_move(self, by: int) -> None:
        table, bounds = self.query_one(AtlasTable), self.query_one("#bounds")
        if table.display:
            if board := table.neighbour(by):
                self._set(board)
        elif bounds.display and bounds.max_scroll_y:
            bounds.scroll_relative(y=by, animate=False)
        else:
            self.dials.choose(self.dials.fields.index(self.dials.current) + (1 if by > 0 else -1))


def _table(found: Sequence[Working], width: int) -> Content:
    digits = max(len(one.figure.shown) for one in found)
    rows = []
    for figure, formula, filled in found:
        colour = GOLD if figure.key == "exact" else ACCENT
        below = "\n  " if bool(formula) and width < _ONE_LINE else ""
        equals = " = " if len(formula) + len(filled) + 10 <= width else "\n  = "
        rows.append(
            Content.assemble(
                (f"{figure.name:<22}", f"bold {colour}"),
                (f"{figure.shown:>{digits}}  ", "bold"),
                figure.meaning.ljust(44 * (width >= _ONE_LINE)) + below,
                (formula, QUIET),
                (equals * bool(filled), QUIET),
                filled,
            )
        )
    return Content("\n").join(rows)
