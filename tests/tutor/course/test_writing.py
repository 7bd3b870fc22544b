"""Writing for the course: the examples of docs/inside/writing-lessons.md work, and a broken rule is named."""

import re

import pytest

from rucc_tui.tutor import course
from rucc_tui.tutor.course import argument, pages
from rucc_tui.tutor.course.tasks import TASKS
from tests.command import ROOT, run

END = "\n## In short\n\nThat is all.\n"
WHY = "Why?\n- [x] So.\n  Yes.\n- [ ] Not so.\n  No.\n- [ ] Nor so.\n  No.\n"
BOARD = "board: 4 numbers, 0 lies: 1,2 yes; 1,3 no"
PROOF = (argument.FOLDER / "counting.md").read_text(encoding="utf-8")


@pytest.fixture
def learn(tmp_path, monkeypatch):
    """Prints a lesson with this text, in place of lesson 1."""

    def forget():
        for cached in (course.source, course.outline, pages.pages, argument.argument):
            cached.cache_clear()

    def printed(lesson, proof=PROOF):
        (tmp_path / "proofs").mkdir()
        (tmp_path / "proofs/mine.md").write_text(proof, encoding="utf-8")
        if lesson:
            (tmp_path / "mine.md").write_text(lesson, encoding="utf-8")
        return run("learn 1 --seed 0")

    monkeypatch.setattr(course, "LESSONS", {"1": "mine"})
    monkeypatch.setattr(course, "LESSON_IDS", ("mine",))
    monkeypatch.setattr(course, "FOLDER", tmp_path)
    monkeypatch.setattr(argument, "FOLDER", tmp_path / "proofs")
    yield printed
    forget()


def lesson(page):
    return f"# Mine\n\nAbout it.\n\n## A page\n\n{page}\n{END}"


def test_the_examples_of_the_recipe_make_a_lesson(learn, monkeypatch):
    recipe = (ROOT / "docs/inside/writing-lessons.md").read_text(encoding="utf-8")
    *lesson_pages, step, building = re.findall(r"(?s)```markdown\n(.*?)```", recipe)
    made = {}
    exec(re.search(r"(?s)```python\n(.*?)```", recipe)[1], made)
    monkeypatch.setitem(TASKS, "pairs-of-items", made["pairs_of_items"])
    proof = PROOF[: PROOF.index("## the count")] + step
    ran = learn("\n".join(["# Mine\n\nAbout it.\n", *lesson_pages, building.replace("counting", "mine"), END]), proof)
    assert (ran.code, ran.err, ran.out.count(". Answer: ")) == (0, "", 5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "there is no such file"),
        ("No title.\n" + END, "first line"),
        ("# Mine\n\n## A page\n\nText.\n", '"## In short"'),
        (lesson("Text.\n\n## A page\n"), 'stored as "mine/a-page"'),
        (lesson("<!-- task: nothing -->"), 'no task called "nothing". Add its maker to TASKS'),
        (lesson("<!-- task: Pelc -->"), "none that sets a task"),
        (lesson("<!-- then -->\nText."), "none that sets a task"),
        (lesson("<!-- task: pelc -->\n<!-- task: cost -->"), "one task at most"),
        (lesson("<!-- task: pelc -->\nText."), "would never be shown"),
        (lesson("{nothing 3}"), 'no figure called "nothing"'),
        (lesson("{pelc many}"), "{pelc many} cannot take those numbers"),
        (lesson("{pelc 1 2}"), "{pelc 1 2} cannot take those numbers"),
        (lesson(f"<!-- why: so -->\n{WHY}"), "needs a second question"),
        (lesson(f"<!-- why: so -->\n{WHY}<!-- or -->\n{WHY.replace('[x]', '[ ]')}"), "exactly one of them marked"),
        (lesson(f"<!-- why: so -->\n{WHY}<!-- or -->\n{WHY.replace('  Yes.', '')}"), "each choice needs a comment"),
        (lesson("<!-- match: so -->\nMatch.\n- a :: b"), "at least 4 lines"),
        (lesson("<!-- build: nothing -->"), "no file proofs/nothing.md"),
    ],
    ids=lambda value: value[-25:],
)
def test_a_broken_rule_of_a_lesson_is_named_with_its_file(learn, text, cause):
    ran = learn(text)
    assert ran.code == 2
    for words in ("lessons/mine.md", cause, "docs/inside/writing-lessons.md"):
        assert words in " ".join(ran.err.split())


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("# Counting", "Counting", "a title, and then the claim"),
        ("## no sharing", "## more\n## no sharing", "four or five steps"),
        ("- [x] Fix one", "Fix one", "two - [x] wordings"),
        ("(after 3, 4)", "(after 5)", "only be after steps that are above it"),
        (BOARD, "", 'needs one "board:" line'),
        (BOARD, "board: 4 numbers, 0 lies: 1,2 maybe", "Cannot read"),
        (BOARD, "board: 3 items, 2 groups, 1 lie: A=D", "items A to C"),
        (BOARD, "board: 3 items, 2 groups, 1 lie, stubborn: A=B", "the opponent gives the answers"),
        (BOARD, "board: 3 items, k hidden, 1 lie, stubborn: AB", "needs its number of groups"),
    ],
)
def test_a_broken_rule_of_a_proof_is_named_with_its_file(learn, old, new, cause):
    ran = learn(lesson("<!-- flaw: mine -->"), PROOF.replace(old, new, 1))
    assert ran.code == 2
    assert "proofs/mine.md" in ran.err
    assert cause in " ".join(ran.err.split())
