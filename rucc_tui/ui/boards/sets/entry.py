"""Asking about one set of items, or two."""

from contextlib import suppress
from dataclasses import replace

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.boards.groupings.entries import ItemEntry
from rucc_tui.ui.boards.view import Focus


class SetEntry(ItemEntry[SetPosition, SetQuestion]):
    """`picked` is the set being built."""

    own_keys = (("letters", "add or drop items (or click them)"), ("space  enter", "start the second set; send"))
    _first: tuple[int, ...] = ()  # of two sets, once it is complete
    _sent: tuple[tuple[int, ...], tuple[int, ...]] = ((), ())

    def pick(self, item: int) -> str:
        self._first = tuple(other for other in self._first if other != item)
        self.picked = [other for other in self.picked if other != item] if item in self.picked else [*self.picked, item]
        return ""

    def drop_picks(self) -> None:
        self.picked, self._first = [], ()

    def press(self, key: str, char: str | None) -> str | None:
        if char in (" ", "|") and self.picked:
            if self.snapshot.position.oracle.sets == 2 and not self._first:
                self._first, self.picked = tuple(self.picked), []
        elif key == "backspace" and self._typed():
            self.picked, self._first = (self.picked[:-1], self._first) if self.picked else (list(self._first), ())
        elif key == "enter":
            text, self._sent = self._typed(), (self._first, tuple(self.picked))
            self.drop_picks()
            return text or ("submit" if self.match.draft else "")
        else:
            return super().press(key, char)
        return ""

    def paste(self, text: str) -> str:
        *first, last = self.snapshot.parse(text)
        self._first, self.picked = first[0] if first else (), list(last)
        return ""

    def refused(self, text: str) -> None:
        if not self._typed() and not text.startswith(("submit", "note")):
            self._first, self.picked = self._sent[0], list(self._sent[1])

    def _typed(self) -> str:
        sets = [self._first, self.picked] if self._first else [self.picked]
        return " | ".join(" ".join(map(letter, chosen)) for chosen in sets)

    def prompt(self) -> Prompt:
        buttons = [Key("space", "second set")] if self.snapshot.position.oracle.sets == 2 else []
        send = "ask" if not self.match.board.rounds else "add" if self._typed() else "submit"
        return Prompt("These:", self._typed(), "press their letters", [*buttons, Key("enter", send)])

    def caption(self) -> str:
        question = self.pointed().question
        return self.snapshot.notation.sentence(question) if question else super().caption()

    def pointed(self) -> Focus[SetQuestion]:
        pointed = replace(super().pointed(), items=frozenset((*self._first, *self.picked)))
        with suppress(IllegalMove):
            return replace(pointed, question=self.snapshot.parse(self._typed()))
        return pointed
