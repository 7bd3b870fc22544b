"""Lower bounds from families of survivors that no question can hurt much.

A survivor has one life for each contradiction it takes to kill it. The responder fixes a guide, one answer for each
question, and picks a family in which few members differ from the guide on any one question. The family then loses
lives slowly. When such a bound leaves no question to spare, it also rules out every question that hurts too little.

Sets of questions are integers with one byte a question, as in `Field.joined`.
"""

from collections.abc import Iterator

Survivor = tuple[int, int]
"""The questions it answers "same", and its lives."""

Limit = tuple[int, int]
"""A lower bound, and a set that holds every question that can win within the number allowed."""

ANY_QUESTION = -1
_REMEMBERED = 4


class Packer:
    """Chooses the guides. One that has just refuted a position often refutes its neighbours too, so it goes first."""

    def __init__(self) -> None:
        self._recent: list[int] = []

    def limit(self, survivors: list[Survivor], kept: list[Survivor], questions: int) -> Limit:
        """Both lists have the most lives first. Stops as soon as no question can win."""
        best, useful = 0, ANY_QUESTION
        for guide in self._guides(kept):
            if guide is None:
                lower, allowed = around_leader(kept[0], survivors, questions)
            else:
                lower, allowed = around_guide(guide, kept, questions)
            best, useful = max(best, lower), useful & allowed
            if best > questions or not useful:
                if guide is not None:
                    self._recent = [guide, *[other for other in self._recent if other != guide]][:_REMEMBERED]
                return max(best, questions + 1), 0
        return best, useful

    def _guides(self, kept: list[Survivor]) -> Iterator[int | None]:
        """None stands for the leader. The majority of three survivors is a guide around which all three fit."""
        if len(kept) < 3:
            yield None
            return
        yield from self._recent[:1]
        yield None
        yield from self._recent[1:]
        a = kept[0][0]
        farthest = sorted([(lives, (joined ^ a).bit_count(), joined) for joined, lives in kept[1:]])
        for b, c in (farthest[-1][2], farthest[-2][2]), (kept[1][0], kept[2][0]):
            if (majority := a & b | a & c | b & c) not in self._recent:
                yield majority


def around_leader(leader: Survivor, survivors: list[Survivor], questions: int) -> Limit:
    """The guide is a survivor, so every rival must lose all its lives.

    Just before the last rival would die, the responder backs it instead, which spends the leader's spare lives one
    question at a time. Rivals count whole where no two share a question, and half where no three do.
    """
    guide, lives = leader
    rivals = _nearest_first(guide, survivors)[1:]
    whole, hit, _ = _pack_whole(rivals)
    if (whole := whole + lives - 1) > questions:
        return whole, 0
    halves, once, twice, _ = _pack_halves(rivals + rivals)
    return _combined(whole, hit, halves + 2 * (lives - 1), once, twice, questions)


def around_guide(guide: int, kept: list[Survivor], questions: int) -> Limit:
    """The guide need not be a partition. The family holds only survivors that the responder may keep.

    If no two members share a question, each question takes one life until one life is left. If no three do, each
    takes two while four members live, and then one, since three members always have a majority.
    """
    family = _nearest_first(guide, kept)
    whole, hit, members = _pack_whole(family)
    if (whole := whole - 1 if members > 1 else 0) > questions:
        return whole, 0
    halves, once, twice, members = _pack_halves(family)
    return _combined(whole, hit, halves if members > 3 else 0, once, twice, questions)


def _nearest_first(guide: int, survivors: list[Survivor]) -> list[tuple[float, int, int]]:
    return sorted([((differs := guide ^ joined).bit_count() / lives, differs, lives) for joined, lives in survivors])


def _pack_whole(family: list[tuple[float, int, int]]) -> tuple[int, int, int]:
    total = hit = members = 0
    for _, differs, lives in family:
        if not differs & hit:
            hit |= differs
            total += lives
            members += 1
    return total, hit, members


def _pack_halves(family: list[tuple[float, int, int]]) -> tuple[int, int, int, int]:
    total = once = twice = members = 0
    for _, differs, lives in family:
        if not differs & twice:
            twice |= once & differs
            once |= differs
            total += lives
            members += 1
    return total, once, twice, members


def _combined(whole: int, hit: int, halves: int, once: int, twice: int, questions: int) -> Limit:
    useful = hit if whole == questions else ANY_QUESTION
    if halves >= 2 * questions - 1:
        useful &= twice if halves == 2 * questions else once
    return max(whole, (halves + 1) // 2), useful
