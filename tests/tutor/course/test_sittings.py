"""Taking the course in line mode: ticks, saving, the practice set and the final test."""

import re
from itertools import product

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.progress import Progress
from rucc_tui.tutor.course import LESSON_IDS, source
from rucc_tui.tutor.course.exam import BOUNDS, QUESTIONS, Exam
from rucc_tui.tutor.course.pages import pages
from rucc_tui.tutor.course.sitting import LessonSitting, PracticeSitting
from tests.command import run


def take(name, *lines, seed=1):
    return run(f"learn {name} --json --seed {seed}", typed="".join(f"{line}\n" for line in lines)).events


def record():
    return CourseRecord(Progress())


def at(key, seed=1):
    return LessonSitting(key.partition("/")[0], record(), seed, key)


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


def test_pressing_1_2_3_does_not_pass_a_why():
    seed = next(seed for seed in range(9) if at("robust-rs/last-term", seed).attempt.task.answer != 1)
    events = take("robust-rs", "page 5", *["1", "2", "3", "again", "123"] * 3, seed=seed)
    assert [event["task"]["kind"] for event in events if event["event"] == "page"][1:] == ["choice", *["matching"] * 3]
    assert not record().ticks()
    sitting = at("robust-rs/last-term", None)
    task = sitting.attempt.task
    assert dict(zip(task.lefts, (task.rights[i] for i in task.order), strict=True))[
        "A lie costs an extra question only in the last vote."
    ].startswith("It costs one in any vote.")
    assert task.problem.startswith("You missed this")
    assert not task.check("a b c").right
    numbered = [f"{number}{letter}" for number, letter in enumerate(task.reply.split(), 1)]
    sitting.reply(", ".join(reversed(numbered)))
    assert record().ticks() == {"robust-rs/last-term"}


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
    assert "adversary" in first["text"]


def test_a_reply_that_cannot_be_read_costs_nothing():
    answer = at("rs/tracing-rs").attempt.task.reply
    events = take("rs", "9^9^9", "\x1b[31m[b]", "page 99", "undo", "x" * 200_000, answer)
    assert [event["event"] for event in events] == ["page", *["error"] * 5, "verdict"]
    assert events[-1]["ticked"]


def test_sentences_read_out_the_board():
    out = run("learn theorem-1 --interactive", typed="next\nhint\nhelp\npage 7\nstatus\n").out
    assert re.search(r"The groups: A with [A-G and]+; . with [^|]+\. Answers: A ≠ .", out)
    assert "Page 7 of 13: Third bill" in out
    assert "0 of 12 tasks ticked" in out


def test_by_ear_a_preview_names_the_pairs_and_each_answer_has_its_own_line():
    typed = "page 2\npreview A B\nA B; A D\nshow\npage 1\n" + at("narrowing-the-gap/gap").attempt.task.reply
    out = run("learn narrowing-the-gap --interactive --seed 1", typed=f"{typed}\n").out
    assert "Yes pushes down A and C, A and D, B and C, B and D, C and D. No pushes down A and B." in " ".join(
        out.split()
    )
    assert len(re.findall(r"(?m)^Question [12]: .+\? No\.$", out)) == 4
    assert out.rstrip().endswith('Type "next" to go on.')


def test_a_partition_that_is_to_be_typed_keeps_its_bars():
    out = run("learn partitions --interactive --seed 1", typed="reveal\n").out
    assert f"A reply that works: {at('partitions/sorting-birds').attempt.task.reply}" in out
    assert "partition as A C D | B E." in " ".join(out.split())


def test_the_final_test_asks_for_whole_proofs_that_one_guess_in_16_builds():
    exam = Exam(record(), 1)
    proofs = [exam.attempt_at(page).task for page in exam.pages if page.key in {keys[2] for keys in BOUNDS.values()}]
    taught = " ".join(" ".join(map(source, LESSON_IDS)).split())
    assert len({proof.reply for proof in proofs}) > 2
    for proof in proofs:
        right = [" ".join(guess) for guess in product("ab", "cd", "ef", "gh") if proof.check("".join(guess)).right]
        assert right == [proof.reply]
        assert not any(line in taught for _, line in proof.options)
        with pytest.raises(GameError, match="a or b"):
            proof.check("a b c d")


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
        ("Theorem 1", "use", "lesson 8, page 10: What it rules out"),
    ]
    assert set(record().misses()) == wrong
    assert take("test", "again")[0] == report
    assert record().exam()["score"] == "16 of 18"
    assert take("test", "again", "1", "next", "1", "submit")[-1]["marks"] != report["marks"]
