"""The final test, and its report."""

from collections.abc import Sequence
from functools import partial

from textual.content import Content

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.profile import Profile
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor.course import ABOUT_THE_EXAM
from rucc_tui.tutor.course.exam import SIGNS, Exam, Mark
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.menu import Choice
from rucc_tui.ui.base.page import think
from rucc_tui.ui.base.themes import ACCENT, LIE, QUIET, SAME
from rucc_tui.ui.course.sitting import SittingScreen

_STYLES = {True: SAME, False: f"bold {LIE}", None: QUIET}


class ExamScreen(SittingScreen):
    closing = "Result"
    sitting: Exam

    def __init__(self, profile: Profile, afresh: bool = False) -> None:
        super().__init__(profile)
        self._afresh = afresh

    def on_mount(self) -> None:
        self.title_bar.show("Final test", "", "marked when you hand it in")

    def sit(self) -> Exam:
        return Exam(CourseRecord(self.profile.progress), afresh=self._afresh)

    @property
    def first_place(self) -> int:
        return len(self.sitting.pages) if self.sitting.is_marked or not self.sitting.left else self.sitting.place

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = f"{ABOUT_THE_EXAM}\n\nA number may be typed as a sum: 2^8, 3*13+2, C(6,2). Your answers are saved."
        return text, [("← →", "turn the pages"), ("end", "go to the last page, to hand in or see the result")]

    def choices(self) -> list[Choice]:
        exam = self.sitting
        if not exam.is_marked:
            about = partial(card, "Hand in?", f"{exam.standing} After this you see the marks and the solutions.")
            hand_in = Choice(Content("Hand in"), about, lambda: self.begin(self._hand_in, "handing in"))
            if not exam.left:
                return [hand_in]
            label = Content(f"Go back: {counted(len(exam.left), 'question')} left")
            return [Choice(label, about, partial(self.visit, exam.left[0])), hand_in]
        self.title_bar.show("Final test", "", exam.standing.rstrip("."))
        missed = [mark for mark in exam.marks() if not mark.right]
        choices = [Choice(Content("See the solutions"), self._report, partial(self.visit, 0))]
        again = Choice(
            Content("Take a new test"), self._report, lambda: self.app.switch_screen(ExamScreen(self.profile, True))
        )
        choices += (
            [again, Choice(Content("")), Choice(Content.styled("To redo", f"bold {ACCENT}"))] if missed else [again]
        )
        for mark in missed:
            redo = partial(self.go, routes.Learn(mark.page.lesson, mark.page.key))
            choices.append(Choice(Content(f"{mark.bound}: {mark.skill}"), partial(self._report, mark), redo))
        return choices

    async def _hand_in(self) -> None:
        await think(self.sitting.hand_in)
        self.visit(len(self.sitting.pages))

    def _report(self, chosen: Mark | None = None) -> Content:
        right = {(mark.bound, mark.skill): mark.right for mark in self.sitting.marks()}
        bounds, skills = dict.fromkeys(bound for bound, _ in right), dict.fromkeys(skill for _, skill in right)
        width = max(map(len, bounds)) + 1
        lines = [Content.styled(self.sitting.standing, f"bold {ACCENT}"), Content("")]
        lines.append(Content.styled(" " * width + "".join(skill.center(9) for skill in skills).rstrip(), QUIET))
        for bound in bounds:
            marks = (right[bound, skill] for skill in skills)
            signs = ((SIGNS[mark].center(9), _STYLES[mark]) for mark in marks)
            lines.append(Content.assemble(bound.ljust(width), *signs).rstrip())
        if None in right.values():
            lines += [Content(""), Content.styled("? An earlier version did not keep this mark.", QUIET)]
        if chosen:
            lines += [Content(""), Content(f"That was question {chosen.place + 1}. Enter opens {chosen.where}.")]
        return Content("\n").join(lines)
