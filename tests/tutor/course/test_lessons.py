"""The lessons: their order of ideas, their figures, their boards and their printed form."""

import re
import subprocess
import sys
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from random import Random
from unittest.mock import patch

import pytest

from rucc_tui.arena.challenges import challenges
from rucc_tui.engine.game import Bound
from rucc_tui.engine.rucc import atlas, bounds, questioners
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.script import Scripted
from rucc_tui.library.launch import Launch
from rucc_tui.library.progress import Progress
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.setup.settings import Settings
from rucc_tui.tutor import course
from rucc_tui.tutor.course import LESSON_IDS, argument, glossary, prose
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.links import lesson_for
from rucc_tui.tutor.course.pages import pages
from rucc_tui.tutor.course.placeholders import filled
from rucc_tui.tutor.course.task import Kind, drawn
from rucc_tui.tutor.course.tasks import TASKS
from tests import brute
from tests.command import run, spawn
from tests.tutor.course.arithmetic import false_sums, sums


@cache
def task_of(page, seed=0):
    return page.maker and drawn(page.maker, page.dice(seed))


def said_by(task):
    """Everything that a task can say."""
    if not isinstance(task, Written):
        match, said = task.start, [task.prompt, task.hint, task.remark(task.start)]
        for move in task.reply.split("; "):
            match, verdict = task.moved(match, move)
            said.append(verdict.message)
        return "\n\n".join(said)
    comments = [*getattr(task, "comments", ()), *(text for _, text in getattr(task, "slips", ()))]
    return "\n\n".join([task.problem, *dict(task.options).values(), task.hint, task.solution, *comments])


@cache
def whole(page):
    return "\n\n".join([page.heading, page.text, said_by(task_of(page)) if page.maker else "", page.moral])


def text_of(lesson_id):
    return "\n\n".join(map(whole, pages(lesson_id)))


def page(lesson_id, heading):
    return next(page.text for page in pages(lesson_id) if page.heading == heading)


def figure(lesson_id, heading):
    """The cells of the page's first figure, row by row."""
    block = next(block for block in prose.blocks(page(lesson_id, heading)) if block.kind is prose.BlockKind.FIGURE)
    return [re.split(r"\s{2,}", row.strip()) for row in block.text.splitlines() if not row.startswith("─")]


def test_no_term_is_used_before_the_page_that_introduces_it():
    unknown, early = list(glossary.terms()), []
    for one in (page for lesson_id in LESSON_IDS for page in pages(lesson_id)):
        introduced = [span.text for span in prose.spans(one.text + one.moral) if span.mark == prose.TERM]
        for words in introduced:
            assert any(term.is_called(words) for term in glossary.terms()), f"Add {words!r} to glossary.md."
        unknown = [term for term in unknown if not any(map(term.is_called, introduced))]
        said = prose.flowed(prose.unmarked(re.sub("`.*?`", "", whole(one))))
        early += [(one.key, term.title) for term in unknown if term.is_used_in(said)]
    early.remove(("theorem-1/three-bills", "hold"))  # that page only lists what is to come
    assert not early, "These pages use a term of the glossary before the page that has it in **bold**."
    unused = [term.title for term in unknown if term.title != "par"]  # a word of the game, not of the course
    assert not unused, "No page introduces these terms of the glossary in **bold**."


@pytest.mark.parametrize("lesson_id", LESSON_IDS)
def test_a_lesson_asks_on_half_its_pages_and_shows_no_markup(lesson_id):
    asks = [page.maker is not None for page in pages(lesson_id)]
    assert 2 * sum(asks) >= len(asks), f"Half the pages of {lesson_id} or more must set a task."
    assert sum(asks) == len(course.outline(lesson_id).task_keys)
    left_over = re.findall(r".*(?:[{}\\$]|\bNone\b(?!:)|<!--).*", text_of(lesson_id))
    assert not left_over, "A figure or a marker has not been understood, and would be shown as it was typed."


def test_every_lesson_file_task_and_proof_is_used():
    files = {path.stem for path in course.FOLDER.glob("*.md")}
    assert not files - set(LESSON_IDS), "Add these files to LESSONS in rucc_tui/tutor/course/__init__.py."
    names = {page.name for each in LESSON_IDS for page in pages(each)}
    assert not set(TASKS) - names, "No page has <!-- task: NAME --> for these TASKS."
    proofs = {f"build-{path.stem}" for path in argument.FOLDER.glob("*.md")}
    assert not proofs - names, "No page has <!-- build: NAME --> for these proofs."


