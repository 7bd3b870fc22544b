"""A solver that reasons as a person does, and always takes the easiest step that there is. It never guesses.

Which puzzle a `v2-` or `v3-` ID means depends on its grades, so a change to them needs a new ID version.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, IntEnum
from functools import lru_cache

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.puzzles.facts import Facts

Numbers = tuple[int, ...]  # of answers, from 1

_ORDERS_TRIED = 4


class Grade(IntEnum):
    EASY = 0
    MEDIUM = 1
    HARD = 2

    @property
    def word(self) -> str:
        return self.name.lower()


class Rule(Enum):
    CLASH = "a clash holds the last lie, so the answers outside it are true"
    COMMON = "the last lie is in every clash"
    COUNT = "as many separate clashes as lies, so the answers outside them are true"
    EXPOSED = "true answers contradict this one"
    USED_UP = "all the lies are found"
    SUPPOSE = "supposing the opposite needs too many lies"


@dataclass(frozen=True)
class Inference:
    rule: Rule
    grade: Grade
    true: Numbers = ()  # what it shows
    false: Numbers = ()
    clashes: tuple[Numbers, ...] = ()  # their answers that were still in doubt
    known: tuple[tuple[int, bool], ...] = ()  # before it: each answer that was decided, and whether it is true


@dataclass(frozen=True)
class Reasoning:
    steps: tuple[Inference, ...]
    is_complete: bool  # whether they lead to one grouping

    @property
    def grade(self) -> Grade:
        return max((step.grade for step in self.steps), default=Grade.EASY) if self.is_complete else Grade.HARD


@dataclass(frozen=True)
class _State:
    position: RuccPosition
    facts: Facts
    doubtful: Numbers
    left: int  # lies
    known: tuple[tuple[int, bool], ...] = ()
    has_narrowed: bool = False  # a clash has already been used to trap the last lie

    def said(self, numbers: Sequence[int], true: bool = True) -> list[tuple[Pair, bool]]:
        return [(pair, yes == true) for pair, yes in (self.position.answers[number - 1] for number in numbers)]

    def after(self, step: Inference) -> "_State":
        facts = self.facts.plus([*self.said(step.true), *self.said(step.false, true=False)])
        rest = [number for number in self.doubtful if number not in step.true + step.false]
        agreed = [
            number for number, (pair, yes) in zip(rest, self.said(rest), strict=True) if facts.relation(*pair) == yes
        ]
        known = (*self.known, *((number, True) for number in (*step.true, *agreed)), *((i, False) for i in step.false))
        doubtful = tuple(number for number in rest if number not in agreed)
        narrowed = step.rule in (Rule.CLASH, Rule.COMMON)
        return _State(self.position, facts, doubtful, self.left - len(step.false), known, narrowed)

    @property
    def is_broken(self) -> bool:
        return self.left < 0 or self.facts.is_broken


@lru_cache(maxsize=16)
def reason(position: RuccPosition, hardest: Grade = Grade.HARD) -> Reasoning:
    """With k known, and some survivor."""
    assert position.k is not None
    facts = Facts(position.n, position.k).plus(())
    state = _State(position, facts, tuple(range(1, len(position.answers) + 1)), position.lies)
    steps = []
    while state.doubtful and (step := _easiest(state, hardest)):
        grade = step.grade if _is_by_chains(state, step) else max(step.grade, Grade.MEDIUM)
        steps.append(replace(step, grade=grade, known=state.known))
        state = state.after(step)
    return Reasoning(tuple(steps), state.facts.is_complete)


def _is_by_chains(state: _State, step: Inference) -> bool:
    """Whether its clashes are plain loops, also in what they take from the answers that are decided."""
    plain = state.facts.k == 2
    decided = [said for number, true in state.known for said in state.said([number], true)]
    chains = Facts(state.facts.n, state.facts.k).plus(decided, eliminating=plain)
    return all(chains.plus(state.said(clash), eliminating=plain).is_broken for clash in step.clashes)


def _easiest(state: _State, hardest: Grade) -> Inference | None:
    checkpoint()
    for number, (pair, yes) in zip(state.doubtful, state.said(state.doubtful), strict=True):
        if state.facts.relation(*pair) == (not yes):
            return Inference(Rule.EXPOSED, Grade.EASY, false=(number,), clashes=((number,),))
    if not state.left:
        return Inference(Rule.USED_UP, Grade.EASY, true=state.doubtful)
    # With two groups, "different" chains as easily as "same" does.
    step = _trapping(state, Grade.EASY, eliminating=state.facts.k == 2) if state.left == 1 else None
    if step is None and hardest >= Grade.MEDIUM:
        step = _trapping(state, Grade.MEDIUM, eliminating=False) or _trapping(state, Grade.MEDIUM, eliminating=True)
    if step is None and hardest >= Grade.HARD:
        step = _supposing(state)
    return step


def _trapping(state: _State, grade: Grade, eliminating: bool) -> Inference | None:
    """As many clashes that share no answer as there are lies left, and that leave some answer out."""
    options = [found for found in _packings(state, eliminating, state.left) if len(found) == state.left]
    for spared in state.doubtful if options else ():
        if any(sum(map(len, found)) < len(state.doubtful) for found in options):
            break
        rest = [number for number in state.doubtful if number != spared]
        if len(found := _packing(state, rest, eliminating, state.left)) == state.left:
            options.append(found)
    clashes = min(options, key=lambda found: sum(map(len, found)), default=())
    cleared = tuple(number for number in state.doubtful if not any(number in clash for clash in clashes))
    if not (clashes and cleared):
        return None
    rule = Rule.COUNT if state.left > 1 else Rule.COMMON if state.has_narrowed else Rule.CLASH
    return Inference(rule, grade, true=cleared, clashes=clashes)


def _packings(state: _State, eliminating: bool, most: int) -> Iterator[tuple[Numbers, ...]]:
    dice, order = Dice(0), list(state.doubtful)
    for _ in range(_ORDERS_TRIED):
        yield _packing(state, order, eliminating, most)
        dice.shuffle(order)


def _packing(state: _State, order: Sequence[int], eliminating: bool, most: int) -> tuple[Numbers, ...]:
    found: list[Numbers] = []
    while len(found) < most and (clash := smallest_clash(state.facts, state.position, order, eliminating)):
        found.append(clash)
        order = [number for number in order if number not in clash]
    return tuple(found)


def smallest_clash(facts: Facts, position: RuccPosition, order: Sequence[int], eliminating: bool = True) -> Numbers:
    """Some of these answers that break the facts, and of which none can be spared. Empty if all of them do not."""

    def breaks(numbers: Sequence[int]) -> bool:
        return facts.plus((position.answers[number - 1] for number in numbers), eliminating).is_broken

    if not breaks(order):
        return ()
    kept, size = list(order), len(order)
    while size > 1:
        size = (size + 1) // 2
        for start in reversed(range(0, len(kept), size)):
            if breaks(fewer := kept[:start] + kept[start + size :]):
                kept = fewer
    return tuple(sorted(kept))


def _supposing(state: _State) -> Inference | None:
    """Suppose that one answer is true, or a lie, and find more separate clashes than there would be lies left."""
    # Only a wrong supposition can be refuted. Skipping the others saves time, and changes no result.
    leader, position = state.position.verdict().best, state.position
    lies = [
        i
        for i, (pair, yes) in zip(state.doubtful, state.said(state.doubtful), strict=True)
        if position.truth(leader, pair) != yes
    ]
    for number in [*lies, *(other for other in state.doubtful if other not in lies)]:
        checkpoint()
        true, false = ((), (number,)) if number in lies else ((number,), ())
        supposed = state.after(Inference(Rule.SUPPOSE, Grade.HARD, true=false, false=true))
        if supposed.is_broken:
            return Inference(Rule.SUPPOSE, Grade.HARD, true, false)
        for eliminating in (False, True):
            for clashes in _packings(supposed, eliminating, supposed.left + 1):
                if len(clashes) > supposed.left:
                    return Inference(Rule.SUPPOSE, Grade.HARD, true, false, clashes)
    return None
