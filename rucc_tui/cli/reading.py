"""The options that say how to read an answer file."""

from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from rucc_tui.library.answer_tables.answers import Reading

Votes = Annotated[bool, typer.Option("--votes", help="Read every column after the items as an answer.")]
Columns = Annotated[str | None, typer.Option(metavar="A,B,ANSWER", help="The columns to read, by heading or number.")]
Unknown = Annotated[str | None, typer.Option(metavar="WORD", help="Skip the answers that say this.")]


def reading(votes: bool, columns: str | None, unknown: str | None) -> "Reading":
    from rucc_tui.library.answer_tables.answers import Reading

    return Reading(votes, columns.split(",") if columns else (), unknown)
