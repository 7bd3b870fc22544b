"""The final test: for each bound, whether the student can compute it, use it, and say why it holds."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.final_tests import SavedMark, SavedReply, SavedTest
from rucc_tui.play.setup.settings import fresh_seed
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor import course
from rucc_tui.tutor.course.attempt import fingerprint
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.pages import LessonPage, page_of, pages
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.task import Feedback, drawn

SIGNS = {True: "✓", False: "✗", None: "?"}
SKILLS = ("compute", "use", "why")
BOUNDS = {
    "Volume bound": ("more-lies/volume-two-lies", "more-lies/most-numbers", "more-lies/build-volume"),
    "RS": ("rs/worst-case-of-rs", "rs/items-afforded", "rs/build-trees"),
    "Robust RS": ("robust-rs/robust-rs", "robust-rs/lies-afforded", "robust-rs/build-votes"),
    "Theorem 1": ("theorem-1/theorem-1", "theorem-1/lies-ruled-out", "theorem-1/build-theorem-1"),
    "Random order": ("random-order/exact-mean", "random-order/items-on-average", "random-order/build-mean"),
    "One round": ("rounds/plan-with-lies", "rounds/lies-in-a-plan", "rounds/build-plan"),
    "Coding bound": ("codes/with-a-fraction", "codes/long-plans", "codes/build-coding"),
    "Clique bound": (
        "narrowing-the-gap/clique",
        "narrowing-the-gap/best-lower-bound",
        "narrowing-the-gap/build-clique",
    ),
}
QUESTIONS = len(BOUNDS) * len(SKILLS)

# Version 0.2 kept a reply without its question. These pages still draw the same numbers from a seed, so it is theirs.
UNCHANGED_SINCE_0_2 = {
    "more-lies/volume-two-lies",
    "more-lies/most-numbers",
    "rs/worst-case-of-rs",
    "rs/items-afforded",
    "robust-rs/robust-rs",
    "robust-rs/lies-afforded",
    "theorem-1/theorem-1",
    "rounds/plan-with-lies",
    "rounds/lies-in-a-plan",
    "narrowing-the-gap/clique",
}


class Mark(NamedTuple):
    bound: str
    skill: str
    right: bool | None  # None if version 0.2 left too little to tell
    page: LessonPage  # the lesson's own, to redo
    place: int  # in the test

    @property
    def where(self) -> str:
        outline = course.outline(self.page.lesson)
        return f"lesson {outline.number}, page {outline.headings.index(self.page.heading) + 1}: {self.page.heading}"


def _page(key: str) -> LessonPage:
    page = page_of(key)
    assert page is not None
    return page


def _page_to_redo(key: str) -> LessonPage:
    """The start of its lesson, if the course has dropped the page since the test was marked."""
    return page_of(key) or pages(course.find(key.partition("/")[0]))[0]


def _question(key: str, number: int) -> LessonPage:
    return replace(_page(key), heading=f"Question {number}", text="", moral="")


def _seed_for_a_retake(last: SavedTest | None) -> int:
    """One for which no proof has the false steps that it had last time."""
    asked = {mark.key: mark.fingerprint for mark in last.marks} if last else {}
    proofs = [_page(keys[SKILLS.index("why")]) for keys in BOUNDS.values()]
    seed = fresh_seed()
    while any(page.maker and fingerprint(drawn(page.maker, page.dice(seed))) == asked.get(page.key) for page in proofs):
        seed += 1
    return seed


def _as_it_was(mark: SavedMark, reply: SavedReply | None) -> LessonPage:
    """A page to read, for a marked question that today's course would not ask in the same way."""
    outcome = {True: "That was right.", False: "That was not right.", None: "Its mark was not kept."}[mark.right]
    text = [
        mark.question or f"{mark.bound}: {mark.skill}. The course has changed since, so the question cannot be shown.",
        f"Your answer: `{reply.text.replace('`', '')}`. {outcome}" if reply else "You left it blank.",
        mark.solution,
    ]
    lesson = _page_to_redo(mark.key).lesson
    return LessonPage(
        lesson, f"test/question-{mark.place + 1}", f"Question {mark.place + 1}", "\n\n".join(filter(None, text))
    )


def _test_to_open(record: CourseRecord, seed: int | None, afresh: bool) -> SavedTest:
    if begun := [test for test in record.tests() if test.replies and not test.score]:
        return max(begun, key=lambda test: (test.seed == seed, len(test.replies)))
    last = record.last_handed_in()
    if last and not afresh:
        return last
    return record.final_tests.blank(_seed_for_a_retake(last)) if seed is None else SavedTest(seed)


