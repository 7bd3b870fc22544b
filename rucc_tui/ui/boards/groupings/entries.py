"""Picking items by their letters, and keeping notes about them."""

from collections.abc import Hashable, Sequence
from typing import cast

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.partition import Partition, groups
from rucc_tui.play.games.items import letter
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.text.sentences import MOST_LISTED, abridged, answers_named, capitalised, listed, quoted, shortened
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.entries import MARK_KEYS, Entry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import MAIN, NOTES, SURVIVORS, Focus, Item, Place, Survivor

NOTE_KEYS = (
    ("letter, digit", "notes: put it in that box, or take it out with 0 (or click both; < > for more boxes)"),
    MARK_KEYS,
)
_OPEN_KEYS = (("← →  =", "browse what is still possible; copy the board to your notes"),)


class ItemEntry(Entry[P, Q]):
    """What every entry on a board of items can do. Subclasses say what a pick leads to."""

    own_keys: Sequence[tuple[str, str]] = ()

    def __init__(self, snapshot: Snapshot[P, Q]) -> None:
        super().__init__(snapshot)
        self.guide = [*self.own_keys, *NOTE_KEYS, *(_OPEN_KEYS if self.match.shows_meaning else ())]
        self.picked: list[int] = []
        self._survivor: int | None = None

    def pick(self, item: int) -> str:
        self.picked = [] if self.picked == [item] else [item]
        return ""

    def drop_picks(self) -> None:
        self.picked = []

    def press(self, key: str, char: str | None) -> str | None:
        if char and char.isascii() and char.isalpha():
            item = ord(char.upper()) - ord("A")
            if item >= self.match.board.n:
                raise IllegalMove(f"The items are A to {letter(self.match.board.n - 1)}. Press esc or ^x to leave.")
            return self._picking(item)
        if self.picked and char and char in "0123456789":
            return self.put(None if char == "0" else int(char) - 1)
        if self.picked and char in ("<", ">"):
            return self._shifted(1 if char == ">" else -1)
        if self.picked and key == "backspace":
            self.drop_picks()
            return ""
        if (mark := self.marking(key, char)) is not None:
            return mark
        if key.removeprefix("shift+") in ("left", "right") and self.snapshot.insight:
            by = 1 if key.endswith("right") else -1
            return self._browse(0 if self._survivor is None else self._survivor + by)
        return self._copied() if char == "=" else None

    def click(self, target: Hashable, secondary: bool) -> str | None:
        match target:
            case Item(item):
                return self._picking(item)
            case Place(number) if self.picked:
                return self.put(number)
            case Survivor(index) if self.snapshot.insight:
                return self._browse(index)
        return super().click(target, secondary)

    def _picking(self, item: int) -> str:
        if self._survivor is not None:
            self.wanted_view = MAIN
        self._answer = self._survivor = None
        return self.pick(item)

    def _browse(self, index: int) -> str:
        self._survivor, self.wanted_view = index, SURVIVORS
        return ""

    def put(self, box: int | None) -> str:
        """The picked items go into this box of the notes."""
        notes = self.match.notes
        for item in self.picked:
            notes = notes.moving(item, box)
        self.drop_picks()
        return self._noting(notes.groups)

    def _shifted(self, by: int) -> str:
        picked, now = self.picked, self.match.notes.group_of(self.picked[0])
        text = self.put((max(by, 0) - 1 if now is None else now + by) % self.match.most_groups)
        self.picked = picked
        return text

    def _copied(self) -> str | None:
        seen, puzzle = self.snapshot.insight, self.match.puzzle
        if seen and self._survivor is not None:
            return self._noting(groups(cast(Partition, seen.shown[self._survivor % len(seen.shown)][0])))
        if seen and seen.arrangement:
            return self._noting(self.snapshot.boxes)
        if puzzle and puzzle.goal is Goal.IS_IT_SETTLED:  # its task names the best fit
            return self._noting(groups(cast(Partition, puzzle.verdict.best)))
        return None

    def _noting(self, boxes: Sequence[Sequence[int]]) -> str:
        self.wanted_view, self._survivor = NOTES, None
        return "note: " + " | ".join(", ".join(map(letter, box)) for box in boxes)

    def pointed(self) -> Focus[Q]:
        question = self.snapshot.question
        return Focus(frozenset(self.picked), question, answer=self.cursor, survivor=self._survivor or 0)

    def caption(self) -> str:
        seen, names = self.snapshot.insight, self.snapshot.game.item_names()
        if len(self.picked) != 1 or self.snapshot.clash or not (seen and (story := seen.arrangement)):
            return ""
        item = self.picked[0]
        hosts = [names[story.places[place][0]] for place in story.open_to(item, self.match.board.lies)]
        could = f"could still be with {abridged(hosts, MOST_LISTED, 'or')}" if hosts else ""
        if item not in story.hold:
            return f"{names[item]} has no place yet{f', and {could}' if could else ''}."
        holders = story.holders[item]
        held = f"is held by {answers_named(holders)}" if holders else ""
        return f"{names[item]} {listed(filter(None, [held or 'is placed', could]))}."


