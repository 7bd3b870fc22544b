"""A proof as its file in proofs/ gives it: a claim, steps in several wordings, and false steps with their boards."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rucc_tui.tutor.course.counterexample import drawn_board
from rucc_tui.tutor.course.placeholders import filled
from rucc_tui.tutor.course.prose import flowed, sections

FOLDER = Path(__file__).with_name("proofs")
LINES_OFFERED = 7  # at two rows each, they fill a page of 80x24


class FalseStep(NamedTuple):
    text: str
    board: str  # drawn as a figure
    because: str

    @property
    def refutation(self) -> str:
        return f"{self.board}\n\n{self.because}"


class SoundStep(NamedTuple):
    name: str
    needs: tuple[int, ...]  # the steps that must come before it, counted from 0
    wordings: tuple[str, ...]
    false_versions: tuple[FalseStep, ...]


class Argument(NamedTuple):
    name: str
    claim: str
    steps: tuple[SoundStep, ...]


@cache
def argument(name: str) -> Argument:
    """Raises `ValueError`, naming the cause, if the file is missing or breaks a rule."""
    path = FOLDER / f"{name}.md"
    if not path.exists():
        raise ValueError(f"There is no file proofs/{name}.md.")
    try:
        return _argument(name, filled(path.read_text(encoding="utf-8")))
    except ValueError as error:
        raise ValueError(f"In proofs/{name}.md: {error}") from None


def _argument(name: str, markdown: str) -> Argument:
    parts = sections(markdown)
    if not markdown.startswith("# ") or not parts[0][1]:
        raise ValueError('It must start with "# " and a title, and then the claim.')
    (_, claim), *rest = parts
    if not 4 <= len(rest) <= 5:
        raise ValueError(f'It must have four or five steps, each under a "## " heading. It has {len(rest)}.')
    return Argument(name, flowed(claim), tuple(_step(place, *section) for place, section in enumerate(rest)))


def _step(place: int, heading: str, text: str) -> SoundStep:
    name, _, after = heading.partition(" (after ")
    needs = [int(number) - 1 for number in re.findall(r"\d+", after)]
    if place and not after:
        needs = [place - 1]
    _, *lines = re.split(r"(?m)^- \[([ x])\] ", text)
    marked = list(zip(lines[::2], lines[1::2], strict=True))
    wordings = tuple(flowed(line) for mark, line in marked if mark == "x")
    false_versions = tuple(_false_step(name, line) for mark, line in marked if mark == " ")
    if len(wordings) < 2 or not false_versions:
        raise ValueError(f'The step "{name}" needs two - [x] wordings or more, and a - [ ] false version.')
    if not all(0 <= need < place for need in needs):
        raise ValueError(f'The step "{name}" can only be after steps that are above it.')
    return SoundStep(name, tuple(needs), wordings, false_versions)


def _false_step(name: str, text: str) -> FalseStep:
    parts = re.split(r"(?m)^ +board: (.+)\n", text)
    if len(parts) != 3 or not parts[2].strip():
        raise ValueError(f'A false version of the step "{name}" needs one "board:" line, and the reason below it.')
    return FalseStep(flowed(parts[0]), drawn_board(parts[1]), flowed(parts[2]))
