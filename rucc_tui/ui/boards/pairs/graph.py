"""Every answer as a line between two items, and what the player's marks make of them."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from textual.geometry import Region

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.arrangement import Block
from rucc_tui.play.games.pairs.chains import blocks_of
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, LIE, QUIET, SAME, group_colour
from rucc_tui.ui.boards.groupings.bystanders import draw_bystanders
from rucc_tui.ui.boards.pairs import layout
from rucc_tui.ui.boards.pairs.diagram import Diagram, Line
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Number

_Snapshot = Snapshot[RuccPosition, Pair]
MOST_LINES = 18


def is_readable(position: RuccPosition) -> bool:
    """Whether all of its answers can be drawn at once."""
    return position.n <= layout.MOST_NODES and len(position.graph.edges) <= MOST_LINES


def graph_legend(snapshot: _Snapshot) -> str:
    if not is_readable(snapshot.position):
        return "pick a letter to see all its answers"
    return "═══ same   ┄≠┄ different"


def draw_graph(canvas: Canvas, snapshot: _Snapshot, pointed: Focus[Pair]) -> None:
    position, marks = snapshot.position, snapshot.marks
    end = canvas.height
    if marks:
        end = canvas.footnote(marks.sentence, f"bold {LIE}" if marks.is_impossible else "bold", most=2)
    # Believed chains of "same" close up into blocks, unless that would hide a broken loop.
    joins = marks is not None and not marks.is_impossible
    believed = marks.believed if marks and joins else {}
    joined = [position.answers[number - 1][0] for number, (_, same) in believed.items() if same]
    blocks = blocks_of(range(position.n), joined)
    lines = _lines(snapshot, blocks, pointed)
    is_small_addition = bool(snapshot.match.given) and len(lines) + len(set(snapshot.draft)) <= layout.MOST_NODES
    is_planning = bool(snapshot.match.board.rounds) and not snapshot.match.ending and not is_small_addition
    on_a_circle = is_planning or len(lines) > MOST_LINES or len(blocks) > layout.MOST_NODES
    if on_a_circle:
        story = snapshot.insight.arrangement if snapshot.insight else None
        blocks.sort(key=lambda block: story.order.index(block[0]) if story else block[0])
        lines = _thinned(lines, pointed)
    elif lines and not joined:
        asked_about = {item for line in lines for item in (line.u, line.v)}.union(*snapshot.draft)
        blocks = [block for block in blocks if block[0] in asked_about]
        end = draw_bystanders(canvas, snapshot, asked_about, pointed, end)
    node = {item: block for block in blocks for item in block}
    for (u, v), times in Counter(snapshot.draft).items():
        if node[u] != node[v]:
            lines.append(Line(u, v, False, GOLD, "?" if times == 1 else f"?×{times}"))
    margin = 1 if end >= 13 else 0
    room = Region(1, margin, canvas.width - 2, end - 2 * margin)
    diagram = Diagram(snapshot.game.item_names(), blocks, lines, room, on_a_circle=on_a_circle)
    diagram.draw(canvas, _colours(snapshot), pointed.items, pointed.question)


def _lines(snapshot: _Snapshot, blocks: Sequence[Block], pointed: Focus[Pair]) -> list[Line]:
    """One for each two blocks with answers between them."""
    node = {item: block[0] for block in blocks for item in block}
    between = defaultdict(list)
    for number, ((u, v), _) in enumerate(snapshot.position.answers, 1):
        if node[u] != node[v]:
            between[frozenset((node[u], node[v]))].append(number)
    return [_line(snapshot, numbers, pointed) for numbers in between.values()]


def _line(snapshot: _Snapshot, numbers: list[int], pointed: Focus[Pair]) -> Line:
    """Of several answers, it shows the one that matters most just now."""
    marks, notes = snapshot.marks, snapshot.match.notes
    believed, loop = (marks.believed, marks.broken_loop) if marks else ({}, ())
    suspects = snapshot.insight.suspects if snapshot.insight else ()
    hinted = {number for clash in pointed.hinted for number in clash}
    ranks = (loop, [pointed.answer], hinted, notes.supposed, believed, suspects, numbers)
    number = next(number for rank in ranks for number in numbers if number in rank)
    (u, v), said = snapshot.position.answers[number - 1]
    same = believed[number][1] if number in believed else said
    is_disputed = len({snapshot.position.answers[other - 1][1] for other in numbers}) > 1 and number not in believed
    tag = "~" if number in notes.supposed else "✓" if number in notes.trusted else "!" if number in suspects else ""
    if not snapshot.match.shows_meaning:  # a puzzle's hints and replies go by number
        tag += str(number)
    elif len(numbers) > 1 and not is_disputed and not marks:
        tag += f"{len(numbers)}×"
    if is_disputed:
        tag += "≠" if same else "="
    style = SAME if same else DIFFERENT
    if number in loop or is_disputed:
        style = LIE
    elif number == pointed.answer or number in hinted:
        style = GOLD
    elif loop or hinted:
        style = FAINT
    return Line(u, v, same, style, tag, Number(number, of_answer=True))


def _thinned(lines: list[Line], pointed: Focus[Pair]) -> list[Line]:
    """Where all would be a tangle: those of the picked item, or else "same" and whatever stands out."""
    if len(lines) <= layout.MOST_NODES:
        return lines
    if pointed.items:
        return [line for line in lines if not pointed.items.isdisjoint((line.u, line.v))]
    return [line for line in lines if line.style in (SAME, LIE, GOLD) or line.tag.startswith("!")]


def _colours(snapshot: _Snapshot) -> dict[int, str]:
    """By the box that holds the item: on the board, or in a puzzle in the player's notes."""
    boxes = snapshot.boxes if snapshot.insight else snapshot.match.notes.groups
    colours = dict.fromkeys(range(snapshot.position.n), QUIET if any(boxes) else ACCENT)
    for number, box in enumerate(boxes):
        colours.update(dict.fromkeys(box, group_colour(number)))
    return colours
