"""The lessons: their order of ideas, their figures, their boards and their printed form."""

import re
import subprocess
import sys
from fractions import Fraction
from itertools import combinations, permutations, product
from random import Random
from unittest.mock import patch

import pytest

from rucc_tui.library.launch import Launch
from rucc_tui.library.progress import Progress
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.settings import Role
from rucc_tui.tutor import course
from rucc_tui.tutor.course import LESSON_IDS, glossary, prose
from rucc_tui.tutor.course.exercises import attempts
from rucc_tui.tutor.course.placeholders import filled
from rucc_tui.tutor.course.trials import TRIALS
from tests import brute
from tests.command import run, spawn
from tests.tutor.course.arithmetic import false_sums, sums


def text_of(lesson_id):
    lesson = course.lesson(lesson_id)
    return "\n\n".join(section.text for section in (*lesson.pages, *lesson.whys))


def page(lesson_id, heading):
    return next(page.text for page in course.lesson(lesson_id).pages if page.heading == heading)


def figure(lesson_id, heading):
    """The cells of the page's first figure, row by row."""
    block = next(block for block in prose.blocks(page(lesson_id, heading)) if block.kind is prose.Kind.FIGURE)
    return [re.split(r"\s{2,}", row.strip()) for row in block.text.splitlines() if not row.startswith("─")]


def partition(text):
    groups = sorted(group.split() for group in text.split("|"))
    return tuple(next(i for i, group in enumerate(groups) if item in group) for item in sorted(sum(groups, [])))  # noqa: RUF017


def answers(text):
    return [((ord(u) - 65, ord(v) - 65), sign == "=") for u, sign, v in re.findall(r"([A-Z]) ([=≠]) ([A-Z])", text)]


def played_out(trial, seed=0):
    """Each match on the way, when the lesson's own method makes every move."""
    matches = [trial.start(seed)]
    while not matches[-1].ending:
        matches.append(trial.shown_move(matches[-1]))
    return matches


def test_no_term_is_used_before_the_page_that_introduces_it():
    unknown = list(glossary.terms())
    for lesson_id in LESSON_IDS:
        lesson = course.lesson(lesson_id)
        for section in lesson.pages:
            introduced = [span.text for span in prose.spans(section.text) if span.mark == prose.TERM]
            for words in introduced:
                assert any(term.is_called(words) for term in glossary.terms()), f"{words} is not in the glossary"
            unknown = [term for term in unknown if not any(map(term.is_called, introduced))]
            said = [section.heading, prose.unmarked(section.text)]
            said += map(TRIALS[section.board].remark, played_out(TRIALS[section.board])) if section.board else []
            early = [term.title for term in unknown if term.is_used_in(" ".join(said))]
            assert not early, (lesson_id, section.heading)
        for exercise in (attempt.exercise for seed in range(6) for attempt in attempts(lesson, seed)):
            said = [exercise.problem, exercise.hint, exercise.solution, *exercise.choices]
            text = " ".join(said + [feedback for _, feedback in exercise.slips])
            assert not [term.title for term in unknown if term.is_used_in(text)], (lesson_id, exercise.title)
    assert [term.title for term in unknown] == ["par"]  # a word of the game, not of the course


@pytest.mark.parametrize("lesson_id", LESSON_IDS)
def test_a_lesson_has_every_part(lesson_id):
    lesson = course.lesson(lesson_id)
    assert not lesson.pages[0].board
    assert any(section.board for section in lesson.pages)
    assert lesson.pages[-1].heading == "In short"
    assert len(lesson.whys) >= 2
    assert course.levels(lesson_id, Shelf.load())
    assert not re.search(r"[{}\\$]|None", text_of(lesson_id))


def test_every_level_names_a_lesson_and_every_board_is_used():
    assert {level.story.lesson for level in Shelf.load().levels} <= {"", *LESSON_IDS}
    assert {section.board for each in LESSON_IDS for section in course.lesson(each).pages} == {"", *TRIALS}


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
        with pytest.raises(LookupError):
            filled(text)


