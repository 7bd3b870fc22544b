"""The answer graph, for what it shows well: loops on a small board, a clash, or one item's answers."""

from collections import Counter

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.insight import Clash
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, GOLD, LIE, QUIET, SAME, group_colour
from rucc_tui.ui.boards.pairs.ring import Ring
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus

_MOST_LINES = 12


def draw_graph(canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], pointed: Focus[Pair]) -> None:
    position, seen = snapshot.position, snapshot.insight
    story = seen.arrangement if seen else None
    ring = Ring(canvas, snapshot.game.item_names(), story.order if story else range(position.n))
    suspects = [position.answers[number - 1] for number in seen.suspects] if seen else []
    answers, is_busy = list(position.answers), len(position.graph.edges) > _MOST_LINES
    if pointed.items:
        answers = [(asked, yes) for asked, yes in answers if pointed.items.intersection(asked)]
    elif is_busy:
        answers = [answer for answer in answers if answer[1] or answer in suspects]
    edges, drafted = AnswerGraph.of(position.n, answers).edges, Counter(snapshot.draft)
    ring.join_answers(edges)
    for u, v in [*drafted, *filter(None, [pointed.question])]:
        ring.join(u, v, GOLD)
    ring.tag_answers(edges)
    for (u, v), yes in suspects:
        if ((u, v), yes) in answers and ((u, v), not yes) not in answers:
            ring.tag(u, v, " ! ", f"bold {LIE}")
    for (u, v), times in drafted.items():
        if times > 1:
            ring.tag(u, v, f"?{times}", f"bold {GOLD}")
    if pointed.question:
        ring.tag(*pointed.question, " ? ", f"bold {GOLD}")
    for item in range(position.n):
        place = story.place_of(item) if story else None
        colour = ACCENT if story is None else QUIET if place is None else group_colour(place)
        ring.item(item, colour, item in pointed.items or item in (pointed.question or ()))
    y = canvas.height - 1
    canvas.line((1, y), (3, y), SAME)
    canvas.put(5, y, "same", QUIET)
    if is_busy and not pointed.items:
        canvas.put(11, y, "pick one for all its answers", QUIET)
    else:
        canvas.line((11, y), (15, y), DIFFERENT, 3)
        canvas.put(17, y, "different", QUIET)


def draw_clash(canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], clash: Clash) -> None:
    """Only the items of the clash, seated so that a loop of answers runs around the ring."""
    answers = {number: snapshot.position.answers[number - 1] for number in clash.answers}
    waiting = sorted({item for asked, _ in answers.values() for item in asked})
    seats = [waiting.pop(0)]
    while waiting:
        beside = [item for asked, _ in answers.values() if seats[-1] in asked for item in asked if item in waiting]
        seats.append((beside or waiting)[0])
        waiting.remove(seats[-1])
    ring = Ring(canvas, snapshot.game.item_names(), seats)
    ring.join_answers(AnswerGraph.of(snapshot.position.n, answers.values()).edges)
    for number, (asked, yes) in answers.items():
        ring.tag(*asked, f" {number} {'=' if yes else '≠'} ", f"bold {LIE}")
    for item in seats:
        ring.item(item, ACCENT)
