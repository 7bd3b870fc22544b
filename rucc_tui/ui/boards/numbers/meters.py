"""The Ulam meters: Berlekamp's weight, against the most that the questions left to par can carry."""

from rucc_tui.engine.chips import Chips, character, outcomes, weight
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.play.scoring.reach import Reach, is_judged
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import counted
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, LIE, QUIET, SAME
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus

_MOST_IN_FIGURES = 999  # longer numbers do not fit
_VERDICTS = {Reach.KEPT: ("✓", SAME), Reach.LOST: ("✗", f"bold {LIE}"), Reach.UNKNOWN: ("?", QUIET)}
_OF_A_TARGET = {Reach.KEPT: "target in reach", Reach.LOST: "target out of reach", Reach.UNKNOWN: "may be in reach"}


def questions_left(snapshot: Snapshot[UlamPosition, Ranges]) -> tuple[int, bool]:
    """Those that the weight is measured against, and whether they are the ones left to par."""
    match = snapshot.match
    limit = match.puzzle.limit if match.puzzle else snapshot.par
    if limit is not None and limit > match.asked:
        return limit - match.asked, True
    return character(snapshot.position.counts()), False


def draw_meters(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    match, position = snapshot.match, snapshot.position
    chips = position.counts()
    if sum(chips) == 1:
        canvas.put(1, 0, "Found.")
        return
    left, to_par = questions_left(snapshot)
    if to_par and match.board.rounds == 1:
        canvas.put(1, 0, f"Aim for {counted(left, 'question')}", "bold")
    elif to_par:
        canvas.put(
            1, 0, f"{counted(left, 'question')} left{'' if match.puzzle or snapshot.in_a_lesson else ' to par'}", "bold"
        )
    else:
        canvas.put(1, 0, f"At worst, {left} or more to go", "bold")
    judged = is_judged(match) and to_par
    if pointed.question and not match.is_quiz:
        reaches: list[Reach | None] = [None, None]
        if pointed.prospects and judged and match.settings.role is Role.QUESTIONER:  # a liar would be told the move
            reaches = [one.reach for one in pointed.prospects]
        yes, no = outcomes(chips, position.taken(pointed.question))
        _meter(canvas, snapshot, 1, "if yes", yes, left - 1, SAME, reaches[0])
        _meter(canvas, snapshot, 3, "if no", no, left - 1, DIFFERENT, reaches[1])
    else:
        label = "weight" if position.lies else "count"
        _meter(canvas, snapshot, 1, label, chips, left, ACCENT, snapshot.reach if judged else None)
        canvas.paragraph(1, 3, _meaning(chips, left), QUIET)


def _meaning(chips: Chips, left: int) -> str:
    """What the meter's percentage is a percentage of."""
    questions, most = counted(left, "question"), 1 << left
    if most > _MOST_IN_FIGURES:
        return f"Over 100% is too much for {questions}."
    if len(chips) == 1:
        return f"{questions} can find one among {most:,}."
    return f"The chips weigh {weight(chips, left):,}, and {questions} can carry {most:,}."


def _meter(
    canvas: Canvas,
    snapshot: Snapshot[UlamPosition, Ranges],
    y: int,
    label: str,
    chips: Chips,
    left: int,
    style: str,
    reach: Reach | None,
) -> None:
    share, width = -(-100 * weight(chips, left) >> left), canvas.width - 15
    full = 2 * width // 3
    canvas.put(1, y, label, QUIET)
    canvas.meter(8, y, full, share, 100, style)
    canvas.put(8 + full, y, "┃", "bold" if share > 100 else FAINT)
    canvas.put(9 + full, y, "█" * min(-(-(share - 100) * full // 100), width - full), LIE)
    canvas.put_right(
        canvas.width - 1, y, f"{share}%" if share < 1000 else "999+", f"bold {LIE}" if share > 100 else style
    )
    if reach:
        sign, style = _VERDICTS[reach]
        verdict = _OF_A_TARGET[reach] if snapshot.in_a_lesson else reach.value
        canvas.put(5, y + 1, f"{sign} {verdict}", style)
