"""`rucc-tui solve`"""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, cast

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli import reading as r
from rucc_tui.cli.terminal import say, say_json, warn
from rucc_tui.cli.waiting import Wait
from rucc_tui.engine.errors import GameError, require_range

if TYPE_CHECKING:
    from rucc_tui.engine.game import Value
    from rucc_tui.engine.rucc.board import RuccBoard
    from rucc_tui.engine.ulam.board import UlamBoard
    from rucc_tui.library.answer_files import AnswerFile, Reading
    from rucc_tui.play.games.game import SomeNotation

    _Solved = tuple[Value[Any], SomeNotation, str]  # and where the bounds come from


def solve(
    game: o.Game,
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    rounds: o.Rounds = None,
    questions: o.Questions = None,
    answers: Annotated[Path | None, typer.Option(metavar="FILE", help="Start after these answers.")] = None,
    chips: Annotated[
        str | None, typer.Option(metavar="A,B,C", help="Ulam: numbers with 0, 1, 2... lies against them.")
    ] = None,
    votes: r.Votes = False,
    columns: r.Columns = None,
    unknown: r.Unknown = None,
    seconds: o.Seconds = 60,
    no_atlas: Annotated[bool, typer.Option("--no-atlas", help="Search even where the value is stored.")] = False,
    json: o.Json = False,
) -> None:
    """Find how many questions best play still needs, or a proven bracket if time runs out."""
    if rounds is not None:
        raise GameError("The solver asks one question at a time. For rounds, see the bounds and plan commands.")
    if votes and (game == "ulam" or not answers):
        raise GameError("The option votes belongs to solve rucc --answers only.")
    if (columns or unknown is not None) and not answers:
        raise GameError("The options columns and unknown go with --answers.")
    flags, reading = o.BoardFlags(n, k, lies, hidden_k, questions=questions), r.reading(votes, columns, unknown)
    wait = Wait()
    if game == "ulam":
        solved = _solve_numbers(flags, answers, reading, chips, o.duration(seconds), wait)
    elif chips is not None:
        raise GameError("The option chips belongs to the Ulam game only.")
    else:
        found = _read(answers, reading) if answers else None
        solved = _solve_pairs(game, flags, found, o.duration(seconds), not no_atlas, wait)
    _print(*solved, json)
    wait.exit_if_interrupted()


def _read(path: Path, reading: "Reading") -> "AnswerFile":
    from rucc_tui.library.answer_files import read_answers

    return read_answers(path, note=warn, reading=reading)


def _print(value: "Value[Any]", notation: "SomeNotation", arguments: str, json: bool) -> None:
    from rucc_tui.play.text.sentences import counted

    if json:
        question = value.question and notation.to_json(value.question)
        say_json({"lower": value.lower, "upper": value.upper, "question": question})
        return
    if value.exact is None:
        say(f"Best play needs from {value.lower} to {value.upper} questions. The search ended before the bounds met.")
    else:
        say(f"Best play needs exactly {counted(value.exact, 'question')}.")
    if arguments:
        say(arguments)
    if value.question:
        say(f"To finish within {value.upper}, ask: {notation.sentence(value.question)}")


def _chips(text: str, n: str | None, lies: int | None) -> tuple[int, ...]:
    from rucc_tui.engine.ulam.board import MOST_LIES_IN_PLAY

    rows = o.counts(text)
    require_range("The number of lies (l)", len(rows) - 1, 0, MOST_LIES_IN_PLAY, "in the solver")
    if min(rows) < 0 or not any(rows):
        raise GameError("--chips needs at least one chip, and no negative count.")
    if o.count(n, sum(rows)) != sum(rows) or lies not in (None, len(rows) - 1):
        raise GameError(f"These chips imply -n {sum(rows)} and -l {len(rows) - 1}.")
    return rows


def _solve_numbers(
    flags: o.BoardFlags, answers: Path | None, reading: "Reading", chips: str | None, seconds: float, wait: Wait
) -> "_Solved":
    from rucc_tui.engine.ulam import solver
    from rucc_tui.engine.ulam.position import UlamPosition
    from rucc_tui.library.number_answers import read_number_answers
    from rucc_tui.play.setup.boards import game_of

    rows = None if chips is None else _chips(chips, flags.n, flags.lies)
    board = cast("UlamBoard", flags.board("ulam", n=sum(rows), lies=len(rows) - 1) if rows else flags.board("ulam"))
    board.require_playable()
    position = UlamPosition.from_chips(rows, board.comparison) if rows else board.start()
    if answers:
        position = read_number_answers(answers, board, position, warn, reading)
    with wait.searching(seconds):
        value = solver.solve(position, seconds=seconds)
    return value, game_of(board).notation, ""


def _solve_pairs(
    game: str, flags: o.BoardFlags, found: "AnswerFile | None", seconds: float, atlas: bool, wait: Wait
) -> "_Solved":
    from rucc_tui.engine.rucc import solver
    from rucc_tui.play.setup.boards import game_of

    board = cast("RuccBoard", flags.board(game, n=len(found.names) if found else None))
    board.require_playable()
    found = _on_board(found, board)
    position, secret_k = replace(board.start(), answers=found.answers), board.k if board.hidden_k else None
    with wait.searching(seconds):
        value = solver.solve(position, secret_k, seconds=seconds, atlas=atlas)
    return value, game_of(board, found.names).notation, "" if found.answers else _arguments(value, board, atlas)


def _arguments(value: "Value[Any]", board: "RuccBoard", atlas: bool) -> str:
    from rucc_tui.engine.rucc.bracket import bracket

    ends = zip(bracket(board.n, board.k, board.lies, board.hidden_k, atlas), (value.lower, value.upper), strict=True)
    lower, upper = (bound.name if bound.questions == found else "the search" for bound, found in ends)
    return f"At least {value.lower} by {lower}, and at most {value.upper} by {upper}." if value.upper else ""


def _on_board(found: "AnswerFile | None", board: "RuccBoard") -> "AnswerFile":
    """The file's items among the board's: letters keep their places, and unnamed items get spare letters."""
    from rucc_tui.engine.rucc.partition import pair
    from rucc_tui.library.answer_files import AnswerFile
    from rucc_tui.play.games.items import letter

    letters = [letter(item) for item in range(board.n)]
    if found is None:
        return AnswerFile(tuple(letters), ())
    if len(found.names) > board.n:
        raise GameError(f"The file names {len(found.names)} items, but -n is {board.n}.")
    spare = [name for name in letters if name not in map(str.upper, found.names)]
    names = letters if set(found.names) <= set(letters) else [*found.names, *spare][: board.n]
    place = [names.index(name) for name in found.names]
    return AnswerFile(tuple(names), tuple((pair(place[u], place[v]), yes) for (u, v), yes in found.answers))
