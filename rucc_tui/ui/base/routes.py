"""Where a screen can ask to go. It hands one of these to `Page.go`, and the app opens what it names."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from textual.message import Message

from rucc_tui.library.progress import Saved

if TYPE_CHECKING:
    from rucc_tui.play.match import Match
    from rucc_tui.play.settings import Settings

Place = Literal["levels", "custom", "lessons", "watch", "explorer", "lab", "progress"]


@dataclass(frozen=True)
class Visit:
    place: Place


@dataclass(frozen=True)
class Help:
    text: str
    keys: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class LookUp:
    word: str = ""


@dataclass(frozen=True)
class Learn:
    lesson: str


@dataclass(frozen=True)
class Prove:
    match: "Match"


@dataclass(frozen=True)
class Play:
    match: "Match"


@dataclass(frozen=True)
class Start:
    """Play the settings that `prepare` makes from a fresh seed. That may search, or refuse."""

    prepare: Callable[[int], "Settings"]


@dataclass(frozen=True)
class Again:
    """The same game with a fresh secret."""

    settings: "Settings"


@dataclass(frozen=True)
class Resume:
    """Continue a saved game, or show the result of a finished one."""

    saved: Saved


Route = Visit | Help | LookUp | Learn | Prove | Play | Start | Again | Resume


@dataclass
class Go(Message):
    route: Route
