"""`rucc-tui pack ...`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json, showing_time, warn

if TYPE_CHECKING:
    from rucc_tui.library.packs import Level
    from rucc_tui.play.turns.match import Match

app = typer.Typer(help="Write, check and manage puzzle packs.", rich_markup_mode=None, no_args_is_help=True)


@app.command("list")
def list_packs(json: o.Json = False) -> None:
    """Show every pack and level, with your stars."""
    from rucc_tui.library.profile import Profile
    from rucc_tui.play.setup.boards import describe
    from rucc_tui.play.text.sentences import counted

    profile = Profile(warn)
    profile.progress.score_levels()
    shelf, best = profile.shelf, profile.progress.best()
    stars = {key: game.stars or 0 for key, game in best.items()}
    if json:
        packs = [
            {
                "id": pack.id,
                "title": pack.title,
                "levels": [
                    {"id": one.key, "title": one.story.title, "stars": stars.get(one.key, 0)} for one in pack.levels
                ],
            }
            for pack in shelf.packs
        ]
        say_json({"packs": packs, "campaign": [level.key for level in shelf.campaign]})
        return
    for pack in shelf.packs:
        say(f"{pack.id}: {pack.title} ({counted(len(pack.levels), 'level')})")
        width = max(len(level.key) for level in pack.levels)
        for level in pack.levels:
            say(f"  {level.key:<{width}} {'*' * stars.get(level.key, 0):<3} {', '.join(describe(level.board()))}")


@app.command()
def new(file: o.File) -> None:
    """Write a starter pack to edit."""
    from rucc_tui.library.files import shown, write_text
    from rucc_tui.library.pack_writer import starter
    from rucc_tui.play.text.sentences import clean

    path = file if file.suffix or not file.name else file.with_suffix(".toml")
    write_text(path, starter(clean(path.stem)[:60]))
    say(f"Wrote {shown(path)}. Edit it, then run: rucc-tui pack check {shown(path)}")


@app.command()
@showing_time("Checking")
def check(file: o.File) -> None:
    """Report every problem, prove that each level's three stars can be won, and try to win them without thought."""
    from rucc_tui.library.pack_check import check_pack, resistance
    from rucc_tui.library.packs import PackError
    from rucc_tui.library.shelf import require_own_id
    from rucc_tui.play.puzzles.grading import grade
    from rucc_tui.play.text.sentences import counted
    from rucc_tui.tutor.course import LESSON_IDS

    def passed(level: "Level", match: "Match") -> None:
        won = "solved" if match.is_quiz else f"three stars in {counted(match.asked, 'question')}"
        if match.puzzle and (judged := grade(match.settings)) is not None:
            won += f", graded {judged.word}"
        say(f"ok  {level.key}: {won}; {resistance(level).sentence}")

    pack, problems = check_pack(file, LESSON_IDS, passed, warn)
    if problems:
        raise PackError(problems)
    require_own_id(pack)
    say(f"{counted(len(pack.levels), 'level')}, no problems.")


@app.command()
def add(
    file: o.File,
    replace: Annotated[bool, typer.Option("--replace", help="Replace an installed pack with the same id.")] = False,
) -> None:
    """Install a pack, so that it shows on the home screen."""
    from rucc_tui.library.shelf import install

    pack = install(file, warn, overwrite=replace)
    say(f"Added {pack.id}. Play it with: rucc-tui play {pack.id}")


@app.command()
def remove(pack_id: Annotated[str, typer.Argument(metavar="ID")]) -> None:
    """Remove an installed pack. Your results and saved games stay."""
    from rucc_tui.library.shelf import uninstall
    from rucc_tui.play.text.sentences import clean

    uninstall(pack_id)
    say(f"Removed {clean(pack_id)}. Your results are kept.")


@app.command()
def export(
    pack: Annotated[str, typer.Argument(metavar="PACK", help="Its id, or its file.", show_default=False)],
    player: Annotated[str, typer.Option(metavar="NAME", help="Your name.")],
    to: Annotated[Path, typer.Option(metavar="FOLDER", help="Where to write.")] = Path(),
) -> None:
    """Write your best game of each level, to hand in."""
    from rucc_tui.library import homework
    from rucc_tui.library.files import shown
    from rucc_tui.library.profile import Profile
    from rucc_tui.library.shelf import Shelf

    found = Shelf.load().pack(pack, warn)
    paths = homework.export(found, Profile(warn, found).progress, player, to)
    say("\n".join([*map(shown, paths), f"Wrote {len(paths)} of {len(found.levels)} levels. Hand in these files."]))


@app.command()
def mine(
    file: o.File,
    each: Annotated[int, typer.Option(min=1, max=16, help="Puzzles of each kind and size.")] = 3,
    deductions: Annotated[bool, typer.Option("--deductions", help="Deductions, from 5 items up to 16.")] = False,
    seed: o.Seed = None,
) -> None:
    """Write a pack of fresh position puzzles, found and graded by the solver."""
    from rucc_tui.library.files import shown, write_text
    from rucc_tui.library.pack_writer import deduction_pack, mined_pack
    from rucc_tui.play.setup.settings import fresh_seed

    write_text(file, (deduction_pack if deductions else mined_pack)(each, fresh_seed() if seed is None else seed))
    say(f"Wrote {shown(file)}.")