def test_every_level_names_a_lesson():
    assert {level.story.lesson for level in Shelf.load().levels} <= {"", *LESSON_IDS}


def test_a_lesson_names_just_the_challenges_that_name_it():
    for lesson_id in LESSON_IDS:
        named = re.findall("`(.+?)`", pages(lesson_id)[-1].text.partition("Program it:")[2])[1:]
        linked = [one.name for one in challenges() if one.lesson == lesson_id]
        assert named == linked, f'"Program it" in {lesson_id}.md and arena/challenges.toml must agree.'


def test_every_lesson_that_is_cited_exists():
    cited = re.findall(r"(?i)lessons? (\d+[a-z]?)\b", " ".join(map(course.source, LESSON_IDS)))
    assert len(cited) > 15
    assert set(cited) <= set(course.LESSONS)


def test_a_why_has_one_right_choice_in_any_place_and_its_length_is_no_clue():
    whys = [page for each in LESSON_IDS for page in pages(each) if page.maker and task_of(page).kind is Kind.CHOICE]
    longest = []
    for why in whys:
        tasks = [why.maker(Random(seed)) for seed in range(30)]
        assert {task.answer for task in tasks} == set(range(1, len(tasks[0].choices) + 1))
        for task in {task.problem: task for task in tasks}.values():
            assert [task.check(sign).right for sign, _ in task.options].count(True) == 1
            lengths = list(map(len, task.choices))
            assert 3 * min(lengths) >= 2 * max(lengths), f"Make the choices of {why.key} about equally long."
            longest.append(lengths[task.answer - 1] == max(lengths))
    assert sum(longest) <= len(longest) / 2, "The right choice is too often the longest."


def test_the_table_of_partitions_is_right():
    for n, *counts in figure("partitions", "In short")[1:]:
        assert list(map(int, counts)) == [len(brute.partitions(int(n), k)) for k in (*range(1, int(n) + 1), None)]


def test_the_worked_game_of_rs_fits_just_its_last_row():
    rows = figure("rs", "One item at a time")
    said = re.findall(r"([A-E])([=≠])([A-E])", " ".join(cell for row in rows for cell in row))
    given = [((ord(u) - 65, ord(v) - 65), sign == "=") for u, sign, v in said]
    assert (brute.survivors(5, 3, 0, given), rows[-1][-1]) == ({(0, 1, 0, 2, 2): 0}, "A C | B | D E")


def test_rs_can_ask_what_already_follows_and_shaoji_counted_the_edges():
    rs = Scripted(questioners.rs(range(4), 3))
    rs.hear(rs.ask(), True)
    assert (len(brute.survivors(4, 3, 0, [((0, 1), True)])), rs.ask()) == (1, (0, 2))
    assert "It does not: with 4 items in 3 groups, A = B settles everything" in text_of("rs")
    assert "The count of edges is Shaoji's (1990)" in page("rs", "In short")


def test_a_loop_checks_all_its_answers_only_with_two_groups():
    loop = [((0, 1), False), ((1, 2), False), ((2, 3), False), ((0, 3), False)]
    assert len(brute.survivors(4, 2, 1, loop)) == 1 < len(brute.survivors(4, 3, 0, loop))
    assert "With two groups, closing a loop checks" in prose.flowed(page("robust-rs", "What it wastes"))


def test_the_words_on_luck_weight_and_the_switch():
    assert "you are never lucky" in text_of("twenty-questions")
    assert "sum of that over its survivors" in glossary.search("weight")[0].meaning
    assert "earlier answers became the lies" in prose.flowed(text_of("the-switch"))
    assert "plots every bound" not in prose.flowed(text_of("open-gap"))


def test_the_atlas_page_keeps_apart_the_boards_where_robust_rs_is_perfect():
    rows = [list(map(int, row[:-1])) for row in figure("open-gap", "What the atlas shows")[1:]]
    assert [row[-1] for row in rows[:2]] == [9, 20]  # by one-round plans
    assert all(lower <= value <= upper and value == atlas.value(*board) for *board, lower, value, upper in rows)
    boards = [one for one in atlas.entries() if one.lies and not one.hidden and 2 <= one.k < one.n]
    perfect = [one for one in boards if one.value == bounds.robust_rs(*one[:3])]
    assert perfect == [one for one in boards if one.k == one.n - 1]
    said = f"{len(boards) - len(perfect)} boards with lies and k < n − 1, robust RS is perfect on none"
    assert said in page("open-gap", "What the atlas shows")


