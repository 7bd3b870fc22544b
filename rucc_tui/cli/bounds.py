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
    oracle: o.Oracle = None,
    fraction: o.Fraction = None,
    largest_set: o.LargestSet = None,
    sizes: o.Sizes = None,
    json: o.Json = False,
) -> None:
    """Show what is known about the questions that a board needs."""
    from rucc_tui.play.boards import describe, make_board, parse_fraction, with_sizes
    from rucc_tui.play.figures import figures

    size, k, parts = o.sized(n, k, sizes)
    board = make_board(
        game,
        size,
        k,
        lies or 0,
        hidden_k=hidden_k,
        rounds=rounds,
        questions=questions,
        oracle=oracle,
        largest_set=largest_set,
    )
    found = figures(with_sizes(board, parts), None if fraction is None else parse_fraction(fraction))
    if json:
        say_json({figure.key: figure.number for figure in found})
        return
    say(", ".join(describe(board, reveal_k=True)) + ", k hidden" * hidden_k)
    width = max(len(figure.shown) for figure in found)
    for figure in found:
        say(f"  {figure.name:<22} {figure.shown:>{width}}  {figure.meaning}")
