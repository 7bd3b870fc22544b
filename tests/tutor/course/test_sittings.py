"""Taking the course in line mode: ticks, saving, the practice set and the final test."""

import re

import pytest

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.progress import Progress
from rucc_tui.tutor.course import LESSON_IDS, lesson_with
from rucc_tui.tutor.course.exam import BOUNDS, QUESTIONS, Exam
from rucc_tui.tutor.course.pages import pages
from rucc_tui.tutor.course.sitting import LessonSitting, PracticeSitting
from tests.command import run


def take(name, *lines, seed=1):
    return run(f"learn {name} --json --seed {seed}", typed="".join(f"{line}\n" for line in lines)).events


def record():
    return CourseRecord(Progress())


def at(key, seed=1):
    return LessonSitting(lesson_with(key), record(), seed, key)


def solve(sitting):
    return sitting.reply(sitting.attempt.task.reply)


@pytest.mark.parametrize("lesson_id", LESSON_IDS)
def test_every_revealed_solution_is_accepted_and_finishes_the_lesson(lesson_id, monkeypatch, home):
    count = len(pages(lesson_id))
    seen = take(lesson_id, *["reveal", "next"] * count)
    monkeypatch.setenv("RUCC_TUI_HOME", str(home / "another student"))
    turned = [event for event in seen if event["event"] == "page"]
    assert [(page["number"], page["of"]) for page in turned] == [(number + 1, count) for number in range(count)]
    replies = iter(event["reply"] for event in seen if event["event"] == "solution")
    lines = [line for page in turned for line in ([next(replies), "next"] if page["task"] else ["next"])]
    verdicts = [event for event in take(lesson_id, *lines) if event["event"] == "verdict"]
    assert [(one["right"], one["ticked"]) for one in verdicts] == [(True, True)] * sum(bool(p["task"]) for p in turned)
    assert Progress().lessons_done() == {lesson_id}


def test_a_revealed_solution_is_right_but_earns_no_tick_even_after_leaving():
    _, page, solution = take("rs", "next", "reveal")
    assert page["task"]["kind"] == "number"
    _, verdict, _, fresh = take("rs", f"q = 2*{solution['reply']}/2", "back", "next")
    assert (verdict["right"], verdict["ticked"], record().ticks()) == (True, False, set())
    assert fresh["task"]["prompt"] != page["task"]["prompt"]


def test_trying_one_number_after_another_earns_no_tick():
    sitting = at("one-lie/volume-one-lie")
    messages = []
    while not (verdict := sitting.reply(str(len(messages)))).right:
        messages.append(verdict.message)
    assert not re.search("(?i)too (high|low)", " ".join(messages))
    assert (sitting.needs_fresh_numbers, record().ticks()) == (True, set())
    missed = sitting.attempt.task.prompt
    sitting.again()
    assert sitting.attempt.task.prompt != missed
    sitting.hint()
    solve(sitting)
    assert record().ticks() == {"one-lie/volume-one-lie"}


def test_a_missed_why_returns_as_another_question():
    seed = next(seed for seed in range(9) if at("robust-rs/last-term", seed).attempt.task.answer != 1)
    _, first, *verdicts, second = take("robust-rs", "page 5", "1", "2", "3", "again", seed=seed)
    assert (True in [verdict["right"] for verdict in verdicts], record().ticks()) == (True, set())
    seen = " ".join(" ".join([first["task"]["prompt"], *(verdict["message"] for verdict in verdicts)]).split())
    assert not any(line[3:] in seen for line in second["task"]["prompt"].splitlines() if line)


def test_a_matching_may_be_typed_with_its_numbers_in_any_order():
    sitting = at("reading-the-paper/its-words")
    numbered = [f"{number}{letter}" for number, letter in enumerate(sitting.attempt.task.reply.split(), 1)]
    assert sitting.reply(", ".join(reversed(numbered))).right


def test_a_proof_is_built_in_line_mode_and_a_false_step_is_refuted_on_a_board():
    task = at("theorem-1/build-theorem-1").attempt.task
    false = next(letter for letter, _ in task.options if letter not in task.reply)
    _, page, short, wrong = take("8b", "page 9", "a b", f"{false}{task.reply[1:]}")
    assert (page["task"]["kind"], short["event"], wrong["right"]) == ("proof", "error", False)
    assert re.search(rf"(?s)Step {false} is false.+board +\d items", wrong["message"])


def test_the_place_and_the_ticks_survive_leaving():
    take(
        "twenty-questions",
        "<9",
        "undo",
        at("twenty-questions/halving").attempt.task.reply,
        "next",
        "next",
        "quit",
        "next",
    )
    page, _, first = take("twenty-questions", "back", "back", seed=2)
    assert (page["number"], page["ticked"], first["ticked"]) == (3, False, True)
    assert "I never chose a secret" in " ".join(first["text"].split())


def test_a_reply_that_cannot_be_read_costs_nothing():
    answer = at("rs/tracing-rs").attempt.task.reply
    events = take("rs", "9^9^9", "\x1b[31m[b]", "page 99", "undo", "x" * 200_000, answer)
    assert [event["event"] for event in events] == ["page", *["error"] * 5, "verdict"]
    assert events[-1]["ticked"]


def test_sentences_read_out_the_board():
    out = run("learn theorem-1 --interactive", typed="next\nhint\nhelp\npage 6\nstatus\n").out
    assert re.search(r"The groups: A with [A-G and]+; . with [^|]+\. Answers: A ≠ .", out)
    assert "Page 6 of 12: Second bill" in out
    assert "0 of 8 tasks ticked" in out


