"""The `rucc-tui` command and its subcommands."""

from typing import Annotated

import typer

from rucc_tui.cli import arena, atlas, bounds, check, grade, learn, pack, plan, play, review, simulate, solve
from rucc_tui.cli.terminal import say

app = typer.Typer(
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


@app.callback(invoke_without_command=True)
def root(
    context: typer.Context, version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False
) -> None:
    """Find a hidden number or a hidden grouping from an opponent who may lie. With no command, opens the app."""
    if version:
        from importlib import metadata

        say(f"rucc-tui {metadata.version('rucc-tui')}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        context.obj(None)


for command in (play.play, bounds.bounds, check.check, solve.solve, simulate.simulate, plan.plan, review.review):
    app.command()(command)
app.command()(learn.learn)
app.command()(grade.grade)
app.add_typer(arena.app, name="arena")
app.add_typer(pack.app, name="pack")
app.add_typer(atlas.app, name="atlas")
