"""What users stored or shared with a release must keep its meaning. Add samples here, and never change one."""

import sqlite3
from contextlib import closing
from pathlib import Path
from random import Random

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.files import read_record
from rucc_tui.library.pack_check import check_pack
from rucc_tui.library.progress import Progress
from rucc_tui.play.game_id import from_id
from rucc_tui.tutor.course import LESSON_IDS
from rucc_tui.tutor.course.exam import Exam
from rucc_tui.tutor.course.sitting import LessonSitting, PracticeSitting

SAMPLES = Path(__file__).parent / "released"


def test_a_version_1_record():
    match = read_record(SAMPLES / "record-1.json")
    assert (match.asked, len(match.rounds), match.ending.won) == (8, 1, True)


def test_a_version_1_pack():
    pack, problems = check_pack(SAMPLES / "pack-1.toml", LESSON_IDS)
    assert ([level.key for level in pack.levels], problems) == (
        ["class-7b/teams", "class-7b/be-the-liar", "class-7b/who-fibbed"],
        [],
    )


def test_a_version_1_database(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.db")) as db:
        db.executescript((SAMPLES / "progress-1.sql").read_text(encoding="utf-8"))
    progress = Progress()
    assert progress.best()["first-steps/odd-socks"].stars == 3
    assert (progress.lessons_done(), progress.setting("theme")) == ({"rs"}, "light")
    match, _ = progress.open(progress.unfinished().id)
    assert (match.settings.story.title, match.asked, match.assisted) == ("Heavy chips", 1, True)


def test_version_1_game_ids():
    def secret(text):
        settings = from_id(text)
        return settings.board.responders()[settings.opponent](settings.board, Random(settings.seed)).secret

    assert (secret("v1-r7k3l1-random-11"), secret("v1-u1000l1-honest-5")) == ((0, 1, 2, 1, 1, 1, 2), 638)
    assert from_id("v1-r6h40l1-random-2").board.k == 3
    assert from_id("v1-puzzle-7").puzzle.answers[-2:] == (((2, 4), True), ((1, 2), False))


def test_a_version_1_record_with_notes_and_a_levels_own_words():
    match = read_record(SAMPLES / "record-1-notes.json")
    assert (match.notes.groups, match.notes.supposed) == (((0,), (1, 2)), (2,))
    assert (match.settings.story.group_noun, match.settings.story.opponent_name) == ("house", "the Postman")


def test_version_2_game_ids():
    last_answers = {
        "v2-deduce-hard-7": (((4, 7), False), ((5, 6), False), ((6, 7), False)),
        "v2-finish-medium-7": ((((7, 8),), False), (((6, 8),), False), (((5, 6),), True)),
        "v2-is-it-settled-hard-7": (((0, 4), False), ((0, 6), False), ((3, 5), False)),
        "v2-daily-20261221-medium": (((1, 2), False), ((1, 2), False), ((2, 4), True)),
    }
    assert {text: from_id(text).puzzle.answers[-3:] for text in last_answers} == last_answers


def test_a_version_1_record_that_starts_from_a_position():
    match = read_record(SAMPLES / "record-1-opening.json")
    assert (match.given, match.asked, match.ending.won) == (6, 3, True)


def test_a_version_1_record_with_a_player():
    assert read_record(SAMPLES / "record-1-player.json").player == "Zoë"


def test_version_1_of_the_course_record(home):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.db")) as db:
        db.executescript((SAMPLES / "course-1.sql").read_text(encoding="utf-8"))
    record = CourseRecord(Progress())
    lesson = LessonSitting("rs", record)
    assert (lesson.page.heading, lesson.left[0]) == ("Beat RS, if you can", 1)
    assert [page.key for page in PracticeSitting(record).pages] == ["rs/worst-case-of-rs"]
    exam = Exam(record)
    assert exam.standing == f"{record.exam()['score']} right." == "2 of 18 right."
