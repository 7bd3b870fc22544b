"""One lesson, or the practice set, and what to do after it."""

from functools import partial

from textual.content import Content

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.profile import Profile
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor import course
from rucc_tui.tutor.course.sitting import LessonSitting, PracticeSitting, Sitting, due
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.cards import card, level_card, stars
from rucc_tui.ui.base.menu import Choice
from rucc_tui.ui.base.themes import ACCENT, GOLD, SAME
from rucc_tui.ui.boards.board import draw_preview
from rucc_tui.ui.course.exam import ExamScreen
from rucc_tui.ui.course.sitting import SittingScreen


def _tasks_left(screen: SittingScreen) -> Choice:
    left = screen.sitting.left
    about = partial(card, "Not done yet", screen.sitting.standing)
    return Choice(Content(f"Go back: {counted(len(left), 'task')} left"), about, partial(screen.visit, left[0]))


class LessonScreen(SittingScreen):
    closing = "Play, or go on"

    def __init__(self, profile: Profile, lesson_id: str, page: str = "") -> None:
        super().__init__(profile)
        self.outline, self._page = course.outline(lesson_id), page

    def on_mount(self) -> None:
        self.title_bar.show(self.outline.title, "", f"Lesson {self.outline.number}")

    def sit(self) -> Sitting:
        return LessonSitting(self.outline.id, CourseRecord(self.profile.progress), key=self._page)

    def choices(self) -> list[Choice]:
        choices = [_tasks_left(self)] if self.sitting.left else []
        if self.outline.id in course.done(self.sitting.record):
            choices.insert(0, Choice(Content.styled("✓ Lesson done", f"bold {SAME}")))
        choices.append(self._next())
        best, levels = self.profile.progress.best(), course.levels(self.outline.id, self.profile.shelf)
        if levels:
            choices += [Choice(Content("")), Choice(Content.styled("Levels for this lesson", f"bold {ACCENT}"))]
        for level in levels:
            won = best.get(level.key)
            label = Content.assemble((stars((won.stars or 0) if won else 0), GOLD), f"  {level.story.title}")
            play = partial(self.go, routes.Start(level.settings))
            choices.append(
                Choice(label, partial(level_card, level, self.profile.progress), play, partial(draw_preview, level))
            )
        return choices

    def _next(self) -> Choice:
        if (following_id := course.following(self.outline.id)) is None:
            about = partial(card, "Final test", course.ABOUT_THE_EXAM)
            return Choice(Content("Next: Final test"), about, lambda: self.app.switch_screen(ExamScreen(self.profile)))
        following = course.outline(following_id)
        return Choice(
            Content(f"Next: {following.title}"),
            partial(card, following.title, following.about, f"Lesson {following.number}"),
            lambda: self.app.switch_screen(LessonScreen(self.profile, following.id)),
        )


class PracticeScreen(SittingScreen):
    closing = "How it went"

    def on_mount(self) -> None:
        self.title_bar.show("Practice set", "", "what you once missed, to see that it stuck")

    def sit(self) -> Sitting:
        return PracticeSitting(CourseRecord(self.profile.progress))

    def choices(self) -> list[Choice]:
        waiting = len(due(self.sitting.record))
        about = partial(card, "Practice set", f"{self.sitting.standing}\n\n{counted(waiting, 'task')} will come back.")
        choices = [_tasks_left(self)] if self.sitting.left else []
        if waiting:
            choices.append(
                Choice(Content("Another set"), about, lambda: self.app.switch_screen(PracticeScreen(self.profile)))
            )
        return [*choices, Choice(Content("Finish"), about, self.action_back)]


def screen_for(profile: Profile, name: str, page: str = "") -> SittingScreen:
    if name == course.EXAM:
        return ExamScreen(profile)
    return PracticeScreen(profile) if name == course.PRACTICE else LessonScreen(profile, name, page)
