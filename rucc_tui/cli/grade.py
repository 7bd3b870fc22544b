"""`rucc-tui grade`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import progress_bar, say, say_csv, say_json, warn
from rucc_tui.engine.errors import GameError

if TYPE_CHECKING:
    from rucc_tui.library.homework import Graded


def grade(
    pack: Annotated[str, typer.Argument(metavar="PACK", help="Your pack: its file, or its id.", show_default=False)],
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Records, folders or zips.", show_default=False)
    ],
    csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
    json: o.Json = False,
    save: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the results there, as CSV.")] = None,
) -> None:
    """Replay students' records against your pack, and list their results."""
    from rucc_tui.library.files import require_new
    from rucc_tui.library.hand_ins import hand_ins
    from rucc_tui.library.homework import Graded, graded
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.library.spreadsheet import save_csv

    if csv and json:
        raise GameError("Choose --csv or --json, not both.")
    if save:
        require_new(save)
    teachers, found = Shelf.load().pack(pack, warn), list(hand_ins(files, warn))
    if not found:
        warn("There is no file in that folder.")
    with progress_bar(len(found), "Grading") as advance:
        rows = graded(teachers, found, advance)
    if save:
        save_csv(save, [Graded._fields, *rows])
    if json:
        say_json({"results": [row._asdict() for row in rows]})
    elif csv:
        say_csv([Graded._fields, *rows])
    else:
        say(_table(rows))


def _note(row: "Graded") -> str:
    if not row.valid:
        return f"NOT VALID. {row.file}: {row.problem}"
    notes = ["assisted"] if row.assisted else []
    if row.repeated:
        notes.append(f"repeated, {'BEST' if row.best else 'not the best'}: {row.file}")
    return "; ".join(notes)


def _table(rows: "list[Graded]") -> str:
    from rich.cells import cell_len, set_cell_size

    cells = [("player", "level", "questions", "stars", "note")]
    for row in sorted(rows, key=lambda row: ((row.player or "").casefold(), row.level or "", not row.best)):
        figures = (str(row.questions), str(row.stars)) if row.valid else ("-", "-")
        cells.append((row.player or f"({Path(row.file).name})", row.level or "-", *figures, _note(row)))
    widths = [max(cell_len(line[column]) for line in cells) for column in range(4)]
    return "\n".join("  ".join([*map(set_cell_size, line, widths), line[-1]]).rstrip() for line in cells)
