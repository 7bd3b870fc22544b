"""`rucc-tui simulate`"""

from typing import Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import progress_bar, say, say_json
from rucc_tui.engine.errors import GameError


def simulate(
    game: o.Game,
    questioner: Annotated[str, typer.Option(metavar="NAME", help="rs, robust-rs, coach, halving and others.")],
    responder: Annotated[str, typer.Option(metavar="NAME", help="honest, random, ruthless and others.")],
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    rounds: o.Rounds = None,
    questions: o.Questions = None,
    oracle: o.OracleName = None,
    largest_set: o.LargestSet = None,
    sizes: o.Sizes = None,
    games: Annotated[int, typer.Option(metavar="G", help="How many games.")] = 1,
    seed: o.Seed = None,
    csv: Annotated[bool, typer.Option("--csv", help="Print a row for each game.")] = False,
    json: o.Json = False,
) -> None:
    """Let two programs play each other."""
    from rucc_tui.play.scoring import simulation
    from rucc_tui.play.setup.boards import game_of
    from rucc_tui.play.setup.settings import fresh_seed
    from rucc_tui.play.text.sentences import counted

    flags = o.BoardFlags(n, k, lies, hidden_k, rounds, questions, oracle, largest_set=largest_set, sizes=sizes)
    if csv and json:
        raise GameError("Choose --csv or --json, not both.")
    board = flags.board(game)
    seed = fresh_seed() if seed is None else seed
    with progress_bar(games, "Playing") as advance:
        played = list(simulation.simulate(board, questioner, responder, games, seed, advance))
    asked, waited = [one.questions for one in played], [one.rounds for one in played]
    correct = sum(one.correct for one in played)
    if json:
        say_json({"questions": asked, "rounds": waited, "correct": correct, "seed": seed})
    elif csv:
        say(simulation.as_csv(played).rstrip("\n"))
    else:
        say(f"{questioner} against {responder}, seed {seed}: correct in {correct:,} of {counted(games, 'game')}.")
        for label, values in (("questions", asked), ("rounds", waited)):
            say(f"  {label:<10} mean {sum(values) / games:,.1f}, least {min(values):,}, most {max(values):,}")
        lower, upper = game_of(board).proven_lower_bound(), board.upper_bound()
        say(f"  worst case {lower.questions:,} ({lower.name}) to {upper.questions:,} ({upper.name})")
        if worst_case := board.questioners()[questioner].worst_case:
            say(f"  {questioner} is proven never to ask more than {worst_case(board):,}")