def test_the_chips_move_as_the_table_shows():
    assert brute.ulam_survivors(4, 1, [([(1, 2)], True), ([(1, 1), (3, 3)], False)]) == {2: 0, 1: 1, 4: 1}
    assert figure("one-lie", "Chips")[-1][-2:] == ["2", "1 4"]
    rows = [tuple(map(int, row[:2])) for row in figure("one-lie", "Halve the weight")[1:]]
    assert rows[1:] == [(top // 2, top // 2 + bottom // 2) for top, bottom in rows[:-1]]


def test_no_comparison_splits_the_line_in_lesson_3():
    given = [([(1, 4)], True), ([(1, 2)], False)]
    costs = figure("more-lies", 'Only "is it below?"')[1][1:9]
    assert list(map(int, costs)) == list(brute.ulam_survivors(8, 1, given).values())

    def even(chosen):
        after = brute.ulam_survivors(8, 1, [*given, ([(x, x) for x in chosen], True)])
        return sum(1 if cost else 4 for cost in after.values()) == 8

    assert not any(even(range(1, cut)) for cut in range(1, 10))
    assert even([3, 4])
    assert even([1, 2, 3, 5])


def test_the_first_lie_is_the_dearest_and_none_is_below_three():
    values = list(map(int, figure("more-lies", "The price of a lie")[2][1:]))
    prices = [after - before for before, after in zip(values, values[1:], strict=False)]  # noqa: RUF007
    assert values == [20, 25, 29, 33, 37, 40, 43]
    assert prices[0] > max(prices[1:]) >= min(prices) == 3


def test_the_tables_of_partitions_are_right():
    for n, *counts in figure("partitions", "When nobody tells you k")[1:]:
        wanted = [len(brute.partitions(int(n), k)) for k in (*range(1, int(n) + 1), None)]
        assert [int(count.replace(",", "")) for count in counts] == wanted
    header, *rows = figure("clustering", "Every partition has a cost")
    costs = {partition(row[0]): int(row[-1]) for row in rows}
    assert costs == brute.survivors(4, 2, 9, answers(" ".join(header)))
    assert {p for p, cost in costs.items() if cost <= 1} == {partition("A B C | D"), partition("A B | C D")}


def test_the_worked_game_of_rs_settles_its_secret():
    rows = figure("rs", "One item at a time")
    given = answers(" ".join(cell for row in rows for cell in row))
    assert brute.survivors(6, 3, 0, given) == {partition(rows[-1][-1]): 0}
    assert f"very same {len(given)} questions" in page("rounds", "A whole group at a time")


def test_a_loop_of_five_settles_five_items_unless_it_shows_the_lie():
    loop = [(0, 1), (1, 2), (2, 3), (3, 4), (0, 4)]
    for secret in brute.partitions(5, 2):
        assert brute.survivors(5, 2, 1, [((u, v), secret[u] == secret[v]) for u, v in loop]) == {secret: 0}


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


def test_the_code_in_lesson_11_has_distance_three():
    (_, *plan), *rows = figure("codes", "A plan is a code")
    assert [row[1:] for row in rows] == [[str(int(x in asked)) for asked in plan] for x in "1234"]
    assert min(sum(map(str.__ne__, one[1:], other[1:])) for one, other in permutations(rows, 2)) == 3
    assert [sum(map(str.__ne__, row[1:], "10001")) for row in rows] == [2, 3, 1, 4]


def test_the_atlas_table_shows_what_its_page_claims():
    rows = [list(map(int, row)) for row in figure("open-gap", "What the atlas shows")[1:]]
    assert all(max(volume, theorem) <= value <= robust for *_, volume, theorem, value, robust in rows)
    assert all(value == robust for n, k, *_, value, robust in rows if k == n - 1)
    assert all(value - max(bounds) <= 2 for n, k, _, *bounds, value, _ in rows if n >= 2 * k)
    assert any(volume > theorem for _, k, _, volume, theorem, *_ in rows if k == 2)
    assert page("open-gap", "What the atlas shows").endswith("below Theorem 1 on none.")


PROMISED = {"halving": 4, "chips": 5, "weight": 7, "two-lies": 9, "comparisons": 7, "one-pair": 5, "stubborn": 9}
PROMISED |= {"costs": 6, "be-the-liar": 7, "two-rounds": 9, "one-round": 9, "code": 6, "perfect": 12}


@pytest.mark.parametrize("name", TRIALS)
def test_show_me_wins_in_the_length_that_the_page_promises(name):
    for seed in range(3):
        match = played_out(TRIALS[name], seed)[-1]
        assert match.ending.won
        assert match.asked == PROMISED.get(name, match.asked)
    ran = run(TRIALS[name].command.removeprefix("rucc-tui "), typed="quit\n")
    assert (ran.code, bool(re.search(f"against (the )?{TRIALS[name].opponent}", ran.out))) == (0, True)


@pytest.mark.parametrize("name", TRIALS)
def test_the_commentary_follows_any_play(name):
    trial = TRIALS[name]
    for rng in map(Random, range(3)):
        match = trial.start(rng.randrange(99))
        while not match.ending and match.asked < 25:
            u, v = sorted(rng.sample(range(trial.board.n), 2))
            if trial.role is Role.RESPONDER:
                match = match.answer(
                    rng.choice([y for y in (True, False) if match.kept.after(match.question, y).verdict().leader])
                )
            elif match.draft and rng.random() < 0.2:
                match = match.submit()
            else:
                asked = (
                    f"<={v}" if trial.board.game == "ulam" else f"{chr(65 + u)} {'| ' * (name == 'link')}{chr(65 + v)}"
                )
                match = match.ask(match.parse(asked))
            remark = trial.remark(match, (9, 12))
            assert 0 < len(remark) < 3 * 74
            assert not false_sums(remark)


def test_the_switchers_board_names_the_three_bills_in_order():
    trial = TRIALS["switcher"]
    bills = [trial.remark(match).split()[0] for match in played_out(trial)[:-1]]
    assert list(dict.fromkeys(bills)) == ["First", "Second", "Third"]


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
    assert re.findall(r"(?m)^ ?\d+  (\S+)", out) == list(LESSON_IDS)
    assert re.findall(r"(\S+) .*\(done\)", out) == ["5"]


@pytest.mark.parametrize("lesson_id", LESSON_IDS)
def test_learn_prints_a_lesson_with_exercises_and_solutions(lesson_id):
    ran = run(f"learn {lesson_id} --seed 5")
    lesson = course.lesson(lesson_id)
    assert ran == run(f"learn {lesson.outline.number} --seed 5") == run("learn --seed 5", lesson.outline.title)
    assert all(f"\n{section.heading}\n" in ran.out for section in lesson.pages)
    solutions = prose.flowed(ran.out.partition("\nSolutions\n")[2])
    for number, attempt in enumerate(attempts(lesson, 5), 1):
        assert f"Exercise {number}. Answer: {attempt.exercise.shown_answer}" in solutions
    assert max(len(line) for line in ran.out.splitlines() if "    rucc-tui " not in line) <= 78
    assert not re.search(r"\*\*|`|<!--|\[x\]", ran.out)
    assert ran.out != run(f"learn {lesson_id} --seed 6").out


@pytest.mark.parametrize(
    ("name", "advice"), [("theorem1", '"theorem-1"'), ("glosary", '"glossary"'), ("13", "1 to 12")]
)
def test_learn_helps_with_a_wrong_name(name, advice):
    ran = run("learn", name)
    assert (ran.code, ran.out) == (2, "")
    assert advice in ran.err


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
