"""Where a screen can ask to go. It hands one of these to `Page.go`, and the app opens what it names."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from textual.message import Message

from rucc_tui.library.progress import Saved, Slot

if TYPE_CHECKING:
    from rucc_tui.play.setup.settings import Settings
    from rucc_tui.play.turns.match import Match

Place = Literal["campaign", "daily", "endless", "levels", "custom", "lessons", "watch", "explorer", "lab", "progress"]


class Visit(NamedTuple):
    place: Place


class Help(NamedTuple):
    text: str
    keys: Sequence[tuple[str, str]]


class LookUp(NamedTuple):
    word: str = ""


class Learn(NamedTuple):
    lesson: str  # or "practice", or "test"
    page: str = ""  # its key; by default the saved place


class Prove(NamedTuple):
    match: "Match"


class Left(NamedTuple):
    """A game that a restart has replaced, and that undo brings back."""

    match: "Match"
    slot: Slot


class Play(NamedTuple):
    match: "Match"
    slot: Slot | None = None
    left: tuple[Left, ...] = ()


class Start(NamedTuple):
    """Play the settings that `prepare` makes from a fresh seed. That may search, or refuse.

    If that level or puzzle has an unfinished game, go on with it instead.
    """

    prepare: Callable[[int], "Settings"]


class Again(NamedTuple):
    """The same game with a fresh secret."""

    settings: "Settings"
    left: tuple[Left, ...] = ()


class Resume(NamedTuple):
    """Continue a saved game, or show the result of a finished one."""

    saved: Saved


Route = Visit | Help | LookUp | Learn | Prove | Play | Start | Again | Resume


@dataclass
class Go(Message):
    route: Route
