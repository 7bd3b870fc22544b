"""The challenges: their starter files, and whether a student's file meets one."""

import os
import textwrap
import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from rucc_tui.arena.forms import form_of
from rucc_tui.arena.judge import judge
from rucc_tui.arena.words import board_words, wrapped
from rucc_tui.library.files import FileError, shown, write_text
from rucc_tui.play.setup.boards import AnyBoard, make_board, options_of
from rucc_tui.play.text.sentences import counted

_ALLOWED: dict[str, Callable[[AnyBoard], int]] = {
    "upper bound": lambda board: board.upper_bound().questions,
    "below the upper bound": lambda board: board.upper_bound().questions - 1,
    "lower bound": lambda board: board.lower_bound().questions,
}


@dataclass(frozen=True)
class Challenge:
    name: str
    file: str
    lesson: str
    task: str
    hint: str
    start: str  # the body of the starter's function
    goals: tuple[tuple[AnyBoard, int], ...]  # each board, with the most questions allowed on it

    def starter(self) -> str:
        form = form_of(self.goals[0][0])
        goals = "".join(f"    {board_words(board)}: at most {most} questions\n" for board, most in self.goals)
        hint = textwrap.indent(self.hint, "# ", lambda _: True).replace("# \n", "#\n")
        return (
            f'"""{self.task}\nIt must be right against every liar, on each of these boards:\n{goals}\n'
            f"Lesson: rucc-tui learn {self.lesson}\n"
            f"Try it: rucc-tui arena run {self.file} {_flags(self.goals[0][0])}\n"
            f'Check:  rucc-tui arena check .\n"""\n\n\n'
            f"def questioner({', '.join(form.parameters)}):\n{textwrap.indent(self.start, '    ')}\n\n"
            f"# Stuck?\n{hint}"
        )

    def shortfall(self, folder: Path, seconds: float) -> str | None:
        """Why the student's file does not meet it, or None if it does."""
        path = folder / self.file
        if not path.exists():
            return "✗ The file is missing. `rucc-tui arena new` writes it again, and leaves the\n  others alone."
        for board, most in self.goals:
            try:
                found = judge(path, board, seconds=seconds)
            except FileError as error:
                return wrapped(f"✗ {error}")
            if not found.correct:
                return str(found)
            if found.worst > most:
                return f"{found}\n\n✗ Too long: this challenge allows {counted(most, 'question')} here."
            if not found.proven:
                return f"{found}\n\n✗ A challenge needs a proof."
        return None


def challenges() -> list[Challenge]:
    found = []
    text = files(__package__).joinpath("challenges.toml").read_text(encoding="utf-8")
    for number, one in enumerate(tomllib.loads(text)["challenge"], 1):
        allowed, boards = _ALLOWED[one.pop("allowed")], [make_board(**options) for options in one.pop("boards")]
        file = f"{number}_{one['name'].replace('-', '_')}.py"
        found.append(Challenge(file=file, goals=tuple((board, allowed(board)) for board in boards), **one))
    return found


def write_starters(folder: Path) -> list[Challenge]:
    """Writes those whose files are not there, and gives them."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        missing = [one for one in challenges() if not os.path.lexists(folder / one.file)]
    except OSError as error:
        raise FileError(f"Cannot make the folder {shown(folder)}: {error.strerror}.") from None
    for one in missing:
        write_text(folder / one.file, one.starter())
    return missing


def _flags(board: AnyBoard) -> str:
    options = options_of(board)
    sizes = " ".join(f"-{key[0]} {options[key]}" for key in ("n", "k", "lies") if options.get(key))
    return f"{board.game} {sizes}{' --hidden-k' if board.hidden_k else ''}"
