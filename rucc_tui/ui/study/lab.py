"""The lab: many games on groups of chosen sizes, against the predicted mean and the worst case."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.library import files
from rucc_tui.play.scoring.simulation import SimulatedGame, as_csv
from rucc_tui.play.setup.boards import describe
from rucc_tui.play.setup.settings import fresh_seed
from rucc_tui.play.text.numerals import whole_number
from rucc_tui.play.text.sentences import counted, shortened
from rucc_tui.tutor.tools.lab import QUESTIONERS, RESPONDERS, Experiment, board_of
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.form import Field, Form
from rucc_tui.ui.base.page import BACK, HELP, Page, think
from rucc_tui.ui.base.themes import DIFFERENT, GOLD, LIE, QUIET
from rucc_tui.ui.study.histogram import Histogram, RunStatus, decimal

_SIZES = ("9,6,4,3,2,1", "5,5,5,5,5", "21,1,1,1,1", "12,5,3", "32,16,8,4,2,1", "500,300,200")


class LabScreen(Page):
    CSS_PATH = "study.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "run"), Binding("z", "zoom"), Binding("x", "export")]

    def __init__(self) -> None:
        super().__init__()
        self.sizes = Field("Sizes", _SIZES[0], _SIZES, True)
        self.lies = Field("Lies", "0", [str(lies) for lies in range(6)], True)
        self.questioner = Field("Method", QUESTIONERS[0], QUESTIONERS)
        self.told = Field("k is", "hidden", ["hidden", "known"])
        self.responder = Field("Against", RESPONDERS[0], RESPONDERS)
        self.games = Field("Games", "2,000", ["100", "500", "2,000", "10,000", "100,000"], True)
        self.experiment: Experiment | None = None
        self.playing = False

    def body(self) -> ComposeResult:
        self.title_bar.show("Lab", "many games, each with a fresh secret")
        with Horizontal(id="bench"):
            yield Form([self.sizes, self.lies, self.questioner, self.told, self.responder, self.games])
            yield Static(id="prediction", classes="panel card")
        yield Histogram()
        yield RunStatus()

    def keys(self) -> Sequence[Key]:
        run = Key("enter", "stop" if self.playing else "run")
        return run, Key("down", "setting"), Key("right", "change"), Key("z", "zoom"), Key("x", "export"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Robust RS sorts groups of the sizes you choose, with the items in a fresh random order each game. The "
            "random responder lies at random moments, and the honest one never does.\n\n"
            "With k hidden and no lies the mean is known exactly: n − k, plus 2ab/(a+b) for each two groups of sizes a "
            "and b. With l lies it is at most l+1 times that, plus l, and knowing k can only lower it. Equal sizes are "
            "the worst, which gives the bound for any sizes. No game is longer than the worst case.\n\n"
            "The other methods take the items in order. Each has a proven worst case, but no known mean. With "
            "lies, confirm in pairs suits many items in few groups, and place and level suits many groups.\n\n"
            "The measured mean is an estimate, usually within two standard errors of the true one."
        )
        return text, [
            ("↑ ↓ ← →", "choose a setting and change it (or click, or type sizes such as 5,3,2)"),
            ("enter", "run; or stop, keeping the games so far"),
            ("z", "zoom in on the games, or out to the worst case"),
            ("x", "export the games as CSV to a new file in the current folder"),
        ]

    def on_mount(self) -> None:
        self.query_one(Form).set_title("Groups and games")
        self.on_form_changed()

    def _prepared(self, seed: int) -> Experiment:
        board = board_of(self.sizes.value, whole_number(self.lies.value), self.told.value == "hidden")
        return Experiment(board, self.responder.value, whole_number(self.games.value), seed, self.questioner.value)

    def on_form_changed(self) -> None:
        panel = self.query_one("#prediction", Static)
        panel.border_title = Content("Prediction")
        try:
            panel.update(_foretold(self._prepared(0)))
        except GameError as error:
            panel.update(Content.styled(f"✗ {error}", LIE))

    def action_run(self) -> None:
        if self.playing and self.experiment:
            self.experiment.stop()
            return
        try:
            self.experiment = experiment = self._prepared(fresh_seed())
        except GameError as error:
            self.tell(str(error), problem=True)
            return
        self.playing, board, histogram = True, experiment.board, self.query_one(Histogram)
        histogram.experiment = self.query_one(RunStatus).experiment = experiment
        sizes = shortened(",".join(map(str, board.sizes or ())), 24)
        facts = f"Sizes {sizes}", describe(board)[-1], f"k {self.told.value}", f"vs {experiment.responder}"
        histogram.set_title(" · ".join(facts), f"{self.questioner.value} · seed {experiment.seed}")
        self.begin(partial(self._run, experiment))

    async def _run(self, experiment: Experiment) -> None:
        self._redraw()
        clock = self.set_interval(0.1, self._redraw)
        await think(experiment.run)
        clock.stop()
        self.playing = False
        self._redraw()

    def _redraw(self) -> None:
        self.query("Histogram, RunStatus").refresh()
        self.key_bar.show(self.keys())

    def action_zoom(self) -> None:
        histogram = self.query_one(Histogram)
        histogram.zoomed = not histogram.zoomed
        histogram.refresh()

    def action_export(self) -> None:
        if self.experiment and self.experiment.games:
            self.begin(partial(self._export, self.experiment.games[:], self.experiment.seed))
        else:
            self.tell("There is no game to export yet.", problem=True)

    async def _export(self, games: list[SimulatedGame], seed: int) -> None:
        text = await think(partial(as_csv, games))
        try:
            path = files.unused(Path(f"lab-{seed}.csv"))
            files.write_text(path, text)
            self.tell(f"Saved {counted(len(games), 'game')} as {files.shown(path.resolve())}")
        except GameError as error:
            self.tell(str(error), problem=True)


def _foretold(experiment: Experiment) -> Content:
    board, (mean, exact, any_sizes, worst) = experiment.board, experiment.prediction
    about_the_mean = Content("No formula is known for the mean.\nRun the games to measure it.")
    if mean is not None and any_sizes is not None:
        about_the_mean = Content.assemble(
            (f"Mean {decimal(mean, exact)}", f"bold {GOLD}"),
            ", by an exact formula\n" if exact else ", a proven bound\n",
            (f"whatever the sizes, mean {decimal(any_sizes, False)}" if any_sizes < worst else "", QUIET),
        )
    return Content.assemble(
        (f"n = {counted(board.n, 'item')}, k = {counted(board.k, 'group')}\n\n", QUIET),
        about_the_mean,
        "\n\n",
        (f"Worst case {experiment.prediction.worst_shown}", f"bold {DIFFERENT}"),
        (", for all sizes", QUIET),
    )
