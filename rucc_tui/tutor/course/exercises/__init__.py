"""Each lesson's exercises: sums with fresh numbers, and then the "why" questions from its Markdown file."""

import re
from functools import partial
from random import Random

from rucc_tui.tutor.course import Lesson, Section
from rucc_tui.tutor.course.exercises import chance, codes, lying, partitions, plans, ulam
from rucc_tui.tutor.course.exercises.exercise import Attempt, Exercise, Maker
from rucc_tui.tutor.course.prose import flowed

SUMS: dict[str, tuple[Maker, ...]] = {
    "twenty-questions": (ulam.questions_needed, ulam.numbers_reached, ulam.lopsided),
    "one-lie": (ulam.moving_chips, ulam.weighing, ulam.volume_one_lie),
    "more-lies": (ulam.pelc, ulam.ball_size, ulam.volume_two_lies),
    "partitions": (partitions.stirling, partitions.still_fitting, partitions.counting_bound),
    "rs": (partitions.tracing_rs, partitions.worst_case_of_rs, partitions.tree_edges),
    "clustering": (lying.cost, lying.find_the_lie, lying.finishing_a_rival),
    "robust-rs": (lying.length_of_a_vote, lying.robust_rs),
    "theorem-1": (lying.holding, lying.shortfall, lying.theorem_1),
    "random-order": (chance.founded_first, chance.exact_mean, chance.bound_on_the_mean),
    "rounds": (plans.parallel_rs, plans.without_lies, plans.with_lies),
    "codes": (codes.lies_survived, codes.decoding, codes.with_a_fraction),
    "open-gap": (lying.gap, lying.best_lower_bound, lying.one_pair),
}


def makers(lesson: Lesson) -> list[Maker]:
    return [*SUMS[lesson.outline.id], *(partial(_why, why) for why in lesson.whys)]


def attempts(lesson: Lesson, seed: int) -> list[Attempt]:
    return [Attempt(maker, Random(f"{seed} {number}")) for number, maker in enumerate(makers(lesson))]


def _why(why: Section, rng: Random) -> Exercise:
    """Each choice is a `- [ ]` line, or `- [x]` for the right one, and the lines under it say why."""
    problem, *rest = re.split(r"(?m)^- \[([ x])\] (.+)\n", why.text)
    options = list(zip(rest[::3], rest[1::3], map(flowed, rest[2::3]), strict=True))
    rng.shuffle(options)
    numbered = list(enumerate(options, 1))
    ((answer, solution),) = ((number, reason) for number, (mark, _, reason) in numbered if mark == "x")
    slips = [(number, reason) for number, (_, _, reason) in numbered if number != answer]
    hint = f"It is not {slips[0][0]}. {slips[0][1]}"
    return Exercise(why.heading, problem.strip(), answer, hint, solution, slips, tuple(text for _, text, _ in options))
