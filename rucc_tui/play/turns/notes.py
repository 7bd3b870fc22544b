"""The player's own notes: groups of their choosing, and answers marked true or a lie. Notes are not moves."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self


@dataclass(frozen=True)
class Notes:
    groups: tuple[tuple[int, ...], ...] = ()  # a group may be empty, so that the later ones keep their numbers
    supposed: tuple[int, ...] = ()  # the numbers of the answers that are marked as lies
    trusted: tuple[int, ...] = ()  # and of those marked true

    @property
    def has_marks(self) -> bool:
        return bool(self.supposed or self.trusted)

    def with_groups(self, groups: Sequence[Sequence[int]]) -> Self:
        kept = [tuple(sorted(group)) for group in groups]
        while kept and not kept[-1]:
            kept.pop()
        return replace(self, groups=tuple(kept))

    def moving(self, item: int, group: int | None) -> Self:
        """
        >>> Notes().moving(0, 1).moving(2, 1).moving(0, None).groups
        ((), (2,))
        """
        groups = [[other for other in members if other != item] for members in self.groups]
        if group is not None:
            groups += [[] for _ in range(group + 1 - len(groups))]
            groups[group].append(item)
        return self.with_groups(groups)

    def supposing(self, answer: int) -> Self:
        """Marks the answer as a lie, or takes that mark off again."""
        return replace(self, supposed=_toggled(self.supposed, answer), trusted=_without(self.trusted, answer))

    def trusting(self, answer: int) -> Self:
        """Marks the answer as true, or takes that mark off again."""
        return replace(self, supposed=_without(self.supposed, answer), trusted=_toggled(self.trusted, answer))

    def within(self, answers: int) -> Self:
        """After an undo has left so many answers."""
        supposed = tuple(number for number in self.supposed if number <= answers)
        return replace(self, supposed=supposed, trusted=tuple(number for number in self.trusted if number <= answers))

    def group_of(self, item: int) -> int | None:
        return next((number for number, members in enumerate(self.groups) if item in members), None)

    def written(self, names: Sequence[str]) -> str:
        return " | ".join(", ".join(names[item] for item in members) for members in self.groups)


def _toggled(numbers: tuple[int, ...], number: int) -> tuple[int, ...]:
    return tuple(sorted(set(numbers) ^ {number}))


def _without(numbers: tuple[int, ...], number: int) -> tuple[int, ...]:
    return tuple(other for other in numbers if other != number)
