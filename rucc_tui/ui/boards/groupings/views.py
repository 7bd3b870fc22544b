"""The views that put items in boxes: the story so far, the player's notes, and the survivors."""

from collections.abc import Iterable, Sequence
from typing import cast

from rich.cells import cell_len, set_cell_size

from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.partition import Partition, groups, lettered
from rucc_tui.play.games.arrangement import boxed
from rucc_tui.play.games.narration import moves
from rucc_tui.play.telling.commentary import notes_verdict
from rucc_tui.play.text.sentences import answers_named, capitalised, counted, if_lies, shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET, SAME
from rucc_tui.ui.boards.groupings.boxes import Box, Boxes, Piece
from rucc_tui.ui.boards.snapshot import Snapshot, box_of_each
from rucc_tui.ui.boards.view import Focus, Place, Survivor

_ROWS_FOR_THE_SENTENCE = 3


def _title(snapshot: Snapshot[P, Q], number: int) -> str:
    return f"{capitalised(snapshot.game.nouns.group.one)} {number + 1}"


def _named_in(snapshot: Snapshot[P, Q], numbers: Iterable[int]) -> set[int]:
    return {item for number in numbers for item in snapshot.game.named(snapshot.position.answers[number - 1][0])}


def _box_count(snapshot: Snapshot[P, Q], used: int, more_may_come: bool) -> int:
    match = snapshot.match
    if not match.board.hidden_k:
        return match.most_groups
    return min(max(used + 1, 2), match.board.n) if more_may_come else used


def draw_story(canvas: Canvas, snapshot: Snapshot[P, Q], pointed: Focus[Q]) -> None:
    seen, names, lies = snapshot.insight, snapshot.game.item_names(), snapshot.match.board.lies
    story = seen.arrangement if seen else None
    places, loose = snapshot.boxes, story.loose if story else [(item,) for item in range(len(names))]
    suspected = _named_in(snapshot, seen.suspects) if seen and not seen.is_pinned else set()
    asked = set(snapshot.game.named(pointed.question)) if pointed.question else set()

    def piece(item: int) -> Piece:
        hold = story.hold.get(item) if story else None
        doubted = seen is not None and hold is not None and item in seen.doubt.items
        flag = "→" if doubted else "!" if item in suspected and hold is None else " "
        if item in pointed.items or item in asked:
            return Piece(item, hold, "▸", lit=True)
        return Piece(item, hold, flag, lit=item in pointed.changed)

    open_to = []
    if story and len(pointed.items) == 1:
        open_to = [story.places[place] for place in story.open_to(min(pointed.items), lies)]
    boxes = [Box(_title(snapshot, i), list(map(piece, place)), place in open_to) for i, place in enumerate(places)]
    for number in range(len(places), _box_count(snapshot, len(places), bool(loose))):
        boxes.append(Box("?" if snapshot.match.board.hidden_k else _title(snapshot, number), ()))
    end = canvas.height
    if seen and seen.doubt.sentence and snapshot.position.answers:
        end = canvas.footnote(seen.doubt.sentence, QUIET if snapshot.is_behind else "bold")
        end = min(end, canvas.height - _ROWS_FOR_THE_SENTENCE + 1)
    pips = story.needed if story and story.needed > 1 and snapshot.shows_holds else 0
    Boxes(names, boxes, [list(map(piece, run)) for run in loose], "Not placed yet", pips).draw(canvas, range(end))


def story_legend(snapshot: Snapshot[P, Q]) -> str:
    story = snapshot.insight.arrangement if snapshot.insight else None
    if story is None or not story.places or not snapshot.match.board.lies or snapshot.match.ending:
        return ""
    if story.needed == 1:
        return "no lies are left: who is placed is certain"
    full = "●" * story.needed
    doubted = [item for item in snapshot.insight.doubt.items if item in story.hold] if snapshot.insight else []
    if not snapshot.shows_holds:
        return "→ may be elsewhere" if doubted else ""
    if not doubted:
        return f"{full} held  {full[1:]}○ needs one more answer"
    if all(story.hold[item] == story.needed for item in doubted):
        return "→ held one by one, but could move together"
    return f"{full} held  → could be elsewhere"