def test_confirming_in_pairs_is_theorem_1_and_half_of_n_and_an_amount_without_n():
    for k, lies in product(range(2, 7), range(1, 6)):
        sizes = range(k + (k - 1) * lies + 1, 200)
        rest = [bounds.confirm_in_pairs(n, k, lies) - bounds.theorem_1(n, k, lies) - n / 2 for n in sizes]
        assert max(rest) - min(rest) <= 1


def test_the_figures_on_shuffling_are_for_the_sizes_that_they_name():
    founded = permutations((6, 2, 1))
    slowest = max(sum(size * met for met, size in enumerate(order, 1)) - 3 for order in founded)
    assert f"the slowest order takes {slowest} questions" in text_of("random-order")
    assert "in 25 groups it saves only 5%" in prose.flowed(page("random-order", "In short"))


def test_the_table_of_finishing_counts_the_answers_against_each_group():
    rows, heard = figure("finishing-an-item", "Ask the lowest count")[1:], []
    for said, *cells in rows:
        heard.append(("ABC".index(said[0]), "=" in said))
        assert list(map(int, cells[-3:])) == [
            sum((asked == group) != same for asked, same in heard) for group in range(3)
        ]
    assert [int(count) > 2 for count in rows[-1][-3:]] == [True, False, True]
    assert sum("(the lie)" in row for row in rows) == int(rows[-1][-2]) == 1


def test_a_game_with_few_items_to_spare_links_to_the_clique_bound():
    linked = [lesson_for(Settings(RuccBoard(n, 4, 1))) for n in (5, 6, 7)]
    assert linked == ["narrowing-the-gap", "narrowing-the-gap", "theorem-1"]
    assert all(bounds.clique_and_more(n, k, 1) > bounds.theorem_1(n, k, 1) for k in range(3, 9) for n in (k + 1, k + 2))


def test_the_clique_bound_is_the_one_that_the_game_shows():
    assert bracket(20, 12, 2, stored=False)[0] == Bound("the clique bound", int(filled("{clique 20 12 2}")))


def test_every_sum_in_the_text_is_true():
    text = "\n\n".join([*map(text_of, LESSON_IDS), *(term.meaning for term in glossary.terms())])
    assert len(sums(text)) > 60
    assert false_sums(text) == []
    assert false_sums("so 16 × 8 = 2^6, and q + 1 = 9 and 8 × Vol(8, 2) < 296.") == [
        "16 × 8 = 2^6",
        "8 × Vol(8, 2) < 296",
    ]


def test_a_placeholder_is_a_name_and_never_code():
    assert filled("{volume 1000000 1} and {power 10}") == "25 and 1,024"
    for text in ("{print 1}", "{theorem 5 5 1}"):
        with pytest.raises(ValueError, match="figure"):
            filled(text)


def test_the_first_lie_is_the_dearest_and_none_is_below_three():
    values = list(map(int, figure("more-lies", "The price of a lie")[1][1:]))
    prices = [after - before for before, after in zip(values, values[1:], strict=False)]  # noqa: RUF007
    assert values == [20, 25, 29, 33, 37, 40, 43]
    assert prices[0] > max(prices[1:]) >= min(prices) == 3


def test_the_means_are_averages_over_every_order():
    def length(order):
        founded = list(dict.fromkeys(order))
        return sum(founded.index(group) + 1 for group in order) - len(founded)

    assert (length("aaaaab"), length("baaaaa")) == (5, 9)
    groupings, means = (row[1:] for row in figure("random-order", "Equal groups are the slowest"))
    for sizes, mean in zip(groupings, means, strict=True):
        items = "".join(name * int(size) for name, size in zip("abc", sizes.split(), strict=True))
        orders = [order for order in product("abc", repeat=9) if "".join(sorted(order)) == items]
        assert mean == f"{float(Fraction(sum(map(length, orders)), len(orders))):.1f}"


