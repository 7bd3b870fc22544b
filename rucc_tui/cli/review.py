"""`rucc-tui review`"""

from typing import Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import has_terminal, progress_bar, say, say_json, warn
from rucc_tui.engine.errors import GameError
from rucc_tui.library.launch import Launch


def review(
    context: typer.Context,
    file: o.File,
    plain: Annotated[bool, typer.Option("--plain", help="Print sentences even on a terminal.")] = False,
    json: o.Json = False,
) -> None:
    """Judge every move of a saved game record."""
    from rucc_tui.library.files import read_record
    from rucc_tui.play.scoring.review import review as reviewed

    match = read_record(file, warn)
    if match.hides_k:
        raise GameError("This game hides k and is not over, so a review would give k away. Play it on first.")
    if has_terminal() and not (plain or json):
        context.obj(Launch(match, review=True))
        return
    with progress_bar(match.asked, "Reviewing") as advance:
        found = reviewed(match, advance)
    notation = match.notation
    if json:
        moves = [
            vars(step)
            | {"question": notation.to_json(step.question), "better": step.better and notation.to_json(step.better)}
            for step in found.steps
        ]
        totals = {"value": found.value, "lost": found.lost, "given": found.given, "left": found.left}
        say_json({"questions": match.asked, **totals, "exact": found.exact, "moves": moves})
        return
    for step in found.steps:
        line = notation.line(step.question, step.answer)
        say(f"{step.number:>3}. {line}. {step.question_verdict(notation)} {step.answer_verdict(notation)}")
    if found.defeat:
        say(f"Lost: {found.defeat}")
    say(found.summary)