def draw_notes(canvas: Canvas, snapshot: Snapshot[P, Q], pointed: Focus[Q]) -> None:
    match, names = snapshot.match, snapshot.game.item_names()
    notes, judged = match.notes, snapshot.game.contradicted(snapshot.position, snapshot.match.notes.groups)
    false = [number for number, contradicted in judged.items() if contradicted]
    at_odds = _named_in(snapshot, (number for number in false if number not in notes.supposed))

    def piece(item: int) -> Piece:
        lit = item in pointed.items
        return Piece(item, None, "▸" if lit else "✗" if item in at_odds else " ", lit)

    count = max(_box_count(snapshot, len(notes.groups), True), (pointed.place or 0) + 1)
    members = [*notes.groups, *[()] * (count - len(notes.groups))]
    boxes = [
        Box(_title(snapshot, i), list(map(piece, group)), i == pointed.place, Place(i))
        for i, group in enumerate(members)
    ]
    loose = [[piece(item)] for item in range(len(names)) if notes.group_of(item) is None]
    if verdict := notes_verdict(match):
        end = canvas.footnote(verdict, f"bold {LIE}" if len(false) > match.board.lies else "bold" if false else SAME)
    else:
        end = canvas.height
    Boxes(names, boxes, loose, "Not in your notes", 0, Place(None)).draw(canvas, range(min(end, canvas.height - 2)))


def draw_grouping(
    canvas: Canvas, rows: range, snapshot: Snapshot[P, Q], grouping: Partition, other: Partition | None
) -> None:
    """The items that are elsewhere in the other grouping stand out."""
    moved = {item for movers, _ in moves(other, grouping) for item in movers} if other else set()
    last_box = snapshot.last_box or box_of_each(snapshot.match.notes.groups)
    boxes = [
        Box(_title(snapshot, i), [Piece(item, None, "→" if item in moved else " ", item in moved) for item in group])
        for i, group in enumerate(boxed(groups(grouping), last_box, max(grouping) + 1))
    ]
    Boxes(snapshot.game.item_names(), boxes).draw(canvas, rows)


def draw_survivors(canvas: Canvas, snapshot: Snapshot[P, Q], pointed: Focus[Q]) -> None:
    """One survivor in boxes, above the list of them."""
    if (seen := snapshot.insight) is None:
        return
    shown = cast("Sequence[tuple[Partition, tuple[int, ...]]]", seen.shown)
    index, listed = pointed.survivor % len(shown), min(len(shown), max(canvas.height // 3, 1))
    top, (grouping, lies) = canvas.height - listed, shown[index]
    x = canvas.put(1, 0, f"{index + 1} of {len(shown) if seen.count == len(shown) else 'many'}: ", "bold")
    fits = f"fits {if_lies(lies)}" if lies else "fits every answer"
    canvas.put(x, 0, shortened(fits, max(canvas.width - x - 1, 1)))
    draw_grouping(canvas, range(1, top), snapshot, grouping, shown[0][0])
    first = min(max(index - listed // 2, 0), len(shown) - listed)
    for y, number in enumerate(range(first, first + listed), top):
        (one, its_lies), here = shown[number], number == index
        text = f"{'▸' if here else ' '} {lettered(one).replace(' | ', '|').replace(' ', '').replace('|', ' | ')}"
        canvas.put(0, y, set_cell_size(text, canvas.width), f"bold {GOLD}" if here else "", Survivor(number))
        blame = answers_named(its_lies) if 0 < len(its_lies) < 3 else counted(len(its_lies), "answer")
        if cell_len(text) + len(blame) + 9 < canvas.width:
            canvas.put_right(canvas.width - 1, y, f"{blame} false" if its_lies else "no lie", QUIET)


def survivors_legend(snapshot: Snapshot[P, Q]) -> str:
    seen = snapshot.insight
    return "← → browse  = copy to notes" if seen and seen.count == len(seen.shown) else "too many to list: the best two"
