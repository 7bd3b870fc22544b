"""Every term and symbol of the course. Typing narrows the list."""

from collections.abc import Sequence

from textual import events
from textual.app import ComposeResult

from rucc_tui.play.text.sentences import clean, counted, quoted
from rucc_tui.tutor.course import glossary
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import BACK, HELP, Page
from rucc_tui.ui.base.prompt import Prompt, PromptLine
from rucc_tui.ui.base.themes import ACCENT, QUIET
from rucc_tui.ui.course.prose import Passage, Prose, line

_LONGEST_SEARCH = 40


def definition(term: glossary.Term) -> list[Passage]:
    heading = term.title + (f" · lesson {term.lesson}" if term.lesson else "")
    return [line(heading, f"bold {ACCENT}"), line(term.meaning, lead="  ", tight=True)]


class GlossaryScreen(Page):
    CSS_PATH = "course.tcss"

    def __init__(self, search: str = "") -> None:
        super().__init__()
        self._search = search

    def body(self) -> ComposeResult:
        yield PromptLine()
        yield Prose(columns=True)

    def keys(self) -> Sequence[Key]:
        return Key("up", "up"), Key("down", "down"), Key("ctrl+u", "clear"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = "Every term and symbol of the course, with the lesson that explains it."
        return text, [("letters", "search"), ("^u", "clear the search"), ("↑ ↓ pgup pgdn", "scroll")]

    def on_mount(self) -> None:
        self._show()

    def on_key(self, event: events.Key) -> None:
        prose = self.query_one(Prose)
        rows = prose.content_size.height - 1
        if scrolled := {"up": -1, "down": 1, "pageup": -rows, "pagedown": rows}.get(event.key):
            prose.scroll_by(scrolled)
        elif event.key == "f2":
            self.action_back()
        elif event.key in ("backspace", "ctrl+u"):
            self._look_for(self._search[:-1] if event.key == "backspace" else "")
        elif event.is_printable and event.character not in (None, "?"):
            self._look_for(f"{self._search}{event.character}")
        else:
            return
        event.stop()
        event.prevent_default()

    def on_paste(self, event: events.Paste) -> None:
        self._look_for(self._search + clean(event.text[:_LONGEST_SEARCH]))

    def _look_for(self, words: str) -> None:
        self._search = words[:_LONGEST_SEARCH]
        self._show()

    def _show(self) -> None:
        terms = glossary.search(self._search)
        self.title_bar.show("Glossary", "", counted(len(terms), "term"))
        self.query_one(PromptLine).show(Prompt("Find:", self._search, "type a word or a symbol"))
        nothing = [line(f"Nothing matches {quoted(self._search)}.", QUIET)]
        self.query_one(Prose).show([piece for term in terms for piece in definition(term)] or nothing)
