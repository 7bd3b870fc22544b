"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from rucc_tui.engine.errors import GameError

Game = Annotated[str, typer.Argument(metavar="GAME", help="rucc or ulam", show_default=False)]
N = Annotated[str | None, typer.Option("-n", metavar="N", help="Items, or for Ulam numbers (2^20 and 1e6 work).")]
K = Annotated[int | None, typer.Option("-k", metavar="K", help="Groups.")]
Lies = Annotated[int | None, typer.Option("-l", "--lies", metavar="L", help="Lies allowed.")]
HiddenK = Annotated[bool, typer.Option("--hidden-k", help="The questioner is not told k.")]
Rounds = Annotated[int | None, typer.Option(metavar="R", help="Ask in at most R batches.")]
Questions = Annotated[str | None, typer.Option(metavar="KIND", help="Ulam: subset (the default) or comparison.")]
Oracle = Annotated[
    str | None, typer.Option(metavar="NAME", help="Ask about sets: any-pair, whole-group, every-group or link.")
]
Fraction = Annotated[
    str | None, typer.Option("-c", "--fraction", metavar="C", help="This share of a plan's answers may be wrong.")
]
LargestSet = Annotated[int | None, typer.Option(metavar="M", help="With --oracle: at most M items in a set.")]
Sizes = Annotated[str | None, typer.Option(metavar="5,3,2", help="The group sizes, which imply -n and -k.")]
Seed = Annotated[int | None, typer.Option(metavar="S", help="The same seed gives the same game.")]
Seconds = Annotated[float, typer.Option(metavar="S", help="How long to search.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
File = Annotated[Path, typer.Argument(metavar="FILE", show_default=False)]


def count(n: str | None, default: int | None = None) -> int:
    from rucc_tui.play.notation.numbers import whole_number

    if n is not None:
        return whole_number(n)
    if default is None:
        raise GameError("Give the size of the board with -n.")
    return default


def counts(text: str) -> tuple[int, ...]:
    return tuple(count(part) for part in text.split(","))


def sized(n: str | None, k: int | None, sizes: str | None) -> tuple[int, int | None, tuple[int, ...] | None]:
    """n and k as given, or as the sizes imply."""
    if sizes is None:
        return count(n), k, None
    parts = counts(sizes)
    return count(n, sum(parts)), len(parts) if k is None else k, parts


def duration(seconds: float) -> float:
    if not seconds >= 0:  # also refuses nan
        raise GameError(f"--seconds cannot be {seconds:g}.")
    return seconds
