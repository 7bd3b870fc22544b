"""`rucc-tui grade`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import progress_bar, say, say_json, warn
from rucc_tui.engine.errors import GameError

if TYPE_CHECKING:
    from rucc_tui.library.homework import Graded


def grade(
    pack: Annotated[str, typer.Argument(metavar="PACK", help="Your pack: its file, or its id.", show_default=False)],
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Records, or folders.", show_default=False)],
    csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
    json: o.Json = False,
) -> None:
    """Replay students' records against your pack, and list their results."""
    from rucc_tui.library.homework import Graded, graded, records_in
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.library.spreadsheet import as_csv

    if csv and json:
        raise GameError("Choose --csv or --json, not both.")
    teachers, paths = Shelf.load().pack(pack, warn), list(records_in(files))
    if not paths:
        warn("There is no file in that folder.")
    rows: list[Graded] = []
    with progress_bar(len(paths), "Grading") as advance:
        for path in paths:
            rows.append(graded(teachers, path, warn))
            advance(len(rows))
    if json:
        say_json({"results": [row._asdict() for row in rows]})
    elif csv:
        say(as_csv([Graded._fields, *rows]).rstrip("\n"))
    else:
        say(_table(rows))


def _table(rows: "list[Graded]") -> str:
    from rich.cells import cell_len, set_cell_size

    cells = [("player", "level", "questions", "stars", "note")]
    for row in sorted(rows, key=lambda row: ((row.player or "").casefold(), row.level or "")):
        note = f"NOT VALID. {row.file}: {row.problem}" if not row.valid else "assisted" if row.assisted else ""
        figures = (str(row.questions), str(row.stars)) if row.valid else ("-", "-")
        cells.append((row.player or f"({Path(row.file).name})", row.level or "-", *figures, note))
    widths = [max(cell_len(line[column]) for line in cells) for column in range(4)]
    return "\n".join("  ".join([*map(set_cell_size, line, widths), line[-1]]).rstrip() for line in cells)
