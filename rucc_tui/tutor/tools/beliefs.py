"""What a watched algorithm believes so far, worked out from the steps that it reports."""

from collections.abc import Iterable

from rucc_tui.play.games.items import letter


class Beliefs:
    def __init__(self) -> None:
        self._range: tuple[int, int] | None = None
        self._groups: list[list[int]] = []
        self._pending: dict[int, int] = {}  # each item's likely group
        self._blocks: dict[int, list[int]] = {}  # by their first items

    def note(self, step: str, facts: tuple[int, ...]) -> None:
        match step, facts:
            case "halve" | "keep", _:
                self._range = facts[0], facts[-1]
            case "found", (item, _):
                self._groups.append([item])
            case "rest", _:
                self._groups.append(list(facts))
            case "join" | "last", (item, group):
                self._groups[group].append(item)
                self._pending.pop(item, None)
            case "pend", (item, group):
                self._pending[item] = group
            case "conflict", _:
                for item in facts:
                    del self._pending[item]
            case "block", (item,):
                self._blocks[item] = [item]
            case "grow", (item, block):
                self._blocks[block].append(item)
            case "merge", (first, second) if self._blocks:
                self._blocks[first] += self._blocks.pop(second)

    def __str__(self) -> str:
        """
        >>> beliefs = Beliefs()
        >>> beliefs.note("found", (0, 0)); beliefs.note("found", (1, 1)); beliefs.note("pend", (2, 0))
        >>> print(beliefs)
        So far: A(C) | B
        """
        if self._range:
            return f"Range: {self._range[0]:,} to {self._range[1]:,}"
        if self._blocks:
            return "Blocks: " + " | ".join(map(_letters, self._blocks.values()))
        if self._groups:
            return "So far: " + " | ".join(map(self._group, range(len(self._groups))))
        return ""

    def _group(self, number: int) -> str:
        pending = _letters(item for item, group in self._pending.items() if group == number)
        return _letters(self._groups[number]) + (f"({pending})" if pending else "")


def _letters(items: Iterable[int]) -> str:
    return "".join(map(letter, items))
