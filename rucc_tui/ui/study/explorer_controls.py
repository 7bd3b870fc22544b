"""The explorer's dials and tabs."""

from collections.abc import Sequence
from typing import NamedTuple

from textual import events

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text.numerals import whole_number
from rucc_tui.play.text.sentences import tail
from rucc_tui.tutor.tools.explorer.axes import Axis
from rucc_tui.tutor.tools.explorer.subject import BoardSpot, Subject
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing, Picked
from rucc_tui.ui.base.form import Field, Form
from rucc_tui.ui.base.themes import ACCENT, GOLD, LIE, QUIET


class Dial(Field):
    """A whole number that the arrows move along its axis from wherever it is."""

    def __init__(self, axis: Axis, value: int) -> None:
        super().__init__(f"{axis.noun} {axis.letter}", axis.written(value), [axis.written(value)], typed=True)
        self.axis = axis

    def step(self, by: int) -> None:
        try:
            self.value = self.axis.written(self.axis.step(whole_number(self.value), by))
        except GameError:
            self.value = self.axis.written(self.axis.least)


class Dials(Form):
    """A form on one line."""

    DEFAULT_CLASSES = ""

    def __init__(self, subject: Subject) -> None:
        super().__init__(list(map(Dial, subject.axes, subject.start.numbers)))
        self.subject, self._switched = subject, subject.start.switched

    @property
    def axis(self) -> int:
        return self.fields.index(self.current)

    def spot(self) -> BoardSpot:
        """Raises `GameError` unless the dials name a board."""
        spot = BoardSpot(tuple(whole_number(dial.value) for dial in self.fields), self._switched)
        self.subject.board(spot)
        return spot

    def set(self, spot: BoardSpot, axis: int | None = None) -> None:
        chosen = self.axis if axis is None else axis
        self.fields, self._switched = list(map(Dial, self.subject.axes, spot.numbers)), spot.switched
        self.choose(chosen)

    def turn_to(self, subject: Subject, spot: BoardSpot) -> None:
        self.subject = subject
        self.set(spot, 0)

    def choose(self, axis: int) -> None:
        self.current, self._typing = self.fields[axis % len(self.fields)], False
        self._changed()

    def _flip(self) -> None:
        self._switched = not self._switched
        self._changed()

    def on_picked(self, event: Picked) -> None:
        if event.target == "switch":
            self._flip()

    def on_key(self, event: events.Key) -> None:
        key, keys = event.key.lower(), [axis.key for axis in self.subject.axes]
        if key in keys:
            self.choose(keys.index(key))
        elif key == self.subject.switch.key:
            self._flip()

    def draw(self, canvas: Canvas) -> None:
        x = 1
        for i, (field, axis) in enumerate(zip(self.fields, self.subject.axes, strict=True)):
            here, value = field is self.current, tail(field.value, axis.digits)
            x = canvas.put(x, 0, f"{field.label} ", "bold" if here else QUIET, (i, 0))
            x = canvas.put(x, 0, "◂", ACCENT, (i, -1))
            value = f"[{value}]" if here else f" {value} "
            x = canvas.put(x, 0, value.center(5), f"bold reverse {GOLD}" if here else "bold", (i, 0))
            x = canvas.put(x, 0, "▸", ACCENT, (i, 1)) + 3
        box = f"[{'x' if self._switched else ' '}] {self.subject.switch.label}"
        canvas.put(x, 0, box, "bold" if self._switched else QUIET, "switch")


class Tab(NamedTuple):
    name: str


class TabLine(Drawing):
    """The views and the games to choose from, or in their place what is wrong with the board."""

    views: Sequence[str] = ()
    games: Sequence[str] = ()
    chosen: Sequence[str] = ()
    problem = ""

    def draw(self, canvas: Canvas) -> None:
        if self.problem:
            canvas.put(1, 0, f"✗ {self.problem}", LIE)
            return
        self._row(canvas, 1, self.views)
        left = canvas.width - sum(len(name) + 3 for name in self.games) - len("game ") if self.views else 1
        self._row(canvas, canvas.put(left, 0, "game ", QUIET), self.games)

    def _row(self, canvas: Canvas, x: int, names: Sequence[str]) -> None:
        for name in names:
            text, style = (f"[{name}]", f"bold {ACCENT}") if name in self.chosen else (f" {name} ", QUIET)
            x = canvas.put(x, 0, text, style, Tab(name)) + 1
