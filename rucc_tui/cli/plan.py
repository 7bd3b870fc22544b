"""`rucc-tui plan`"""

from collections import Counter

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json
from rucc_tui.engine.errors import GameError


def plan(
    game: o.Game,
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    rounds: o.Rounds = None,
    oracle: o.OracleName = None,
    fraction: o.Fraction = None,
    largest_set: o.LargestSet = None,
    json: o.Json = False,
) -> None:
    """Print a plan that asks everything in one round. For pair questions it is a smallest one."""
    from rucc_tui.play.setup.boards import game_of
    from rucc_tui.play.text.sentences import counted

    if rounds not in (None, 1):
        raise GameError("A plan has one round.")
    flags = o.BoardFlags(n, k, lies, hidden_k, oracle=oracle, fraction=fraction, largest_set=largest_set)
    board = flags.board(game, rounds=1, k=1 if hidden_k else None)  # with k hidden, the plan is the same for any
    game_of(board).require_plannable()
    questions, notation = board.coach(board.start(), 0), game_of(board).notation
    smallest = board.exact() == len(questions)
    if json:
        say_json({"questions": [notation.to_json(question) for question in questions], "smallest": smallest})
        return
    claim = "the fewest possible" if smallest else f"and no plan has fewer than {board.lower_bound().questions}"
    lines = [
        notation.typed(question) + (f" *{times}" if times > 1 else "") for question, times in Counter(questions).items()
    ]
    say("\n".join([f"{counted(len(questions), 'question')}, {claim}:", *lines]))
