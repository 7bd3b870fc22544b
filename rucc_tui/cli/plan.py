"""`rucc-tui plan`"""

from collections import Counter

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json
from rucc_tui.engine.errors import GameError, require_range

MOST_QUESTIONS = 500_000


def plan(
    game: o.Game,
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    rounds: o.Rounds = None,
    oracle: o.Oracle = None,
    fraction: o.Fraction = None,
    largest_set: o.LargestSet = None,
    json: o.Json = False,
) -> None:
    """Print a plan that asks everything in one round. For pair questions it is a smallest one."""
    from rucc_tui.engine.rucc.board import RuccBoard
    from rucc_tui.play.boards import make_board
    from rucc_tui.play.notation import notation_for
    from rucc_tui.play.text import counted

    if rounds not in (None, 1):
        raise GameError("A plan has one round.")
    k = 1 if hidden_k and k is None else k  # with k hidden, the plan does not depend on it
    board = make_board(
        game,
        o.count(n),
        k,
        lies or 0,
        hidden_k=hidden_k,
        rounds=1,
        oracle=oracle,
        fraction=fraction,
        largest_set=largest_set,
    )
    if isinstance(board, RuccBoard):
        require_range("The size of a plan", board.lower_bound().questions, 0, MOST_QUESTIONS, "questions")
    else:
        board.require_playable()
    questions, notation = board.coach(board.start(), 0), notation_for(board)
    smallest = board.exact() == len(questions)
    if json:
        say_json({"questions": [notation.to_json(question) for question in questions], "smallest": smallest})
        return
    claim = "the fewest possible" if smallest else f"and no plan has fewer than {board.lower_bound().questions}"
    lines = [notation.typed(question) + f" *{times}" * (times > 1) for question, times in Counter(questions).items()]
    say("\n".join([f"{counted(len(questions), 'question')}, {claim}:", *lines]))
