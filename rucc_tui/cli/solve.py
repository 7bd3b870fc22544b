"""`rucc-tui solve`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import say, say_json, warn
from rucc_tui.engine.errors import GameError, require_range

if TYPE_CHECKING:
    from rucc_tui.engine.rucc.board import RuccBoard
    from rucc_tui.engine.ulam.board import UlamBoard
    from rucc_tui.engine.ulam.position import UlamPosition
    from rucc_tui.library.answer_files import AnswerFile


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
    seconds: o.Seconds = 60,
    no_atlas: Annotated[bool, typer.Option("--no-atlas", help="Search even where the value is stored.")] = False,
    json: o.Json = False,
) -> None:
    """Find how many questions best play still needs, or a proven bracket if time runs out."""
    from rucc_tui.engine.game import Value
    from rucc_tui.engine.rucc import solver as rucc_solver
    from rucc_tui.engine.rucc.board import RuccBoard
    from rucc_tui.engine.rucc.position import RuccPosition
    from rucc_tui.engine.ulam import solver as ulam_solver
    from rucc_tui.engine.ulam.board import UlamBoard
    from rucc_tui.library.answer_files import read_answers
    from rucc_tui.play.boards import make_board
    from rucc_tui.play.notation import notation_for
    from rucc_tui.play.text import counted

    if rounds is not None:
        raise GameError("The solver asks one question at a time. For rounds, see the bounds and plan commands.")
    if chips is not None and game != "ulam":
        raise GameError("The option chips belongs to the Ulam game only.")
    rows = _chips(chips, n, lies) if chips is not None else None
    found = read_answers(answers, note=warn) if answers and game == "rucc" else None
    size = sum(rows) if rows else o.count(n, len(found.names) if found else None)
    board = make_board(game, size, k, len(rows) - 1 if rows else lies or 0, hidden_k=hidden_k, questions=questions)
    board.require_playable()
    value: Value[Any]
    if isinstance(board, UlamBoard):
        notation = notation_for(board)
        value = ulam_solver.solve(_ulam_position(board, rows, answers), seconds=o.duration(seconds))
    else:
        assert isinstance(board, RuccBoard)
        found = _on_board(found, board)
        notation = notation_for(board, found.names)
        position = RuccPosition(board.n, board.known_k, board.lies, found.answers)
        value = rucc_solver.solve(position, k if hidden_k else None, seconds=o.duration(seconds), atlas=not no_atlas)
    if json:
        say_json(
            {
                "lower": value.lower,
                "upper": value.upper,
                "question": value.question and notation.to_json(value.question),
            }
        )
        return
    if value.exact is None:
        say(f"Best play needs from {value.lower} to {value.upper} questions. The search ended before the bounds met.")
    else:
        say(f"Best play needs exactly {counted(value.exact, 'question')}.")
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


def _ulam_position(board: "UlamBoard", rows: tuple[int, ...] | None, answers: Path | None) -> "UlamPosition":
    from rucc_tui.engine.ulam.position import UlamPosition
    from rucc_tui.library.answer_files import read_number_answers

    position = UlamPosition.from_chips(rows, board.comparison) if rows else board.start()
    return read_number_answers(answers, board, position, warn) if answers else position


def _on_board(found: "AnswerFile | None", board: "RuccBoard") -> "AnswerFile":
    """The file's items among the board's: letters keep their places, and unnamed items get spare letters."""
    from rucc_tui.engine.rucc.partition import pair
    from rucc_tui.library.answer_files import AnswerFile
    from rucc_tui.play.notation.items import letter

    letters = [letter(item) for item in range(board.n)]
    if found is None:
        return AnswerFile(tuple(letters), ())
    if len(found.names) > board.n:
        raise GameError(f"The file names {len(found.names)} items, but -n is {board.n}.")
    spare = [name for name in letters if name not in map(str.upper, found.names)]
    names = letters if set(found.names) <= set(letters) else [*found.names, *spare][: board.n]
    place = [names.index(name) for name in found.names]
    return AnswerFile(tuple(names), tuple((pair(place[u], place[v]), yes) for (u, v), yes in found.answers))
