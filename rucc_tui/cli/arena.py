"""`rucc-tui arena`"""

import os
from pathlib import Path
from typing import Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import progress_bar, say, say_json, warn
from rucc_tui.engine.errors import GameError

app = typer.Typer(help="Write an algorithm in Python, and let every liar try to break it.", no_args_is_help=True)

Folder = Annotated[Path, typer.Argument(metavar="FOLDER", show_default=False)]


@app.command()
def new(folder: Folder) -> None:
    """Write the challenges into a folder. No file is overwritten."""
    from rucc_tui.arena.challenges import challenges, write_starters
    from rucc_tui.library.files import shown
    from rucc_tui.play.text.sentences import counted

    written = write_starters(folder)
    say(f"Wrote {counted(len(written), 'challenge')} to {shown(folder)}.")
    if kept := len(challenges()) - len(written):
        say(f"Kept the {counted(kept, 'file')} that you had.")
    else:
        say(f"Edit {shown(folder / written[0].file)} first.")
    say(f"To see what is next: rucc-tui arena check {_typed(folder)}")


@app.command()
def check(
    folder: Folder,
    seconds: Annotated[float, typer.Option(metavar="S", help="The time allowed for each board.")] = 10,
    json: o.Json = False,
) -> None:
    """Run your challenge files, and say which are met and what is next."""
    from rucc_tui.arena.challenges import challenges
    from rucc_tui.library.files import shown

    every, shortfalls = challenges(), []
    if not any(os.path.exists(folder / one.file) for one in every):  # noqa: PTH110 (Path.exists can raise)
        raise GameError(f"There is no challenge in {shown(folder)}. Write them: rucc-tui arena new {_typed(folder)}")
    with progress_bar(len(every), "Judging") as advance:
        for one in every:
            shortfalls.append(one.shortfall(folder, seconds))
            advance(len(shortfalls))
    results = list(zip(every, shortfalls, strict=True))
    if json:
        rows = [{"name": one.name, "file": str(folder.absolute() / one.file), "met": not why} for one, why in results]
        say_json({"challenges": rows})
        return
    unmet = [(one, why) for one, why in results if why]
    for one, why in results:
        say(f"{'·' if why else '✓'} {one.file}")
    if not unmet:
        say(f"\nAll {len(every)} are met. Try a larger board with rucc-tui arena run.")
        return
    one, why = unmet[0]
    say(f"\n{why}\n")
    say(f"{len(every) - len(unmet)} of {len(every)} met. Next: edit {shown(folder / one.file)}")
    say(f"Its lesson: rucc-tui learn {one.lesson}")


@app.command()
def run(
    file: Annotated[Path, typer.Argument(metavar="FILE.py", help="It defines questioner.", show_default=False)],
    game: o.Game,
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    questions: o.Questions = None,
    seconds: Annotated[float, typer.Option(metavar="S", help="The time allowed.")] = 20,
    record: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Save the losing game, or else the longest, for review.")
    ] = None,
    json: o.Json = False,
) -> None:
    """Judge one file on one board. It runs the file, with your rights."""
    from rucc_tui.arena.judge import judge

    board = o.BoardFlags(n=n, k=k, lies=lies, hidden_k=hidden_k, questions=questions).board(game)
    if record:
        from rucc_tui.arena.record import require_recordable, save  # imports pydantic

        require_recordable(board, record)
    with progress_bar(1, "Playing the liars") as advance:
        found = judge(file, board, seconds=seconds, progress=advance)
    if json:
        say_json(found.as_json())
    else:
        say(str(found))
    if record and (bout := found.findings.lost or found.findings.longest):
        save(board, bout, record)
        warn(f"\nSaved. To open it: rucc-tui review {_typed(record)}")
    elif record:
        warn("No game was played, so there is no record.")


def _typed(path: Path) -> str:
    from rucc_tui.library.files import shown

    return f'"{shown(path)}"' if " " in shown(path) else shown(path)
