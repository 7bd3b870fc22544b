"""A page that is read, or that holds a written exercise: its keys, its text and its prompt."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor import course
from rucc_tui.tutor.course import glossary
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.sums import LONGEST_SUM
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import think
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET, SAME
from rucc_tui.ui.course.desk import Desk, Sheet, onward
from rucc_tui.ui.course.glossary import definition
from rucc_tui.ui.course.prose import Passage, line, passages


@dataclass(frozen=True)
class Option:
    """A choice that was clicked."""

    sign: str


def _said(message: str, style: str, lead: str) -> list[Passage]:
    """A verdict. Its first paragraph stands out, and a board may follow."""
    first, *rest = passages(message)
    return [first._replace(style=style, lead=lead), *rest]


class Worksheet(Desk):
    layout = "-reading"

    def __init__(self, sitting: Sitting, sheet: Sheet) -> None:
        self._sitting, self._sheet, self.page, self.attempt = sitting, sheet, sitting.page, sitting.attempt
        self.task = self.attempt.task if self.attempt and isinstance(self.attempt.task, Written) else None
        self._typed = self._problem = ""
        self._cursor = 0  # the choice pointed at, from 1
        self._is_refuted = False  # a wrong proof gives way to the board that refutes it, until the next key

    @property
    def is_finished(self) -> bool:
        return self.attempt is None or self.attempt.solved or self.attempt.revealed

    @property
    def _is_choosing(self) -> bool:
        return self.task is not None and self.task.is_a_choice and not self.is_finished

    @property
    def takes_letters(self) -> bool:
        return not (self.is_finished or self._is_choosing)

    def keys(self) -> Sequence[Key]:
        if self.attempt is None or self._sitting.is_a_test:
            return ()
        return Key("slash", "solution" if self.attempt.hinted else "hint"), Key("ctrl+r", "fresh")

    async def click(self, click: Picked) -> None:
        if isinstance(click.target, Option):
            await self.press("", click.target.sign)

    async def paste(self, text: str) -> None:
        if self.takes_letters:
            self._problem, self._is_refuted = "", False
            self._add(text)
        elif self._is_choosing and self.task and text in dict(self.task.options):
            self._problem, self._cursor = "", int(text)
        elif self._is_choosing:
            self._problem = "There is nowhere to paste text here. Press the number of your choice."

    async def press(self, key: str, char: str | None) -> None:
        if key in ("up", "down") and not self._is_choosing:
            self._sheet.page.scroll_by(1 if key == "down" else -1)
            return
        was_refuted, self._is_refuted, self._problem = self._is_refuted, False, ""
        if self.is_finished or self.attempt is None or (was_refuted and key == "enter"):
            return
        try:
            if char == "/" and not self._typed and self.attempt.hinted:
                self._sitting.reveal()
            elif char == "/" and not self._typed:
                self._sitting.hint()
            elif reply := self._choose(key, char) if self._is_choosing else self._type(key, char):
                await self._send(reply)
        except GameError as error:
            self._problem = str(error)

    async def _send(self, reply: str) -> None:
        assert self.task
        verdict = await think(partial(self._sitting.reply, reply))
        self._typed, self.wants_next_page = "", self._sitting.is_a_test
        self._is_refuted = verdict.right is False and self.task.fills_the_page and self.takes_letters

    def _add(self, text: str) -> None:
        self._typed = (self._typed + text).lstrip()[: LONGEST_SUM + 1]  # one over is refused, and so not cut short

    def _type(self, key: str, char: str | None) -> str:
        if key in ("backspace", "ctrl+u"):
            self._typed = self._typed[:-1] if key == "backspace" else ""
        elif char:
            self._add(char)
        elif key == "enter" and not self._typed:
            raise GameError("Type your answer first, or press → to skip this page.")
        return self._typed.strip() if key == "enter" else ""

    def _choose(self, key: str, char: str | None) -> str:
        assert self.task
        count = len(self.task.options)
        if key in ("up", "down"):
            self._cursor = self._cursor % count + 1 if key == "down" else max(self._cursor - 1, 0) or count
        elif char and char in "123456789":
            self._cursor = int(char) if int(char) <= count else 0
            return char
        return str(self._cursor) if key == "enter" and self._cursor else ""

    @property
    def _shows_only_the_outcome(self) -> bool:
        return self.task is not None and self.task.fills_the_page and (self.is_finished or self._is_refuted)

    def draw(self) -> None:
        page, attempt, shown = self._sheet.page, self.attempt, self.text()
        has_news = attempt is not None and bool(self.is_finished or self._problem or attempt.verdict or attempt.hinted)
        page.set_title(self.page.heading)
        page.show(shown, from_the_end=has_news and not self._shows_only_the_outcome)
        self._sheet.prompt.show(self.prompt())
        self._draw_aside(glossary.used_in(" ".join(piece.block.text for piece in shown)))

    def _draw_aside(self, terms: Sequence[glossary.Term]) -> None:
        """This lesson's own words wait until the task is done, since a definition could give it away."""
        latest = course.LESSON_IDS.index(self.page.lesson) - (0 if self.is_finished else 1)
        shown = [piece for term in terms if term.order <= latest for piece in definition(term)]
        aside = self._sheet.aside
        aside.set_title("Words on this page")
        aside.show(shown)
        aside.set_class(not shown, "-empty")

    def text(self) -> list[Passage]:
        if self.task is None:
            return passages(self.page.text)
        if self._shows_only_the_outcome:
            return self._outcome(self.task) + passages(self.page.moral if self.is_finished else "")
        problem = passages(self.task.problem, lead="▸ ")
        if self.task.fills_the_page:
            problem = [piece._replace(tight=True, lead=piece.lead or "  ") for piece in problem]
        shown = [*passages(self.page.text), *problem]
        shown += [*self._options(self.task), *self._outcome(self.task)]
        if self.page.key in self._sitting.ticks and self.page.moral and not self.is_finished:
            return [*shown, line("When you solved this before, it showed:", QUIET, ""), *passages(self.page.moral)]
        return shown + passages(self.page.moral if self.is_finished else "")

    def _options(self, task: Written) -> Sequence[Passage]:
        shown, picked = [], task.picked(self._typed)
        for place, (sign, option) in enumerate(task.options, 1):
            mark, style = " ", ""
            if task.is_a_choice and self.is_finished:
                mark, style = ("✓", f"bold {SAME}") if sign == task.reply else (" ", QUIET)
            elif place == self._cursor:
                mark, style = "▸", f"bold {GOLD}"
            elif sign in picked:
                mark, style = str(picked.index(sign) + 1), GOLD
            opens_a_list = sign in ("1", "a")
            shown.append(line(option, style, f"{mark} {sign}. ", Option(sign), tight=not opens_a_list))
        return shown

    def _outcome(self, task: Written) -> list[Passage]:
        assert self.attempt
        verdict, noted = self.attempt.verdict, self._sitting.noted()
        if self.attempt.solved and verdict:
            return [*_said(verdict.message, f"bold {SAME}", "✓ "), *passages(task.solution)]
        if self.attempt.revealed:
            missed = _said(verdict.message, LIE, "✗ ") if verdict and noted else []
            return [*missed, line(task.announcement, f"bold {GOLD}"), *passages(task.solution)]
        if self._problem:
            return [line(self._problem, LIE, "✗ ")]
        if self._is_refuted and verdict:
            return _said(verdict.message, LIE, "✗ ")
        if task.fills_the_page and self.takes_letters:  # there is room for one line at most
            return [line(task.hint, GOLD, "Hint: ", tight=True)] if self.attempt.hinted and not self._typed else []
        shown = _said(verdict.message, LIE, "✗ ") if verdict else []
        if self.attempt.hinted and not (verdict and task.hint in verdict.message):
            shown.append(line(task.hint, GOLD, "Hint: "))
        return [line(f"{noted}. You may change it until you hand in.", QUIET, "Your answer: ")] if noted else shown

    def prompt(self) -> Prompt:
        if self.task is None or (self.is_finished and self._sitting.is_a_test):
            return Prompt("Read on.", buttons=(Key("enter", "next"),))
        if self.is_finished:
            return onward(self._sitting)
        if self._is_refuted:
            return Prompt("The tick needs a fresh one.", buttons=(Key("ctrl+r", "fresh"), Key("enter", "try again")))
        advice = self.task.how_to_reply
        if self._sitting.needs_fresh_numbers:
            advice = "try again, or ^r: the tick needs a fresh one"
        elif self.task.fills_the_page and (noted := self._sitting.noted()):
            advice = f"you gave {noted}, and may change it"
        if self._is_choosing:
            return Prompt("Your choice:", advice=advice)
        return Prompt("Your answer:", self._typed, advice, (Key("enter", "send"),))
