"""No task is ticked by one constant reply, or by copying its prompt, much more often than by a blind guess."""

import re
from collections import Counter
from contextlib import suppress
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.tutor.course import LESSON_IDS
from rucc_tui.tutor.course.attempt import Attempt
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.pages import pages
from rucc_tui.tutor.course.task import Kind, drawn
from rucc_tui.tutor.course.tasks import TASKS

# A blind guess among three plausible answers passes a third of the draws. The rest allows for chance in the draws.
WRITTEN_DRAWS, MOST_WRITTEN = 200, 0.45
BOARD_DRAWS, MOST_BOARDS = 24, 0.55
REPEATING_IS_THE_LESSON = "one-lie/two-numbers"


def passes_on_a_board(trial, reply):
    match = trial.start
    with suppress(GameError):
        for move in trial.moves_in(reply):
            match, verdict = trial.moved(match, move)
            if verdict.right is not None:
                return verdict.right
    return False


def written_passes(page):
    """For each way of replying without thought, how many draws it passes."""
    passed = Counter()
    for seed in range(WRITTEN_DRAWS):
        task = drawn(page.maker, page.dice(seed))
        passed[f"always {task.reply}"] += 1
        if task.kind is Kind.NUMBER:
            numbers = re.findall(r"\d+(?:[,./]\d+)*", task.prompt)
            for place, number in enumerate(numbers):
                passed[f"copying number {place + 1}"] += number.replace(",", "") == task.reply
        elif not task.is_a_choice:
            letters = [sign for sign, _ in task.options if sign.isalpha()][: len(task.reply.split())]
            passed["copying the letters"] += task.check(" ".join(letters)).right
    return passed


def copies_of(trial):
    """What the page offers to be typed back: its examples, its groups, and the pairs that it shows."""
    text = trial.prompt
    found = re.findall(r"`(.+?)`|(?:as in|such as) (.+?)(?:\.$|, or|, then)|groups: (.+?)\.", text)
    pairs = "; ".join(f"{u} {v}" for u, v in re.findall("([A-Z]) [=≠] ([A-Z])", text))
    return [*map("".join, found), pairs or "yes", "no"]


def board_passes(page, draws):
    trials, passed = [drawn(page.maker, page.dice(seed)) for seed in range(draws)], Counter()
    constant, _ = Counter(trial.next_move(trial.start) for trial in trials).most_common(1)[0]
    for trial in trials:
        for way, reply in [(f"always {constant}", constant), *enumerate(copies_of(trial))]:
            is_a_game = trial.kind in (Kind.GAME, Kind.DRAWING)
            passed[way] += passes_on_a_board(trial, "; ".join([reply] * 12) if is_a_game else reply)
    return passed


@pytest.mark.parametrize("lesson_id", LESSON_IDS)
def test_neither_a_constant_nor_copying_passes_much_more_often_than_a_guess(lesson_id):
    for page in pages(lesson_id):
        if page.maker is None or page.key == REPEATING_IS_THE_LESSON:
            continue
        first, second, third = (drawn(page.maker, page.dice(seed)) for seed in range(3))
        if isinstance(first, Written):
            passed, draws, most = written_passes(page), WRITTEN_DRAWS, MOST_WRITTEN
        else:
            draws = 2 if first.prompt == second.prompt == third.prompt else BOARD_DRAWS  # always the same board
            passed, most = board_passes(page, draws), MOST_BOARDS
        way, count = passed.most_common(1)[0]
        assert count <= most * draws, f'{page.key} falls to "{way}" in {count} of {draws} draws. Vary its numbers more.'


def test_perfect_play_does_not_fall_to_random_pairs_and_undo():
    ticks = 0
    for seed in range(10):
        rng = Random(seed)
        tried = Attempt(TASKS["perfect-play"], rng)
        while not (tried.solved or tried.spoiled):
            tried.reply(" ".join(rng.sample("ABCDE", 2)))
            if not (tried.solved or tried.spoiled) and tried.task.is_lost(tried.match):
                tried.undo()
        ticks += tried.counts
    assert ticks <= 1
