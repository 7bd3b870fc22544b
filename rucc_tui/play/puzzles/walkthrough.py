"""The reasoner's steps in words, for hints."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.nouns import Noun
from rucc_tui.play.puzzles.facts import Facts
from rucc_tui.play.puzzles.reasoner import Inference, Numbers, Rule, reason, smallest_clash
from rucc_tui.play.text.sentences import MOST_LISTED, answers_named, counted, listed
from rucc_tui.play.turns.notes import Notes


class Told(NamedTuple):
    """One step of the argument."""

    text: str  # names every answer, for a reader who has no picture
    brief: str = ""  # in its place, beside a picture that shows the clashes
    clashes: tuple[Numbers, ...] = ()


def walkthrough(position: RuccPosition, names: Sequence[str], group: Noun, notes: Notes, to_a_lie: bool) -> list[Told]:
    """From the first step that the notes do not show already. With `to_a_lie` it stops short of naming a lie."""
    reasoning = reason(position)
    told: list[Told] = []
    for step in reasoning.steps:
        if step.false and to_a_lie:
            return told
        if step.false and set(step.false) <= set(notes.supposed):
            told = []
        else:
            clashes = tuple(_in_full(position, step, clash) for clash in step.clashes)
            told.append(Told(_sentence(position, step, clashes), _brief(step, clashes), clashes))
    if not reasoning.is_complete:
        stuck = "No short argument is known from here. Try each place for one item, and count the lies."
        return [*told, Told(stuck)]
    return [*told, *_placing(position, reasoning.steps, names, group)]


def _brief(step: Inference, clashes: Sequence[Numbers]) -> str:
    """Empty where the whole sentence is short enough."""
    if sum(map(len, clashes)) <= MOST_LISTED:
        return ""
    match step.rule:
        case Rule.CLASH:
            return "The answers with ◂ cannot all be true, so they hold the lie. Every other answer is true."
        case Rule.COMMON:
            few = _one_of(step.clashes[0]) if len(step.clashes[0]) <= MOST_LISTED else "one that these two share"
            return f"The answers with ◂ clash too. The lie is in every clash, so it is {few}."
        case Rule.COUNT:
            return "Each lettered clash holds a different lie. That uses up the lies, so every other answer is true."
        case Rule.SUPPOSE:
            (number,), wrong, right = step.true + step.false, "true", "a lie"
            if step.true:
                wrong, right = right, wrong
            needs = "the answers with ◂ need a lie" if len(clashes) == 1 else "each lettered clash needs its own lie"
            return f"If answer {number} were {wrong}, {needs}, which is too many. So it is {right}."
    return ""


def _sentence(position: RuccPosition, step: Inference, clashes: Sequence[Numbers]) -> str:
    left = position.lies - sum(not true for _, true in step.known)
    match step.rule:
        case Rule.CLASH:
            lie = "the lie" if position.lies == 1 else "the last lie"
            is_any = len(clashes[0]) == len(step.clashes[0]) > 1
            which = "one of them" if is_any else _one_of(step.clashes[0])
            return f"{_clash(clashes[0])}, so {lie} is {which}. Every other answer is true."
        case Rule.COMMON:
            return f"{_clash(clashes[0])} either. The lie is in every clash, so it is {_one_of(step.clashes[0])}."
        case Rule.COUNT:
            each = f"Each of these clashes holds a different lie: {_several(clashes)}."
            return f"{each} That uses up the lies, so every other answer is true."
        case Rule.EXPOSED:
            others = [number for number in clashes[0] if number not in step.false]
            why = f"what you know from {answers_named(others)}" if others else "the number of groups"
            return f"Answer {step.false[0]} contradicts {why}, so it is a lie."
        case Rule.USED_UP:
            return "The lies are used up, so every other answer is true." if position.lies else "Every answer is true."
        case Rule.SUPPOSE:
            (number,), wrong, right = step.true + step.false, "true", "a lie"
            if step.true:
                wrong, right, left = right, wrong, left - 1
            if not clashes:
                return f"Suppose that answer {number} is {wrong}. That contradicts what you know, so it is {right}."
            each = "holds a lie" if len(clashes) == 1 else "each hold a different lie"
            then = f"Then {_several([tuple(i for i in clash if i != number) for clash in clashes])} {each}"
            spare = f"only {counted(left, 'lie')} left" if left else "none left"
            return f"Suppose that answer {number} is {wrong}. {then}, with {spare}. So it is {right}."


def _clash(numbers: Numbers) -> str:
    if len(numbers) == 1:
        return f"Answer {numbers[0]} cannot be true"
    return f"Answers {listed(numbers)} cannot {'both' if len(numbers) == 2 else 'all'} be true"


def _one_of(numbers: Numbers) -> str:
    return f"answer {listed(numbers, 'or')}"


def _several(clashes: Sequence[Numbers]) -> str:
    return listed(f"({' '.join(map(str, clash))})" for clash in clashes)


def _corrected(position: RuccPosition, known: Sequence[tuple[int, bool]]) -> RuccPosition:
    """With each known lie turned into the truth."""
    false = {number for number, true in known if not true}
    return replace(
        position, answers=tuple((pair, yes != (i in false)) for i, (pair, yes) in enumerate(position.answers, 1))
    )


def _in_full(position: RuccPosition, step: Inference, clash: Numbers) -> Numbers:
    """With the answers, decided already, that it leans on. A known lie counts as its opposite."""
    known = list(step.known)
    if step.rule is Rule.SUPPOSE:
        known += [(number, number in step.false) for number in step.true + step.false]
    corrected = _corrected(position, known)
    facts = Facts(position.n, position.k or 0).plus(position.answers[number - 1] for number in clash)
    support = () if facts.is_broken else smallest_clash(facts, corrected, [number for number, _ in known])
    return tuple(sorted((*clash, *support)))


def _placing(position: RuccPosition, steps: Sequence[Inference], names: Sequence[str], group: Noun) -> Iterator[Told]:
    """Once the lies are known."""
    known = (
        [*steps[-1].known, *((i, True) for i in steps[-1].true), *((i, False) for i in steps[-1].false)]
        if steps
        else []
    )
    answers = _corrected(position, known).answers
    facts = Facts(position.n, position.k or 0).plus(answers, eliminating=False)
    if tied := [block for block in facts.blocks if len(block) > 1]:
        chains = "; ".join(listed(names[item] for item in block) for block in tied)
        follow = 'With each lie turned round, follow the chains of "same".'
        yield Told(f"{follow} They tie together {chains}.", f"{follow} Mark the lies, and the graph joins them up.")
    while not facts.is_complete and (found := facts.elimination()):
        (u, v), same, others = found
        facts.add(u, v, same)
        apart = listed(names[item] for item in others) if others else "nobody"
        both, so = f"{names[u]} and {names[v]} are both apart from", f"Only one {group.one} is left, so they share it."
        yield Told(f"{both} {apart}. {so}", f"{both} the same {len(others)} others. {so}" if len(others) > 2 else "")