class Exam(Sitting):
    """Replies are saved and may be changed. It is marked once, when it is handed in, and the marks are stored."""

    is_a_test = True

    def __init__(self, record: CourseRecord, seed: int | None = None, afresh: bool = False) -> None:
        """Goes on with an unfinished test. Failing that it shows the last result, unless `afresh`."""
        self._open(record, _test_to_open(record, seed, afresh))

    def _open(self, record: CourseRecord, test: SavedTest) -> None:
        keys = Dice(test.seed).sample([key for keys in BOUNDS.values() for key in keys], QUESTIONS)
        super().__init__("Final test", [_question(key, i) for i, key in enumerate(keys, 1)], record, test.seed)
        self._unsaved: dict[str, SavedReply] = {}
        self._take(test)
        self.place = 0 if test.score else next(iter(self.left), 0)

    def _take(self, test: SavedTest) -> None:
        self._test, self.gives_help = test, bool(test.score)
        self.replies = self._replies_in(test)
        self.ticks = set(self.replies)
        if test.score:
            marks = sorted(test.marks, key=lambda mark: mark.place)
            self.pages = [self._marked_page(mark) for mark in marks]
            self.ticks = {page.key for page, mark in zip(self.pages, marks, strict=True) if mark.right}

    def _task(self, page: LessonPage) -> Written:
        attempt = self.attempt_at(page)
        assert attempt is not None
        assert isinstance(attempt.task, Written)
        return attempt.task

    def _replies_in(self, test: SavedTest) -> dict[str, str]:
        """Without those to questions that an update has changed."""
        replies = {}
        for page in self.pages:
            if reply := test.replies.get(page.key):
                is_from_0_2 = not reply.fingerprint and page.key in UNCHANGED_SINCE_0_2
                if is_from_0_2 or reply.fingerprint == fingerprint(self._task(page)):
                    replies[page.key] = reply.text
        return replies

    def _is_right(self, page: LessonPage, reply: str) -> bool:
        try:
            return bool(self._task(page).check(reply).right)
        except GameError:  # left blank
            return False

    def _marked_page(self, mark: SavedMark) -> LessonPage:
        """Today's page with its solution, but only if it asks the same and agrees with the stored mark."""
        if page := next((page for page in self.pages if page.key == mark.key), None):
            reply = self.replies.get(page.key, "")
            is_same = mark.question == self._task(page).prompt if mark.question else page.key in UNCHANGED_SINCE_0_2
            if is_same and self._is_right(page, reply) == mark.right and (attempt := self.attempt_at(page)):
                with suppress(GameError):  # left blank
                    attempt.reply(reply)
                attempt.revealed = True
                return replace(page, heading=f"Question {mark.place + 1}")
        return _as_it_was(mark, self._test.replies.get(mark.key))

    def _store(self, change: Callable[[SavedTest], SavedTest] = lambda test: test) -> SavedTest:
        """Adds this window's new replies to those of any other, and then makes the change."""

        def changed(test: SavedTest) -> SavedTest:
            return change(replace(test, replies=test.replies | self._unsaved))

        if (stored := self.record.final_tests.change(self._test, changed)) is None:
            return changed(self._test)
        self._unsaved = {}
        return stored

    @property
    def is_marked(self) -> bool:
        return self.gives_help

    def _missed(self, page: LessonPage) -> str:
        return ""

    def turn_to(self, place: int) -> None:
        self.place = min(max(place, 0), len(self.pages) - 1)
        for test in self.record.tests():  # another window may have answered this page
            if test.seed == self.seed and not (test.score or self.is_marked or self._unsaved):
                self._take(test)

    def reply(self, text: str) -> Feedback:
        task = self._working().task
        assert isinstance(task, Written)
        verdict = task.check(text)
        if self.is_marked:
            return verdict
        self._unsaved[self.page.key] = SavedReply(text, fingerprint(task))
        if (test := self._store()).score:
            raise GameError("Another window has handed this test in, so its answers cannot change.")
        self._take(test)
        return Feedback(None, f"Noted: {text}")

    def hint(self) -> str:
        self._require_marks()
        return super().hint()

    def reveal(self) -> str:
        self._require_marks()
        return self._working().task.reply

    def again(self) -> None:
        """A new test. The last result is shown until its first reply."""
        if not self.is_marked:
            raise GameError("The test keeps its numbers until you hand it in.")
        self._open(self.record, _test_to_open(self.record, None, afresh=True))

    def noted(self) -> str:
        return self.replies.get(self.page.key, "")

    def mark(self, page: LessonPage) -> str:
        if not self.is_marked:
            return "●" if page.key in self.ticks else "○"
        right = next(mark.right for mark in self._test.marks if self.pages[mark.place].key == page.key)
        return SIGNS[right]

    def _require_marks(self) -> None:
        if not self.is_marked:
            raise GameError("The test has no hints. You see the solutions when you hand it in.")

    @property
    def needs_fresh_numbers(self) -> bool:
        return False

    @property
    def left(self) -> list[int]:
        return [place for place, page in enumerate(self.pages) if page.key not in self.ticks]

    def hand_in(self) -> None:
        """What was answered wrongly goes into the practice set."""
        if self.is_marked:
            return
        was_marked_elsewhere = any(test.seed == self.seed and test.score for test in self.record.tests())
        self._take(self._store(self._marked))
        for page in self.pages:
            if page.key in self.replies and page.key not in self.ticks and not was_marked_elsewhere:
                self.record.miss(page.key, fingerprint(self._task(page)))

    def _marked(self, test: SavedTest) -> SavedTest:
        replies, marks = self._replies_in(test), []
        places = {page.key: place for place, page in enumerate(self.pages)}
        for bound, keys in BOUNDS.items():
            for skill, key in zip(SKILLS, keys, strict=True):
                page = self.pages[places[key]]
                task, right = self._task(page), self._is_right(page, replies.get(key, ""))
                solution = f"The answer is {task.shown_answer}.\n\n{task.solution}"
                marks.append(SavedMark(key, bound, skill, places[key], right, task.prompt, solution, fingerprint(task)))
        score = f"{sum(bool(mark.right) for mark in marks)} of {len(marks)}"
        return SavedTest(test.seed, {key: test.replies[key] for key in replies}, tuple(marks), score)

    def marks(self) -> list[Mark]:
        """As they were given. An older test may cover other bounds than today's."""
        marks = self._test.marks
        return [Mark(mark.bound, mark.skill, mark.right, _page_to_redo(mark.key), mark.place) for mark in marks]

    @property
    def standing(self) -> str:
        if self.is_marked:
            return f"{self._test.score} right."
        answered = f"{len(self.ticks)} of {counted(QUESTIONS, 'question')} answered."
        if changed := len(self._test.replies) - len(self.replies):
            return f"{answered} An update has changed {counted(changed, 'question')} that you had answered."
        return answered
