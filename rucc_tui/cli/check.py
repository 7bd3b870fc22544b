"""`rucc-tui check`"""

from typing import Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json, warn


def check(
    file: o.File,
    lies: Annotated[int, typer.Option("-l", "--lies", metavar="L", help="Lies allowed.")],
    k: Annotated[int | None, typer.Option("-k", metavar="K", help="Groups; any number if left out.")] = None,
    items: Annotated[str | None, typer.Option(metavar="A,B,C", help="All items, also those never asked about.")] = None,
    seconds: o.Seconds = 10,
    json: o.Json = False,
) -> None:
    """Say whether a file of item,item,answer rows settles the grouping."""
    from rucc_tui.engine.errors import require_range
    from rucc_tui.engine.rucc.board import require_groups
    from rucc_tui.engine.rucc.position import RuccPosition
    from rucc_tui.library.answer_files import MOST_LIES, read_answers
    from rucc_tui.play.games.items import Items
    from rucc_tui.play.games.pairs.findings import examine
    from rucc_tui.play.games.pairs.notation import PairNotation

    require_range("The number of lies (l)", lies, 0, MOST_LIES, "in a check")
    found = read_answers(file, items.split(",") if items else (), warn)
    if k is not None:
        require_groups(len(found.names), k)
    findings = examine(RuccPosition(len(found.names), k, lies, found.answers), o.duration(seconds))
    notation = PairNotation(Items(found.names), k)
    if json:
        say_json(findings.to_json(notation))
    else:
        say("\n".join(findings.sentences(notation)))
