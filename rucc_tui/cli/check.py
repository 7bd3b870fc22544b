"""`rucc-tui check`"""

import time
from pathlib import Path
from typing import Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli import reading as r
from rucc_tui.cli.terminal import say, say_csv, say_json, warn
from rucc_tui.engine.errors import GameError

# --seconds covers the whole command, so the search leaves time for starting up and for the report.
_SHARE_FOR_SEARCH, _ANSWERS_REPORTED_A_SECOND = 0.85, 600_000


def check(
    file: o.File,
    lies: Annotated[
        int | None, typer.Option("-l", "--lies", metavar="L", help="Lies allowed; the best fit's if left out.")
    ] = None,
    k: Annotated[int | None, typer.Option("-k", metavar="K", help="Groups; any number if left out.")] = None,
    items: Annotated[str | None, typer.Option(metavar="A,B,C", help="All items, also those never asked about.")] = None,
    votes: r.Votes = False,
    columns: r.Columns = None,
    unknown: r.Unknown = None,
    seconds: o.Seconds = 10,
    json: o.Json = False,
    csv: Annotated[bool, typer.Option("--csv", help="Print the grouping as CSV.")] = False,
    save: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the grouping there, as CSV.")] = None,
) -> None:
    """Find the grouping that best fits a file of item,item,answer rows, and say whether they settle it."""
    start, seconds = time.monotonic(), o.duration(seconds)
    from rucc_tui.cli.waiting import Wait
    from rucc_tui.engine.rucc.board import require_groups
    from rucc_tui.engine.rucc.position import RuccPosition
    from rucc_tui.library.answer_files import read_answers
    from rucc_tui.library.files import require_new
    from rucc_tui.library.spreadsheet import save_csv
    from rucc_tui.play.games.items import Items
    from rucc_tui.play.games.pairs.examination import examine
    from rucc_tui.play.games.pairs.notation import PairNotation
    from rucc_tui.play.games.pairs.report import report

    if lies is not None and lies < 0:
        raise GameError(f"The number of lies (l) must be at least 0, not {lies:,}.")
    if json and csv:
        raise GameError("Choose one of --json and --csv. To have both, use --json with --save FILE.")
    if save:
        require_new(save)
    found = read_answers(file, items.split(",") if items else (), warn, r.reading(votes, columns, unknown))
    if k is not None:
        require_groups(len(found.names), k)
    position = RuccPosition(len(found.names), k, lies or 0, found.answers)
    spent = time.monotonic() - start + len(found.answers) / _ANSWERS_REPORTED_A_SECOND
    wait, left = Wait(), max(seconds * _SHARE_FOR_SEARCH - spent, 0)
    with wait.searching(left):
        examination = examine(position, left, any_lies=lies is None)
    if json:
        say_json(examination.to_json(PairNotation(Items(found.names), k), found.rows))
    elif csv:
        say_csv(examination.table(found.names))
    else:
        say("\n".join(report(examination, found.names, found.rows)))
    if save:
        save_csv(save, examination.table(found.names))
    wait.exit_if_interrupted()
