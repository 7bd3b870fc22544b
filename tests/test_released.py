"""What users stored or shared with a release must keep its meaning. Add samples here, and never change one."""

import json
import sqlite3
from contextlib import closing
from datetime import date
from pathlib import Path
from random import Random

import pytest

from rucc_tui import api
from rucc_tui.engine.rucc import atlas, ruthless
from rucc_tui.engine.rucc import coach as pair_coach
from rucc_tui.engine.rucc import solver as pair_solver
from rucc_tui.engine.ulam import coach as number_coach
from rucc_tui.engine.ulam import responders
from rucc_tui.engine.ulam import solver as number_solver
from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.files import read_record
from rucc_tui.library.pack_check import check_pack
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Progress
from rucc_tui.library.puzzle_history import Daily
from rucc_tui.play.sharing.game_id import from_id
from rucc_tui.tutor import course
from rucc_tui.tutor.course import LESSON_IDS, exam
from rucc_tui.tutor.course.exam import UNCHANGED_SINCE_0_2, Exam
from rucc_tui.tutor.course.sitting import LessonSitting, PracticeSitting
from tests.command import run

SAMPLES = Path(__file__).parent / "released"


def install(home, sample):
    home.mkdir()
    with closing(sqlite3.connect(home / "progress.db")) as db:
        db.executescript((SAMPLES / f"{sample}.sql").read_text(encoding="utf-8"))


def shown_by(release):
    """What that release itself read from the store that it wrote."""
    return json.loads((SAMPLES / f"store-{release}.json").read_text(encoding="utf-8"))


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
    install(home, "progress-1")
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
    install(home, "course-1")
    record = CourseRecord(Progress())
    lesson = LessonSitting("rs", record)
    assert (lesson.page.heading, lesson.left[0]) == ("Beat RS, if you can", 1)
    assert [page.key for page in PracticeSitting(record).pages] == ["rs/worst-case-of-rs"]
    assert Exam(record).standing == f"{record.last_score()} right." == "2 of 18 right."


@pytest.mark.parametrize("release", ["98378b2", "9560484"])
def test_a_store_keeps_its_games_and_stars(home, release):
    install(home, f"store-{release}")
    shown, notes = shown_by(release), []
    progress = Profile(notes.append).progress
    games = progress.games()
    assert [[g.level, g.title, g.questions, g.assisted, g.stars, g.score] for g in games] == shown["games"]
    assert {key: game.stars for key, game in progress.best().items()} == shown["stars"]
    assert {key: game.stars for key, game in progress.best(assisted=True).items()} == shown["assisted stars"]
    for game in games:
        match, _ = progress.open(game.id)
        assert (match.asked, bool(match.ending)) == (game.questions, game.stars is not None)
    assert progress.unfinished() == games[0]
    assert set(shown["lessons done"]) <= progress.lessons_done()
    assert (progress.unscored(), progress.setting("theme"), notes) == ([], "light", [])


def test_a_store_keeps_its_streak(home):
    install(home, "store-9560484")
    assert Daily(Progress().games(), date(2026, 12, 21)).streak == shown_by("9560484")["streak on 2026-12-21"]


# Lessons 1 to 14 of 9560484.
RELEASED_LESSONS = {
    "twenty-questions": "Twenty questions",
    "one-lie": "One lie",
    "more-lies": "More lies",
    "partitions": "Partitions",
    "rs": "The RS algorithm",
    "clustering": "Lies as clustering",
    "robust-rs": "Robust RS",
    "theorem-1": "Theorem 1",
    "random-order": "Random order",
    "rounds": "Rounds",
    "codes": "Codes and oracles",
    "narrowing-the-gap": "Narrowing the gap",
    "open-gap": "The open gap",
    "reading-the-paper": "Reading the paper",
}


def test_a_released_lesson_keeps_its_name_number_and_title():
    for number, (name, title) in enumerate(RELEASED_LESSONS.items(), 1):
        assert course.find(name) == course.find(str(number)) == course.find(title) == name


