"""An answer graph that the student acts on: the game's ring, its boxes and its list of answers, side by side."""

from functools import lru_cache
from itertools import permutations

from textual.app import ComposeResult
from textual.containers import Horizontal

from rucc_tui.engine.rucc.partition import Pair, from_groups
from rucc_tui.play.games.game import Question
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.trials.remarks import rucc
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import LIE, QUIET, group_colour
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.groupings.boxes import Box, Boxes, Piece
from rucc_tui.ui.boards.pairs.ring import Ring
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import Focus, MatchView


@lru_cache(maxsize=8)
def _untangled(items: tuple[int, ...], pairs: frozenset[Pair]) -> tuple[int, ...]:
    """The seats at which the edges are shortest, and so cross least."""

    def length(seats: tuple[int, ...]) -> int:
        apart = (abs(seats.index(u) - seats.index(v)) for u, v in pairs)
        return sum(min(steps, len(seats) - steps) for steps in apart)

    return min(((items[0], *rest) for rest in permutations(items[1:])), key=length)


def _contradicted(match: Match) -> dict[int, examples.Answer]:
    judged = match.game.contradicted(match.position, match.notes.groups)
    return {number: rucc(match).answers[number - 1] for number, false in judged.items() if false}


class GraphFigure(MatchView):
    """The items keep their seats, and take the colour of the group that they are moved to."""

    seats: tuple[int, ...] = ()

    def retitle(self, snapshot: SomeSnapshot) -> None:
        self.set_title("Graph", "solid =  dotted ≠")

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        ring, edges = Ring(canvas, match.game.item_names(), self.seats, footer=0), rucc(match).graph.edges
        ring.dots_apart = 2  # most edges here are "different", and the eye must follow each
        ring.join_answers(edges)
        false = _contradicted(match).values()
        for asked, same in false:
            ring.join(*asked, LIE, dotted=not same)
        ring.tag_answers(edges)
        for asked, _ in false:
            ring.tag(*asked, "✗", f"bold {LIE}")
        for item in self.seats:
            group = match.notes.group_of(item)
            ring.item(item, QUIET if group is None else group_colour(group), item in self.pointed.items)


class GroupsFigure(MatchView):
    shows_holds = False

    def retitle(self, snapshot: SomeSnapshot) -> None:
        self.set_title("Groups", "● a hold  ○ one missing" if self.shows_holds else "")

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        notes, needed = match.notes, match.board.lies + 1
        at_odds = {item for asked, _ in _contradicted(match).values() for item in asked}

        def piece(item: int) -> Piece:
            hold = None
            if self.shows_holds:
                hold = min(needed, *examples.holds(from_groups(notes.groups), rucc(match).answers, item))
            return Piece(item, hold, "✗" if item in at_odds else " ", item in self.pointed.items)

        members = [*notes.groups, *[()] * (match.most_groups - len(notes.groups))]
        boxes = [Box(f"Group {number}", list(map(piece, group))) for number, group in enumerate(members, 1)]
        loose = [[piece(item)] for item in range(match.board.n) if notes.group_of(item) is None]
        pips = needed if self.shows_holds else 0
        Boxes(match.game.item_names(), boxes, loose, "Not placed yet", pips).draw(canvas, range(canvas.height))


class AnswerFigure(Horizontal):
    def __init__(self) -> None:
        super().__init__()
        self.graph, self.groups, self.answers = GraphFigure(), GroupsFigure(), AnswerList()

    def compose(self) -> ComposeResult:
        yield from (self.graph, self.groups, self.answers)

    def show(self, start: Match, snapshot: SomeSnapshot, pointed: Focus[Question], shows_holds: bool) -> None:
        items = tuple(item for group in start.notes.groups for item in group) or tuple(range(start.board.n))
        self.graph.seats = _untangled(items, frozenset(asked for asked, _ in rucc(start).answers))
        self.groups.shows_holds = shows_holds
        self.answers.marks = dict.fromkeys(_contradicted(snapshot.match), "✗")
        for view in (self.graph, self.groups, self.answers):
            view.show(snapshot, pointed)
