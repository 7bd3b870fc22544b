"""The proof on one game, told a step at a time. Each answer is counted in exactly one step."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from math import ceil

from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import answers_named, counted, listed
from rucc_tui.tutor.course.proof import Hold, Proof, Terms, Tree

_MOST_LISTED = 8


class Part(IntEnum):
    """The first three index `Terms`."""

    TREES = 0
    HOLDS = 1
    SWITCH = 2
    OPENING = 3
    SUM = 4


@dataclass(frozen=True)
class ProofStep:
    part: Part
    title: str
    text: str
    grouping: Partition
    shown: tuple[int, ...]  # the numbers of the answers to draw
    counts: tuple[int, ...] = ()  # those that join the running sum here
    items: tuple[int, ...] = ()  # those that the step is about; by default all
    moved: int | None = None
    fails: bool = False

    @property
    def as_played(self) -> bool:
        """Whether the answer at the switch is the one given, and not the one that would have been."""
        return self.part in (Part.SWITCH, Part.SUM)


def steps(proof: Proof) -> list[ProofStep]:
    found = [_opening(proof), *(_tree(proof, tree) for tree in proof.trees), _first_term(proof)]
    uncounted = set(range(1, proof.moment + 1)).difference(*(tree.answers for tree in proof.trees))
    for item in (item for group in proof.members for item in group):
        hold = min(proof.holds[item], key=lambda hold: len(hold.answers))
        found.append(_hold(proof, hold, tuple(sorted(uncounted.intersection(hold.answers)))))
        uncounted -= set(hold.answers)
    return [*found, _second_term(proof, tuple(sorted(uncounted))), *_switch(proof), _sum(proof)]


def running_sum(told: list[ProofStep]) -> Terms:
    return Terms(*(sum(len(step.counts) for step in told if step.part == part) for part in range(3)))


def _upto(last: int, first: int = 1) -> tuple[int, ...]:
    return tuple(range(first, last + 1))


def _named(numbers: tuple[int, ...]) -> str:
    return answers_named(list(numbers)) if 0 < len(numbers) <= _MOST_LISTED else counted(len(numbers), "answer")


def _group(proof: Proof, group: int) -> str:
    return "{" + "".join(map(letter, proof.members[group])) + "}"


def _opening(proof: Proof) -> ProofStep:
    board = proof.board
    text = (
        f"Why did it take {counted(len(proof.played.answers), 'question')}? The switcher began by saying "
        f'"different" whenever some grouping into {counted(board.k, "group")} still fitted with no lie. '
    )
    if proof.rival:
        word = "same" if proof.defended.answers[-1][1] else "different"
        text += (
            f'Had answer {proof.moment} been "{word}", only the grouping above would have been left. So we count the '
            "game as if it had ended that way, and then add what the switch cost you."
        )
    else:
        text += f"It never changed its story, and after answer {proof.moment} only the grouping above was left."
    text += f" Here n = {board.n} items, k = {counted(board.k, 'group')} and l = {counted(board.lies, 'lie')}."
    return ProofStep(Part.OPENING, "The grouping it defended", text, proof.grouping, _upto(proof.moment))


def _tree(proof: Proof, tree: Tree) -> ProofStep:
    items = (*proof.members[tree.first], *proof.members[tree.second])
    alone = any(len(proof.members[group]) == 1 for group in (tree.first, tree.second))
    text = (
        'The switcher said "same" only when forced, so its "different" answers alone fix the groups. They must '
        f"connect these {len(items)} items, or a separate piece could swap sides and give a second grouping"
        f"{' (splitting a group, if the swap empties one)' if alone else ''}. Connecting "
        f"{len(items)} items takes {counted(len(items) - 1, 'answer')}, a spanning tree. Yours: {_named(tree.answers)}."
    )
    title = f"The tree between {_group(proof, tree.first)} and {_group(proof, tree.second)}"
    return ProofStep(Part.TREES, title, text, proof.grouping, tree.answers, tree.answers, items)


def _first_term(proof: Proof) -> ProofStep:
    n, k = proof.board.n, proof.board.k
    text = (
        f"No answer lies in two trees. Each item lies in k−1 = {counted(k - 1, 'tree')}, one for each other group. "
        f"There is a tree for each two groups, C(k,2) = {len(proof.trees)} in all, and each has one answer fewer than "
        "it has items. However you ask, the trees hold exactly"
        if proof.trees
        else "With a single group there are no two groups to connect, so there is no tree, and the first term is"
    )
    text += f"\nn(k−1) − C(k,2) = {n}×{k - 1} − {len(proof.trees)} = {counted(proof.asked.trees, 'answer')}."
    shown = tuple(sorted(number for tree in proof.trees for number in tree.answers))
    return ProofStep(Part.TREES, "The first term: all the trees", text, proof.grouping, shown)


def _hold(proof: Proof, hold: Hold, new: tuple[int, ...]) -> ProofStep:
    name, needed, fails = letter(hold.item), proof.board.lies + 1, bool(proof.lacking(hold.item))
    target = proof.members[hold.group] if hold.group < proof.board.k else []
    text = f"Try moving {name} to {_group(proof, hold.group) if target else 'a group of its own'}"
    text += f"{', its easiest move' if proof.moves > 1 else ''}. That contradicts {_named(hold.answers)}. "
    if proof.is_exempt(hold.item):
        text += (
            f"The proof wants l+1 = {needed} such answers. But {name} is alone, so the move leaves too few groups and "
            "never had to be ruled out. "
        )
        text += f"With only {len(hold.answers)}, this step fails on your graph." if fails else "It has enough anyway."
    else:
        text += (
            f"It must contradict at least l+1 = {needed}, or the new grouping would still be possible and the game "
            f"not over. These answers hold {name} in place."
        )
    text += f" New to the sum: {_named(new)}." if new else " Nothing here is new to the sum."
    items = (*proof.members[proof.grouping[hold.item]], *target)
    title = f"A group of one: {name} is not held" if fails else f"What holds {name} in place"
    return ProofStep(Part.HOLDS, title, text, proof.grouping, hold.answers, new, items, hold.item, fails)


def _second_term(proof: Proof, rest: tuple[int, ...]) -> ProofStep:
    board, moves, given = proof.board, proof.moves, 2 * proof.asked.trees
    wanted = board.n * moves * (board.lies + 1)
    text = (
        f"Call one answer against one move a hold. {board.n} items × {counted(moves, 'move')} × (l+1) makes "
        f"{wanted} holds"
    )
    text += f", less {wanted - proof.holds_needed} that {_loose(proof)} never got. " if proof.loose else ". "
    text += f"Each tree answer gives 2, one at each end: {given} in all. " if given else ""
    if proof.forced:
        least = ceil(proof.forced)
        text += (
            f'No answer gives more than {2 * moves} (a "same" stands against every move of both its items), so the '
            f"{proof.holds_needed - given} holds left take at least {counted(least, 'more answer')}. "
        )
    else:
        text += "That is enough, so no other answer is forced. "
    term = f"((l−1)n + k)/2 rounded up, or {proof.theorem.holds}" if proof.theorem.holds else "0 here"
    text += f"The theorem {'counts on' if proof.loose else 'has'} {term}. You asked {proof.asked.holds}."
    in_trees = {number for tree in proof.trees for number in tree.answers}
    shown = tuple(number for number in _upto(proof.moment) if number not in in_trees)
    fails = ceil(proof.forced) < proof.theorem.holds
    return ProofStep(
        Part.HOLDS, "The second term: answers outside the trees", text, proof.grouping, shown, rest, fails=fails
    )


def _loose(proof: Proof) -> str:
    return listed(map(letter, proof.loose)) if len(proof.loose) <= 3 else "the lone items"


def _switch(proof: Proof) -> Iterator[ProofStep]:
    rival, moment = proof.rival, proof.moment
    if rival:
        (u, v), said = proof.played.answers[moment - 1]
        against = tuple(
            number
            for number, (pair, same) in enumerate(proof.played.answers[:moment], 1)
            if proof.board.truth(rival, pair) != same
        )
        fit = f"It needs all the lies allowed: {_named(against)}." if against else "It fits with no lie."
        text = (
            f"Question {moment} was about {letter(u)} and {letter(v)}, and the stubborn answer would have ruled out "
            f'every rival. So the switcher said "{"same" if said else "different"}" instead, which keeps alive the '
            f"rival shown above. {fit}"
        )
        yield ProofStep(Part.SWITCH, "The last-moment switch", text, rival, (*against, moment))
    later = _upto(len(proof.played.answers), moment + 1)
    yield ProofStep(
        Part.SWITCH, "The third term: after the switch", _after(proof), rival or proof.grouping, later, later
    )


def _after(proof: Proof) -> str:
    lies, asked = proof.board.lies, f"You asked {proof.asked.switch} more."
    if not (lies and proof.rival):
        return f"With no lie allowed, one answer rules a grouping out, so a switch is sure of nothing: l = 0. {asked}"
    text = "The old grouping now has one answer against it, and it takes l+1 to rule it out. "
    if max(proof.rival) + 1 == proof.board.k:
        text += "The switcher agrees with the rival from here on, so the rival never falls, and you need "
    else:
        text += (
            "The rival has the wrong number of groups, so the switcher cannot back it for ever. But it can while the "
            "old grouping has a lie to spare, and then both still stand. So you need "
        )
    return f"{text}at least l = {counted(lies, 'more question')}. {asked}"


def _sum(proof: Proof) -> ProofStep:
    asked, theorem, exact = sum(proof.asked), sum(proof.theorem), proof.board.exact()
    text = (
        f"You asked {' + '.join(map(str, proof.asked))} = {asked}. "
        f"Theorem 1 is {' + '.join(map(str, proof.theorem))} = {theorem}. "
    )
    if asked < theorem:
        text += (
            "You got under it through the gap in the proof: an item alone in its group need not be held. That is a "
            "weakness of the switcher, and does not show that a better responder would let you off."
        )
    elif proof.loose:
        text += f"The proof has a gap on your graph, at {_loose(proof)}, but you did not get under the bound."
    else:
        text += "Every step held. However you ask, the trees and the switch cost at least their terms"
        text += (
            ", and with k hidden so do the holds."
            if proof.board.hidden_k
            else ", and so do the holds unless an item ends up alone in its group."
        )
    if proof.board.hidden_k:
        text += " You also had to rule out other numbers of groups, which the theorem does not count."
    if exact is not None:
        text += f" Best play on both sides takes {exact}."
    solution = proof.played.verdict().leader
    assert solution is not None
    return ProofStep(Part.SUM, "Adding up", text, solution, _upto(asked), fails=asked < theorem)
