"""Confirm in pairs: RS, after which one "same" between two members of a group confirms them both.

docs/studying/upper-bounds.md proves that it is correct, and that it keeps to `bounds.confirm_in_pairs`.
"""

from collections import defaultdict

from rucc_tui.engine.rucc.partition import Pair, Partition, pair, renumbered
from rucc_tui.engine.rucc.questioners import swept
from rucc_tui.engine.script import Ask, Script, step


def confirm_in_pairs(n: int, k: int | None, lies: int) -> Script[Pair, Partition]:
    """k is None when it is hidden."""
    if k in (1, n):
        return renumbered(item % k for item in range(n))
    method = _Method(n, k, lies)
    for item in range(n):
        yield from method.place(item)
    yield from method.confirm_leftovers()
    return renumbered(method.group_of)


class _Method:
    def __init__(self, n: int, k: int | None, lies: int) -> None:
        self.k, self.lies = k, lies
        self.lies_left = lies  # each conflict accounts for one lie
        self.founders: list[int] = []
        self.group_of = [0] * n
        self.passes: dict[int, list[bool]] = {}  # what each unsettled item heard about group 0, group 1 and so on
        self.pending: defaultdict[int, dict[int, int]] = defaultdict(dict)  # by group: item -> confirmations lacking

    def place(self, item: int) -> Script[Pair, None]:
        step("take", item)
        heard = self.passes[item] = []
        for founder in self.founders[:-1] if len(self.founders) == self.k else self.founders:
            heard.append((yield Ask((founder, item))))
            if heard[-1]:
                break
        group = heard.count(False)
        if group < len(self.founders):
            yield from self._find_partners(item, group)
            return
        yield from self._finish(item)
        if self.founders[-1] != item:  # it joined a group that had refused it
            self.lies_left -= 1

    def _find_partners(self, item: int, group: int) -> Script[Pair, None]:
        pending = self.pending[group]
        others = list(pending)  # never more than `lies`, since they are all partners of one another
        pending[item] = self.lies
        if self.lies:
            step("pend", item, group)
        for other in others:
            if not (yield Ask((other, item))):
                yield from self._conflict(group, other, item)
                return
            step("confirm", other, item)
            pending[other] -= 1
            pending[item] -= 1
            self._settle_if_confirmed(other, group)
        self._settle_if_confirmed(item, group)

    def confirm_leftovers(self) -> Script[Pair, None]:
        """The items that ran out of partners get the rest of their confirmations from their founder."""
        for group, pending in self.pending.items():
            for item in list(pending):
                step("leftover", item)
                while item in pending:
                    if (yield Ask(pair(self.founders[group], item))):
                        step("confirm", item)
                        pending[item] -= 1
                        self._settle_if_confirmed(item, group)
                    else:
                        yield from self._conflict(group, item)

    def _settle_if_confirmed(self, item: int, group: int) -> None:
        if not self.pending[group][item]:
            del self.pending[group][item], self.passes[item]
            self.group_of[item] = group
            step("join", item, group)

    def _conflict(self, group: int, *items: int) -> Script[Pair, None]:
        step("conflict", *items)
        for item in items:
            del self.pending[group][item]
            yield from self._finish(item)
        self.lies_left -= 1

    def _finish(self, item: int) -> Script[Pair, None]:
        """Make sure of one item by sweep and confirm, which carries on from the item's pass."""
        may_found = len(self.founders) != self.k
        group = yield from swept(item, self.founders, may_found, self.lies_left, self.passes.pop(item))
        self.group_of[item] = group
        if group == len(self.founders):
            self.founders.append(item)
            step("found", item, group)
        else:
            step("join", item, group)
