"""A column of settings, each changed with the arrow keys, by typing, or by clicking."""

from collections.abc import Sequence
from dataclasses import dataclass

from textual import events
from textual.message import Message

from rucc_tui.play.text.sentences import tail
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing, Picked
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET


@dataclass
class Field:
    """The arrows step through `choices`. A field that can be `typed` also takes any other text."""

    label: str
    value: str
    choices: Sequence[str] = ()
    typed: bool = False
    about: str = ""
    shown: bool = True

    def step(self, by: int) -> None:
        if self.value in self.choices:
            self.value = self.choices[(self.choices.index(self.value) + by) % len(self.choices)]
        elif self.choices:
            self.value = self.choices[0]

    def offer(self, choices: Sequence[str], default: str) -> None:
        self.choices = choices
        self.value = self.value if self.value in choices else default


def numerals(*values: int) -> list[str]:
    return [f"{value:,}" for value in values]


class Form(Drawing, can_focus=True):
    DEFAULT_CLASSES = "panel"

    class Changed(Message):
        """A value or the current field changed."""

    def __init__(self, fields: Sequence[Field]) -> None:
        super().__init__()
        self.fields = fields
        self.current = fields[0]
        self._typing = False  # the first key typed in a field replaces its value

    @property
    def _shown(self) -> list[Field]:
        return [field for field in self.fields if field.shown]

    def draw(self, canvas: Canvas) -> None:
        fields = self._shown
        left, down = max(len(field.label) for field in fields) + 4, 2 if 2 * len(fields) < canvas.height else 1
        width = max(min(canvas.width - left - 5, 30), 1)
        for i, field in enumerate(fields):
            y, here = i * down + (down > 1), field is self.current
            canvas.put(0, y, f"{'▸' if here else ' '} {field.label}".ljust(left), "bold" if here else QUIET, (i, 0))
            value = field.value + ("_" if here and field.typed and (self._typing or not field.value) else "")
            canvas.put(left + 2, y, tail(value, width).center(width), f"bold reverse {GOLD}" if here else "", (i, 0))
            if field.choices:
                canvas.put(left, y, "◂ ", ACCENT, (i, -1))
                canvas.put(left + 2 + width, y, " ▸", ACCENT, (i, 1))

    def on_picked(self, event: Picked) -> None:
        event.stop()
        if isinstance(event.target, tuple) and event.target[0] < len(self._shown):
            self.current, self._typing = self._shown[event.target[0]], False
            if event.target[1]:
                self.current.step(event.target[1])
            self._changed()

    def on_key(self, event: events.Key) -> None:
        field, fields, char = self.current, self._shown, event.character or ""
        if event.key in ("up", "down", "tab", "shift+tab"):
            at = next((i for i, other in enumerate(fields) if other is field), 0)
            self.current, self._typing = fields[(at + (1 if event.key in ("down", "tab") else -1)) % len(fields)], False
        elif event.key in ("left", "right"):
            field.step(1 if event.key == "right" else -1)
            self._typing = False
        elif field.typed and event.key == "backspace":
            field.value, self._typing = field.value[:-1], True
        elif (
            field.typed
            and event.is_printable
            and (char.isdigit() or (self._typing and char in ",./^eE") or (not field.choices and char != "?"))
        ):
            self._type(char)
        else:
            return
        event.stop()
        self._changed()

    def on_paste(self, event: events.Paste) -> None:
        if self.current.typed:
            self._type("".join(filter(str.isprintable, event.text[:200])).strip())
            self._changed()

    def _type(self, text: str) -> None:
        self.current.value, self._typing = ((self.current.value if self._typing else "") + text)[:80], True

    def _changed(self) -> None:
        self.post_message(self.Changed())
        self.refresh()