def test_a_store_keeps_its_ticks_misses_and_places(home):
    install(home, "store-9560484")
    shown, record = shown_by("9560484"), CourseRecord(Progress())
    sittings = [LessonSitting(lesson_id, record) for lesson_id in LESSON_IDS]
    assert {page.key for one in sittings for page in one.pages if one.mark(page) == "✓"} == set(shown["ticks"])
    assert [page.key for page in PracticeSitting(record).pages] == shown["misses"]
    assert course.done(record) == set(shown["lessons done"])
    opened = {name: LessonSitting(course.resumed(name, record), record).page.key for name in RELEASED_LESSONS}
    assert opened == shown["places"]
    assert run("learn 8 --json").events[0]["heading"] == "Find the hole"


def test_a_place_and_a_miss_on_a_page_that_has_left_the_course(home):
    record = CourseRecord(Progress())
    record.keep_place("narrowing-the-gap", "narrowing-the-gap/following-merges")
    record.miss("narrowing-the-gap/merging", "")
    assert (run("learn 12 --json").events[0]["heading"], record.misses()) == ("Where repeats are wasted", {})


def report():
    test = Exam(CourseRecord(Progress()))
    return test.standing, [[mark.bound, mark.skill, mark.right, mark.place + 1] for mark in test.marks()]


def test_a_store_keeps_its_marks_whatever_the_course_asks_today(home, monkeypatch):
    install(home, "store-9560484")
    shown = shown_by("9560484")
    monkeypatch.setattr(Exam, "_is_right", lambda *_: False)
    monkeypatch.setattr(exam, "UNCHANGED_SINCE_0_2", set())
    assert report() == (f"{shown['test']} right.", shown["marks"])
    CourseRecord(Progress()).tick("rs/why-linked")
    assert report() == (f"{shown['test']} right.", shown["marks"])


def test_marks_that_version_0_2_left_in_doubt_are_not_guessed(home):
    install(home, "store-9560484")
    Progress().remember("course 1 tick rs/why-linked", "")  # as if that version had ticked it after the test
    standing, marks = report()
    assert standing == "14 of 18 right."
    assert [mark[2] for mark in marks].count(None) == 4
    assert all(new == old or new[2] is None for new, old in zip(marks, shown_by("9560484")["marks"], strict=True))
    assert " ".join(run("learn test --interactive").out.split()).count("mark not kept") == 4


def test_an_unfinished_test_keeps_its_replies_to_the_questions_that_are_unchanged(home):
    install(home, "store-9560484")
    Progress().forget("course 1 test score")
    test = Exam(CourseRecord(Progress()))
    assert (test.seed, set(test.replies)) == (7, UNCHANGED_SINCE_0_2)


def test_the_questions_called_unchanged_have_the_answers_that_they_had():
    """If this fails after a change to an exercise, take its key out of UNCHANGED_SINCE_0_2."""
    released = shown_by("9560484")["right replies in the tests of seeds 1 to 4"]
    today = {}
    for seed in range(1, 5):
        test = Exam(CourseRecord(Progress()), seed)
        for page in test.pages:
            today.setdefault(page.key, []).append(test.attempt_at(page).task.reply)
    assert [key for key in UNCHANGED_SINCE_0_2 if today.get(key) != released[key]] == []


def test_the_engine_calls_that_the_manual_named():
    pairs, numbers = api.make_board("rucc", 4, 2, 1).start(), api.make_board("ulam", 16, lies=1).start()
    found = pair_solver.solve(pairs, None, steps=100_000, seconds=None, atlas=False)
    assert (found.lower, found.upper, pair_solver.exact_value(pairs), atlas.value(4, 2, 1, False)) == (6, 6, 6, 6)
    assert pair_solver.is_solved_live(4, 2, 1, False)
    assert len(atlas.entries()) >= 250
    for question in (found.question, pair_solver.best_question(pairs), pair_coach.question(pairs)):
        for yes in (pair_solver.best_answer(pairs, question), ruthless.answer(pairs, 2, question)):
            assert pair_solver.exact_value(pairs.after(question, yes)) == 5
    assert pair_coach.estimate(pairs, k=None) > 0

    for found in (number_solver.solve(numbers, steps=1000, seconds=None), number_solver.quick(numbers)):
        assert (found.lower, found.upper) == (7, 7)
    assert number_solver.proof(numbers)
    question = number_coach.question(numbers)
    assert number_coach.estimate(numbers.after(question, responders.ruthless(numbers, question))) == 6
