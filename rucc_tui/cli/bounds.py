"""`rucc-tui bounds`"""

from dataclasses import replace

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json


@o.board_flags(without="")
def bounds(game: o.Game, flags: o.BoardFlags, json: o.Json = False) -> None:
    """Show what is known about the questions that a board needs."""
    from rucc_tui.play.boards import describe
    from rucc_tui.play.figures import figures
    from rucc_tui.play.numerals import parse_fraction

    board = replace(flags, fraction=None).board(game)
    found = figures(board, None if flags.fraction is None else parse_fraction(flags.fraction))
    if json:
        say_json({figure.key: figure.number for figure in found})
        return
    say(", ".join(describe(board, reveal_k=True)) + (", k hidden" if flags.hidden_k else ""))
    width = max(len(figure.shown) for figure in found)
    for figure in found:
        say(f"  {figure.name:<22} {figure.shown:>{width}}  {figure.meaning}")