@pytest.mark.parametrize(("n", "k"), [(4, 3), (5, 3), (6, 3), (5, 4), (6, 4), (6, 5)])
def test_the_smallest_differences_are_as_lesson_10_says(n, k):
    joined = [{(u, v) for u, v in brute.pairs(n) if p[u] == p[v]} for p in brute.partitions(n, k)]
    differences = {frozenset(one ^ other) for one, other in combinations(joined, 2)}
    twos = set(map(frozenset, combinations(brute.pairs(n), 2)))
    touching = {two for two in twos if set.intersection(*map(set, two))}
    assert min(map(len, differences)) == 2
    assert twos & differences == (touching if k == 3 and n >= 5 else twos)
    if k == 3 and n >= 5:
        assert all(any(two <= difference for two in touching) for difference in differences)


def test_the_glossary_finds_a_symbol_before_the_words_that_hold_it():
    assert [glossary.search(words)[0].title for words in ("N", "n", "edges", "PELC")] == [
        "N",
        "n",
        "edge",
        "Pelc's formula",
    ]
    assert glossary.search("zebra") == []


def test_wrapping_keeps_formulas_and_terms_whole():
    lines = prose.wrapped("we get n × (k − 1) from the **volume bound** on A B | C", 14)
    assert ["".join(span.text for span in line) for line in lines] == [
        "we get",
        "n × (k − 1)",
        "from the",
        "volume bound",
        "on A B | C",
    ]
    assert lines[3] == [prose.Span("volume bound", prose.TERM)]


def test_learn_lists_the_lessons_and_marks_those_done():
    Progress().finish_lesson("rs")
    out = run("learn").out
    assert re.findall(r"(?m)^ ?\d+[a-z ] (\S+)", out) == list(LESSON_IDS)
    assert re.findall(r"(\S+) .*\(done\)", out) == ["5"]


@pytest.mark.parametrize("lesson_id", LESSON_IDS)
def test_learn_prints_a_lesson_with_exercises_and_solutions(lesson_id):
    ran = run(f"learn {lesson_id} --seed 0")
    assert course.find(course.outline(lesson_id).number) == course.find(course.outline(lesson_id).title) == lesson_id
    assert all(f"\n{page.heading}\n" in ran.out for page in pages(lesson_id))
    solutions = prose.flowed(ran.out.partition("\nSolutions\n")[2])
    for number, task in enumerate(filter(None, map(task_of, pages(lesson_id))), 1):
        assert f"Exercise {number}. Answer: {getattr(task, 'shown_answer', task.reply)}" in solutions
    assert max(len(line) for line in ran.out.splitlines() if "    rucc-tui " not in line) <= 78
    assert not re.search(r"\*\*|`|<!--|\[x\]", ran.out)


@pytest.mark.parametrize(
    ("name", "advice"), [("theorem1", '"theorem-1"'), ("glosary", '"glossary"'), ("15", "1 to 14")]
)
def test_learn_helps_with_a_wrong_name(name, advice):
    ran = run("learn", name)
    assert (ran.code, ran.out) == (2, "")
    assert advice in ran.err


def test_a_printed_solution_of_a_board_has_the_answers():
    solutions = run("learn twenty-questions --seed 0").out.partition("\nSolutions\n")[2]
    assert len(re.findall(r"(?m)^ +\d\. (yes|no) +\d", solutions)) == 4


def test_a_printed_solution_numbers_its_answers_on_from_those_that_the_board_starts_with():
    solutions = run("learn confirming-in-pairs --seed 0").out.partition("\nSolutions\n")[2]
    assert re.findall(r"(?m)^ +(\d+)\. [A-H] [=≠]", solutions) == ["9", "10", "11", "12", "13"]


def test_learn_opens_the_app_only_on_a_terminal():
    with patch("rucc_tui.cli.learn.has_terminal", return_value=True), patch("rucc_tui.__main__._open_app") as opened:
        assert run("learn").out == run("learn 5").out == ""
        assert "Lesson 5" in run("learn 5 --plain").out
        assert "worst case  (lesson 1)" in run("learn glossary").out
    assert [call.args for call in opened.call_args_list] == [(Launch(lesson=""),), (Launch(lesson="rs"),)]


def test_a_lesson_loads_and_prints_on_an_ascii_terminal():
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": "ascii"}
    out, err = spawn("learn one-lie", ascii_only).communicate()
    assert b"N x (q + 1) <= 2^q" in out, err
    for text in (*map(text_of, LESSON_IDS), run("learn glossary").out):
        assert text.encode("ascii", "rucc-prose").count(b"?") == text.count("?")


def test_the_list_of_lessons_does_not_import_the_games():
    code = "import sys, rucc_tui.cli.learn, rucc_tui.tutor.course; sys.exit('rucc_tui.engine.rucc' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