class ItemAnswerEntry(ItemEntry[P, Q]):
    own_keys = (("y or n", "answer yes or no"),)

    def press(self, key: str, char: str | None) -> str | None:
        if char and (word := {"y": "yes", "n": "no"}.get(char.lower())):
            self.drop_picks()
            return word
        return super().press(key, char)

    def prompt(self) -> Prompt:
        question = self.snapshot.question
        sentence = self.snapshot.notation.sentence(question) if question else ""
        return Prompt(sentence, buttons=(Key("y", "yes"), Key("n", "no")))


class BlameEntry(ItemEntry[P, Q]):
    """Naming the answer that is a lie."""

    own_keys = (("a number, enter", "name that answer as the lie"),)
    undo_key = "ctrl+z"
    _typed = ""

    def press(self, key: str, char: str | None) -> str | None:
        if not self.picked and char and char in "0123456789":
            self._typed = (self._typed + char)[-4:]
        elif not self.picked and key == "backspace":
            self._typed = self._typed[:-1]
        elif key == "enter":
            reply, self._typed = self._typed, ""
            return reply
        else:
            return super().press(key, char)
        return ""

    def paste(self, text: str) -> str:
        if not (text.isascii() and text.isdigit() and len(text) <= 4):
            raise IllegalMove(f"Give the number of an answer, not {quoted(text)}.")
        self._typed = text
        return ""

    def mark(self, number: int) -> str:
        notes = self.match.notes
        self._typed = "" if number in notes.supposed + notes.trusted else str(number)
        return super().mark(number)

    def prompt(self) -> Prompt:
        return Prompt("The lie is answer", self._typed, "type its number, or click it", [Key("enter", "send")])


class CallEntry(ItemEntry[P, Q]):
    """The notes are the call. Each letter goes straight into the current box, so that a grouping is quick to type."""

    own_keys = (("letters, space", "fill a box of your notes, and go on to the next"), ("enter", "send your notes"))

    def __init__(self, snapshot: Snapshot[P, Q]) -> None:
        super().__init__(snapshot)
        self._box, self.undo_key = 0, "ctrl+z"
        if not self.match.is_quiz:  # a puzzle opens on its picture of the answers
            self.wanted_view = NOTES
        self._wants_a_rival = self.match.puzzle is not None and self.match.puzzle.goal is Goal.IS_IT_SETTLED

    def pick(self, item: int) -> str:
        self.picked = [item]
        return self._noting(self.match.notes.moving(item, self._box).groups)

    def put(self, box: int | None) -> str:
        if box is not None and box < self.match.most_groups:
            self._box = box
        return super().put(box)

    def click(self, target: Hashable, secondary: bool) -> str | None:
        if isinstance(target, Item):  # a click only picks, as it does elsewhere
            return super().pick(target.item)
        return super().click(target, secondary)

    def press(self, key: str, char: str | None) -> str | None:
        match = self.match
        if self._wants_a_rival and (char == "!" or (char in ("y", "Y") and match.board.n < 25)):
            return "yes"
        if self._wants_a_rival and char in ("n", "N") and match.board.n < 14:
            raise IllegalMove("Then show it: put a rival in your notes, and press Enter.")
        if char == "|" or (char == " " and not self.cursor):
            self._box = (self._box + 1) % min(match.most_groups, len(match.notes.groups) + 1)
            self.drop_picks()
            return ""
        if key == "backspace":  # never undo: mending a note must not cost a move
            return self.put(None) if self.picked else ""
        return "call" if key == "enter" else super().press(key, char)

    def paste(self, text: str) -> str:
        self.drop_picks()
        return self._noting(self.snapshot.game.read_groups(text))

    def pointed(self) -> Focus[Q]:
        return Focus(frozenset(self.picked), answer=self.cursor, place=self._box)

    def prompt(self) -> Prompt:
        group = shortened(self.match.game.nouns.group.one, 10)
        buttons = [
            Key("space", "mark" if self.cursor else f"next {group}"),
            Key("enter", "send" if self.match.is_quiz else "call"),
        ]
        if self._wants_a_rival:
            return Prompt(
                "A rival:",
                buttons=[
                    Key("equals_sign", "copy it"),
                    *buttons,
                    Key("y" if self.match.board.n < 25 else "exclamation_mark", "yes, settled"),
                ],
            )
        return Prompt(f"{capitalised(group)} {self._box + 1}:", "", "type its letters", buttons)
