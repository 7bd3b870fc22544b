"""Answers that cannot all be true, drawn as the loop or the crowd that they make."""

from collections.abc import Collection, Mapping, Sequence

from textual.geometry import Region

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.games.pairs.chains import all_apart, around_loop, blocks_of
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, QUIET, SAME
from rucc_tui.ui.boards.groupings.bystanders import draw_bystanders
from rucc_tui.ui.boards.kit import draw_listed
from rucc_tui.ui.boards.pairs.diagram import LEAST_ROWS, Diagram, Line
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Number

_MOST_LOOSE_NODES, _MOST_LINES_IN_A_CROWD = 8, 6


def draw_clash(
    canvas: Canvas,
    snapshot: Snapshot[RuccPosition, Pair],
    clash: Clash,
    suspects: Collection[int],
    pointed: Focus[Pair],
) -> None:
    """The suspects stand out. Any other "same" is not in doubt, so it makes one block of its two items."""
    if snapshot.second_loop and clash == snapshot.clash:
        _draw_two_loops(canvas, snapshot, sorted([clash.answers, snapshot.second_loop], key=min), suspects, pointed)
        return
    answers = {number: snapshot.position.answers[number - 1] for number in clash.answers}
    items = {item for two, _ in answers.values() for item in two}
    is_loop = around_loop([two for two, _ in answers.values()]) is not None
    blocks = _blocks(answers, suspects, is_loop)
    node = {item: block for block in blocks for item in block}
    shown = [number for number, ((u, v), _) in answers.items() if node[u] != node[v]]
    crowd, reason = all_apart(answers.values()), clash.reason
    if crowd and len(shown) > _MOST_LINES_IN_A_CROWD and not is_loop and sorted(blocks) == sorted(crowd):
        # One sentence stands for the lines that are not in doubt, or for all if they are too many.
        in_doubt = [number for number in shown if number in suspects]
        shown = in_doubt if len(in_doubt) <= _MOST_LINES_IN_A_CROWD else []
        reason = f"No two of these {len(crowd)} are together. {reason}"
    end = canvas.footnote(reason, "bold", most=2)
    if not snapshot.match.ending:
        end = draw_bystanders(canvas, snapshot, items, pointed, end)
    if end - 1 < LEAST_ROWS:
        draw_listed(canvas, snapshot, clash.answers, end)
        return
    lines = [_line(snapshot, number, suspects) for number in shown]
    margin = 1 if end >= 11 else 0
    room = Region(1, margin, canvas.width - 2, end - 1 - margin)
    diagram = Diagram(snapshot.game.item_names(), blocks, lines, room)
    diagram.draw(canvas, dict.fromkeys(items, ACCENT), pointed.items, pointed.question)


def _draw_two_loops(
    canvas: Canvas,
    snapshot: Snapshot[RuccPosition, Pair],
    loops: Sequence[Sequence[int]],
    suspects: Collection[int],
    pointed: Focus[Pair],
) -> None:
    """Side by side. An item that is on both is drawn twice."""
    lines = [[_line(snapshot, number, suspects) for number in loop] for loop in loops]
    items = [{item for line in loop for item in (line.u, line.v)} for loop in lines]
    end = draw_bystanders(canvas, snapshot, items[0] | items[1], pointed, canvas.height)
    if end - 1 < LEAST_ROWS:
        draw_listed(canvas, snapshot, [*loops[0], *loops[1]], end)
        return
    half, margin = canvas.width // 2, 1 if end >= 11 else 0
    for side in (0, 1):
        room = Region(1 + side * half, margin, half - 2, end - 1 - margin)
        diagram = Diagram(snapshot.game.item_names(), blocks_of(items[side], []), lines[side], room)
        diagram.draw(canvas, dict.fromkeys(items[side], ACCENT), pointed.items, pointed.question)


def _line(snapshot: Snapshot[RuccPosition, Pair], number: int, suspects: Collection[int]) -> Line:
    (u, v), same = snapshot.position.answers[number - 1]
    style, tag = (SAME if same else DIFFERENT, "") if number in suspects else (QUIET, "✓")
    return Line(u, v, same, style, tag, Number(number, of_answer=True))


def _blocks(
    answers: Mapping[int, tuple[Pair, bool]], suspects: Collection[int], is_loop: bool
) -> Sequence[tuple[int, ...]]:
    items = {item for two, _ in answers.values() for item in two}
    blocks = blocks_of(items, [two for number, (two, same) in answers.items() if same and number not in suspects])
    if len(blocks) == 1:  # then nothing would be left to see
        return blocks_of(items, [])
    crowd = all_apart(answers.values())
    if crowd and not is_loop and (len(blocks) > _MOST_LOOSE_NODES or len(crowd) > 4):
        return crowd
    return blocks
