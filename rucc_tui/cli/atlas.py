"""`rucc-tui atlas ...`"""

from pathlib import Path
from typing import Annotated

import typer

from rucc_tui.cli.terminal import warn

app = typer.Typer(help="The stored exact values of the RUCC game.", rich_markup_mode=None, no_args_is_help=True)


@app.command()
def build(
    file: Annotated[Path | None, typer.Option(metavar="PATH", help="Default: the atlas inside the package.")] = None,
    minutes: Annotated[float, typer.Option(min=0, metavar="M", help="How long to run.")] = 60,
    workers: Annotated[
        int | None, typer.Option(min=1, max=256, metavar="W", help="Default: one for each core.")
    ] = None,
) -> None:
    """Solve the boards that the atlas lacks, the cheapest first. Stop at any time, and run it again to go on."""
    from rucc_tui.cli.atlas_build import build as extend
    from rucc_tui.engine.rucc import atlas

    extend(file or atlas.PATH, minutes, workers, warn)


@app.command()
def book(
    folder: Annotated[Path | None, typer.Option(metavar="PATH", help="Default: the book inside the package.")] = None,
) -> None:
    """Work out the coach's stored strategies. Files that exist are kept, so an empty folder rebuilds them all."""
    from rucc_tui.cli.book_build import build as extend
    from rucc_tui.engine.rucc.book import plans

    extend(folder or plans.PATH.parent, warn)
