"""The options that several commands share."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rucc_tui.engine.errors import GameError

if TYPE_CHECKING:
    from rucc_tui.play.setup.boards import AnyBoard

Game = Annotated[str, typer.Argument(metavar="GAME", help="rucc or ulam", show_default=False)]
Seed = Annotated[int | None, typer.Option(metavar="S", help="The same seed gives the same game.")]
Seconds = Annotated[float, typer.Option(metavar="S", help="How long to search.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
File = Annotated[Path, typer.Argument(metavar="FILE", show_default=False)]

N = Annotated[str | None, typer.Option("-n", metavar="N", help="Items, or for Ulam numbers (2^20 and 1e6 work).")]
K = Annotated[int | None, typer.Option("-k", metavar="K", help="Groups.")]
Lies = Annotated[int | None, typer.Option("-l", "--lies", metavar="L", help="Lies allowed.")]
HiddenK = Annotated[bool, typer.Option("--hidden-k", help="The questioner is not told k.")]
Rounds = Annotated[int | None, typer.Option(metavar="R", help="Ask in at most R batches.")]
Questions = Annotated[str | None, typer.Option(metavar="KIND", help="Ulam: subset (the default) or comparison.")]
OracleName = Annotated[
    str | None, typer.Option(metavar="NAME", help="Ask about sets: any-pair, whole-group, every-group or link.")
]
Fraction = Annotated[
    str | None, typer.Option("-c", "--fraction", metavar="C", help="This share of a plan's answers may be wrong.")
]
LargestSet = Annotated[int | None, typer.Option(metavar="M", help="With --oracle: at most M items in a set.")]
Sizes = Annotated[str | None, typer.Option(metavar="5,3,2", help="The group sizes, which imply -n and -k.")]


@dataclass
class BoardFlags:
    """The options that describe a board. Typer has no groups of options, so each command lists those that it takes."""

    n: str | None = None
    k: int | None = None
    lies: int | None = None
    hidden_k: bool = False
    rounds: int | None = None
    questions: str | None = None
    oracle: str | None = None
    fraction: str | None = None
    largest_set: int | None = None
    sizes: str | None = None

    def given(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value is not None and value is not False}

    def board(self, game: str, **defaults: Any) -> "AnyBoard":
        from rucc_tui.play.setup.boards import game_of, make_board

        sizes = None if self.sizes is None else counts(self.sizes)
        if sizes:
            defaults |= {"n": sum(sizes), "k": len(sizes)}
        options: dict[str, Any] = defaults | self.given() | {"n": count(self.n, defaults.get("n"))}
        options.pop("sizes", None)
        board = make_board(game, **options)
        return game_of(board).with_sizes(sizes) if sizes else board


def count(n: str | None, default: int | None = None) -> int:
    from rucc_tui.play.text.numerals import whole_number

    if n is not None:
        return whole_number(n)
    if default is None:
        raise GameError("Give the size of the board with -n.")
    return default


def counts(text: str) -> tuple[int, ...]:
    return tuple(count(part) for part in text.split(","))


def duration(seconds: float) -> float:
    if not seconds >= 0:  # also refuses nan
        raise GameError(f"--seconds cannot be {seconds:g}.")
    return seconds
