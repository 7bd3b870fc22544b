"""`rucc-tui bounds`"""

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json


def bounds(
    game: o.Game,
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    rounds: o.Rounds = None,
    questions: o.Questions = None,
    oracle: o.OracleName = None,
    fraction: o.Fraction = None,
    largest_set: o.LargestSet = None,
    sizes: o.Sizes = None,
    json: o.Json = False,
) -> None:
    """Show what is known about the questions that a board needs."""
    from rucc_tui.play.setup.boards import describe
    from rucc_tui.play.setup.figures import figures
    from rucc_tui.play.text.numerals import parse_fraction

    flags = o.BoardFlags(n, k, lies, hidden_k, rounds, questions, oracle, largest_set=largest_set, sizes=sizes)
    board = flags.board(game)
    found = figures(board, None if fraction is None else parse_fraction(fraction))
    if json:
        say_json({figure.key: figure.number for figure in found})
        return
    say(", ".join(describe(board, reveal_k=True)) + (", k hidden" if hidden_k else ""))
    width = max(len(figure.shown) for figure in found)
    for figure in found:
        say(f"  {figure.name:<22} {figure.shown:>{width}}  {figure.meaning}")
