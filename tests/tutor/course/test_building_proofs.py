"""The proofs that the student builds: which replies pass, and whether each false step's board says what it shows."""

import re
from itertools import permutations
from random import Random

import pytest

from rucc_tui.tutor.course import LESSON_IDS
from rucc_tui.tutor.course.argument import FOLDER, argument
from rucc_tui.tutor.course.exercises.proofs import to_build, with_a_flaw
from rucc_tui.tutor.course.pages import pages
from tests import brute
from tests.tutor.course.arithmetic import false_sums

NAMES = sorted(path.stem for path in FOLDER.glob("*.md"))
FALSE_STEPS = [false for name in NAMES for step in argument(name).steps for false in step.false_versions]
PARTITION = r"[A-G](?: [A-G])*(?: \|(?: [A-G])+)+"


def test_each_lesson_that_proves_a_bound_ends_with_building_the_proof_and_finding_a_false_step():
    endings = {each: [page.name.partition("-")[0] for page in pages(each)[-3:-1]] for each in LESSON_IDS}
    proving_nothing = [each for each, ending in endings.items() if ending != ["build", "flaw"]]
    expected = ["partitions", "clustering", "open-gap", "reading-the-paper", "around-the-paper"]
    assert proving_nothing == expected, 'Put a build page and a flaw page before "In short", or list the lesson here.'


@pytest.mark.parametrize("name", NAMES)
def test_only_the_sound_steps_pass_and_only_in_an_order_that_keeps_what_each_rests_on(name):
    proof = argument(name)
    task = to_build(proof, Random(name))
    lines = dict(zip("abcdefg", task.lines, strict=True))
    passed, guesses = [], list(permutations(lines, len(proof.steps)))
    for guess in guesses:
        order = [lines[letter].step for letter in guess]
        is_sound = not any(lines[letter].false for letter in guess)
        is_in_order = all(set(proof.steps[step].needs) <= set(order[:place]) for place, step in enumerate(order))
        verdict = task.check("".join(guess))
        assert verdict.right == (is_sound and is_in_order)
        assert ("    board " in verdict.message) == (not is_sound)
        passed += [" ".join(guess)] * verdict.right
    assert task.reply in passed
    assert len(passed) <= len(guesses) / 100, f"A blind guess builds {name} too often. Make more steps rest on others."


@pytest.mark.parametrize("name", NAMES)
def test_the_wordings_and_the_false_steps_change_from_draw_to_draw(name):
    tasks = [to_build(argument(name), Random(seed)) for seed in range(20)]
    assert len({task.solution for task in tasks}) >= 8
    assert len({task.givens for task in tasks}) >= 5
    for seed in range(10):
        task = with_a_flaw(argument(name), Random(seed))
        assert [task.check(sign).right for sign, _ in task.options] == [bool(line.false) for line in task.lines]


def test_the_length_of_a_step_is_little_clue_to_whether_it_is_false():
    tasks = [with_a_flaw(argument(name), Random(seed)) for name in NAMES for seed in range(40)]
    for pick in (min, max):
        assert sum(bool(pick(task.lines, key=lambda line: len(line.text)).false) for task in tasks) < 0.3 * len(tasks)


def labels(text):
    groups = {item: number for number, group in enumerate(text.split("|")) for item in group.split()}
    first_met = list(dict.fromkeys(groups[item] for item in sorted(groups)))
    return tuple(first_met.index(groups[item]) for item in sorted(groups))


def survivors_of(board):
    """By brute force, from the figure's own words."""
    lies = int(found[1]) if (found := re.search(r"(\d) lie", board)) else 0
    if numbers := re.search(r"numbers 1 to (\d+)", board):
        asked = re.findall(r"Is it ([^?]+)\? (Yes|No)", board)
        answers = [([(int(x), int(x)) for x in re.findall(r"\d", text)], word == "Yes") for text, word in asked]
        return answers, brute.ulam_survivors(int(numbers[1]), lies, answers)
    n, k = re.search(r"(\d) items(?: in (\d))?", board).groups()
    answers = [((ord(u) - 65, ord(v) - 65), sign == "=") for u, sign, v in re.findall("(.) ([=≠]) (.)", board)]
    return answers, brute.survivors(int(n), k and int(k), lies, answers)


def test_each_board_shows_the_true_survivors_and_its_reason_states_true_costs():
    costs_checked = 0
    for false in FALSE_STEPS:
        answers, alive = survivors_of(false.board)
        assert not false_sums(false.because), false.text
        if not answers:
            continue
        rows = re.split("survivors|what fits", false.board)[1]
        listed = re.findall(r"(?m)^ +([A-G\d](?: [A-G|])*)(?:   \(cost (\d)\))?$", rows)
        shown = {int(name) if name.isdigit() else labels(name): int(cost or 0) for name, cost in listed}
        more = int(found[1]) if (found := re.search(r"and (\d+) more", rows)) else 0
        assert (shown.items() <= alive.items(), len(shown) + more) == (True, len(alive)), false.text
        if re.search("the game is over", false.because, re.IGNORECASE):
            assert len(alive) == 1, f"The game is not over on the board of: {false.text}"
        for partition, cost in re.findall(rf"({PARTITION}) has cost (\d)", false.because):
            assert brute.cost(labels(partition), answers) == int(cost), f"{partition} has another cost: {false.text}"
            costs_checked += 1
    assert costs_checked >= 15


def test_a_board_with_an_opponent_has_the_answers_that_it_would_give():
    boards = [false.board for false in FALSE_STEPS if re.search("stubborn|switcher", false.board)]
    assert len(boards) > 20
    for board in boards:
        answers, _ = survivors_of(board)
        n, k, lies = (int(number or 0) for number in re.search(r"(\d) items in (\d) groups, (\d)?", board).groups())
        for place, (asked, same) in enumerate(answers):
            before = answers[:place]
            stubborn = not brute.survivors(n, k, 0, [*before, (asked, False)])
            if "switcher" in board and len(brute.survivors(n, k, lies, [*before, (asked, stubborn)])) == 1:
                assert same != stubborn
                assert lies in brute.survivors(n, k, lies, answers).values()
                break
            assert same == stubborn