def test_by_ear_a_preview_names_the_pairs_and_each_answer_has_its_own_line():
    typed = "page 3\npreview A B\nA B; A D\nshow\npage 1\n" + at("narrowing-the-gap/gap").attempt.task.reply
    out = run("learn narrowing-the-gap --interactive --seed 1", typed=f"{typed}\n").out
    assert "Yes pushes down A and C, A and D, B and C, B and D, C and D. No pushes down A and B." in " ".join(
        out.split()
    )
    assert len(re.findall(r"(?m)^Question [12]: .+\? No\.$", out)) == 4
    assert out.rstrip().endswith('Type "next" to go on.')


def test_a_partition_that_is_to_be_typed_keeps_its_bars():
    out = run("learn partitions --interactive --seed 1", typed="reveal\n").out
    assert f"A reply that works: {at('partitions/sorting-birds').attempt.task.reply}" in out
    assert "partition as A C D | B." in " ".join(run("learn partitions --interactive", typed="page 2\n").out.split())


def test_groups_may_be_typed_as_line_mode_reads_them_out():
    sitting = at("rs/swapping")
    groups = [group.split() for group in sitting.attempt.task.reply.split("|")]
    assert sitting.reply("; ".join(f"{first} with {' and '.join(rest)}" for first, *rest in groups)).right


def test_a_retake_has_other_false_steps_in_every_proof(monkeypatch):
    def false_steps(exam):
        tasks = [exam.attempt_at(page).task for page in sorted(exam.pages, key=lambda page: page.key)]
        return [{line.text for line in task.lines if line.false} for task in tasks if task.kind == "proof"]

    monkeypatch.setattr("rucc_tui.tutor.course.exam.fresh_seed", lambda: 1)
    exam = Exam(record())
    before = false_steps(exam)
    exam.hand_in()
    exam.again()
    assert [old != new for old, new in zip(before, false_steps(exam), strict=True)] == [True] * len(BOUNDS)
    assert {"Random order", "Coding bound"} <= set(BOUNDS)


@pytest.mark.parametrize(
    "key", ["rs/worst-case-of-rs", "robust-rs/robust-rs", "rounds/plan-with-lies", "narrowing-the-gap/best-lower-bound"]
)
def test_a_page_to_redo_keeps_the_setting_that_was_missed_in_the_test(key):
    exam = Exam(record(), 1)
    missed = next(exam.attempt_at(page).task for page in exam.pages if page.key == key)
    exam.hand_in()
    tasks = [at(key, seed).attempt.task for seed in range(2, 12)]
    assert {task.setting for task in tasks} == {missed.setting} != {""}
    assert len({task.prompt for task in tasks}) > 1


def test_a_preview_reads_out_the_meters_and_asks_nothing():
    *_, preview, page = take("one-lie", "page 8", "preview take 9 0", "show")
    assert "Yes leaves a weight of 70, and no leaves 58. 100% is 64." in " ".join(preview["message"].split())
    assert "With 7 questions left" in page["board"]


def test_without_a_seed_the_missed_numbers_do_not_return(monkeypatch):
    monkeypatch.setattr("rucc_tui.tutor.course.sitting.fresh_seed", lambda: 1)
    missed = at("one-lie/strings-of-a-chip")
    missed.reply("0")
    assert at("one-lie/strings-of-a-chip", None).attempt.task.prompt != missed.attempt.task.prompt


def test_a_miss_comes_back_with_new_numbers_until_it_is_solved_in_practice():
    assert "nothing to practise" in run("learn practice --json").err
    sitting = at("rs/worst-case-of-rs")
    missed = sitting.attempt.task.prompt
    sitting.reply("0")
    sitting.again()
    solve(sitting)
    record().miss("a-later-version/page", "")
    practice = PracticeSitting(record(), 2)
    assert (len(practice.pages), practice.attempt.task.prompt != missed) == (1, True)
    practice.reply("0")
    solve(practice)
    assert "rs/worst-case-of-rs" in record().misses()
    solve(PracticeSitting(record(), 3))
    assert list(record().misses()) == ["a-later-version/page"]


def test_the_practice_set_is_short_and_starts_with_the_oldest():
    keys = [page.key for page in pages("rs") if page.maker]
    for key in [*keys, keys[0]]:
        record().miss(key, "")
    assert [page.key for page in PracticeSitting(record(), 0).pages] == keys[1:6]


def test_the_final_test_gives_nothing_away_and_reports_on_each_bound():
    exam = Exam(record(), 1)
    wrong = {BOUNDS["Theorem 1"][1], BOUNDS["RS"][0]}
    replies = ["0" if page.key in wrong else exam.attempt_at(page).task.reply for page in exam.pages]
    lines = [line for reply in replies for line in (reply, "next")]
    first = take("test", "hint", "reveal", "again", *lines[:10])
    assert [event["event"] for event in first[1:4]] == ["error"] * 3
    assert {event["right"] for event in first if event["event"] == "verdict"} == {None}
    assert not any(event.get("text") for event in first)
    resumed, *_, report = take("test", *lines[10:], seed=2)
    assert (resumed["number"], report["message"]) == (6, f"{QUESTIONS - 2} of {QUESTIONS} right.")
    assert [(mark["bound"], mark["skill"], mark["redo"]) for mark in report["marks"] if not mark["right"]] == [
        ("RS", "compute", "lesson 5, page 2: The worst case of RS"),
        ("Theorem 1", "use", "lesson 8b, page 8: What it rules out"),
    ]
    assert set(record().misses()) == wrong
    assert take("test", "again")[0] == report
    assert record().last_score() == "22 of 24"
    assert take("test", "again", "submit")[-1]["marks"] != report["marks"]
