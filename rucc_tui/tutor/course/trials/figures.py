"""The two ways to act on an answer graph: move its items between groups, or draw more answers on it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import cast

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, Partition, from_groups, groups, lettered, together
from rucc_tui.play.games.game import Question
from rucc_tui.play.games.items import letter
from rucc_tui.play.setup.settings import Settings
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.notes import Notes
from rucc_tui.play.turns.typed import is_note, typed_move
from rucc_tui.tutor.course.examples import Answer, said
from rucc_tui.tutor.course.task import Feedback, Kind
from rucc_tui.tutor.course.trials import remarks
from rucc_tui.tutor.course.trials.trial import Trial, staged


def figure(board: RuccBoard, answers: Sequence[Answer], grouping: Partition | None = None) -> Match:
    """The grouping is kept as the player's notes."""
    notes = Notes().with_groups(groups(grouping) if grouping else ())
    return staged(Settings(board, call_it=True), answers).noted(notes)


def _read_out(match: Match) -> str:
    boxes = " | ".join(" ".join(map(letter, group)) for group in match.notes.groups if group)
    return f"{f'The groups: {boxes}. ' if boxes else ''}{remarks.answers_read_out(match)}".strip()


@dataclass(frozen=True)
class Arranging(Trial):
    """`judge` is given the student's grouping, which may have too few groups."""

    problem: str
    hint: str
    start: Match
    judge: Callable[[Partition], Feedback]
    solution: Partition

    kind = Kind.GROUPING
    allows_retries = True
    how_to_type = "Type all the groups, with a semicolon or a vertical bar between them."

    def moves_in(self, text: str) -> list[str]:
        """Line mode reads groups out as "A with B and E; C alone", so they may be typed that way too."""
        if "|" in text or text == "call":
            return super().moves_in(text)
        return [re.sub(r"(?i)\b(with|and|alone)\b|[,.]", " ", text).replace(";", " | ")]

    def moved(self, match: Match, text: str) -> tuple[Match, Feedback]:
        if is_note(match, text):
            match = typed_move(match, text)
            return match, Feedback(None, self.remark(match))
        match = match if text == "call" else typed_move(match, f"note: {text}")
        if missing := [letter(item) for item in range(match.board.n) if match.notes.group_of(item) is None]:
            raise IllegalMove(f"Place {listed(missing)} too.")
        return match, self.judge(from_groups(match.notes.groups))

    def remark(self, match: Match) -> str:
        judged = match.game.contradicted(match.position, match.notes.groups)
        false = [said(*remarks.rucc(match).answers[number - 1]) for number in judged if judged[number]]
        if false:
            return f"These groups contradict {counted(len(false), 'answer')}: {listed(false)}."
        return "These groups contradict no answer." if judged and match != self.start else ""

    def next_move(self, match: Match) -> str:
        return lettered(self.solution)

    def read_out(self, match: Match) -> str:
        return _read_out(match)


@dataclass(frozen=True)
class Sketching(Trial):
    """Each pair gets its true answer. `lacking` says what is still wrong, and the solution's length is the budget."""

    problem: str
    hint: str
    start: Match
    lacking: Callable[[Sequence[Answer]], str]
    solution: Sequence[Pair]
    praise: str
    only_different: bool = False
    shows_holds: bool = False
    waste: Callable[[Sequence[Answer]], str] = lambda _: ""  # why the budget can no longer do, if that is plain

    kind = Kind.DRAWING
    how_to_type = "Type one pair at a time, as in A B."

    @property
    def grouping(self) -> Partition:
        return from_groups(self.start.notes.groups)

    def moved(self, match: Match, text: str) -> tuple[Match, Feedback]:
        asked = cast(Pair, match.parse(text))
        if (same := together(self.grouping, asked)) and self.only_different:
            raise IllegalMove(f'{listed(map(letter, asked))} share a group. Draw only "different" answers.')
        match = match.with_round([(Question(asked), same)])
        answers = remarks.rucc(match).answers
        if not (lacking := self.lacking(answers)):
            return match, Feedback(True, self.praise)
        if not self._left(match):
            return match, Feedback(False, f"You have no answer left to draw. {self.waste(answers) or lacking}")
        return match, Feedback(None, self.remark(match))

    def is_lost(self, match: Match) -> bool:
        return not self._left(match) or bool(self.waste(remarks.rucc(match).answers))

    def _left(self, match: Match) -> int:
        return len(self.solution) + self.start.asked - match.asked

    def remark(self, match: Match) -> str:
        answers = remarks.rucc(match).answers
        if waste := self.waste(answers):
            return f"{waste} You have none to spare, so undo it."
        return f"{self.lacking(answers)} You have {counted(self._left(match), 'answer')} to draw."

    def next_move(self, match: Match) -> str:
        added = [asked for asked, _ in remarks.rucc(match).answers[self.start.asked :]]
        return match.notation.typed(Question(next(asked for asked in self.solution if asked not in added)))

    def read_out(self, match: Match) -> str:
        return _read_out(match)
