"""How many questions the safe strategy is sure to have to spare. `guarantee.py` says what that strategy is.

The bound follows one reference partition. The truth agrees with it up to some item, and has slack m after it. Up to
there `Turn.questions` counts the true answers. After it a founder takes m + 1 for each group, and any other item one
for each wrong place and m more. Each of the m lies, told or yet to be, adds at most one for each wrong place.

Answers already given about those later items save some of that, whatever the truth is: see `_Savings`.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import combinations
from math import comb

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.coach.turns import turns
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.position import RuccPosition


def rooms(position: RuccPosition, reference: Partition, top_slack: int) -> Iterator[int]:
    """One figure for each way in which the truth can part from the reference, or not. The least of them is proven.

    No survivor may have more slack than `top_slack`.
    """
    rest, spent = _Rest(position), len(position.answers)
    untold = rest.spare  # the lies that the answers among the items so far leave for the others
    for turn in turns(position, reference):
        is_last = turn.item == position.n - 1
        kept = next((choice for choice in turn.choices if choice.question == turn.taken), None)
        untold -= sum([weight for weight in position.graph.net[turn.item][: turn.item] if weight > 0])
        for choice in turn.choices:
            if is_last or choice is not kept:
                room = rest.room(turn.item, turn.groups, choice.slack, untold + choice.pull)
                yield room - spent - turn.questions(choice, top_slack)
        if turn.founding >= 0 and (is_last or turn.taken):
            yield rest.room(turn.item, turn.groups + 1, turn.founding, untold) - spent - turn.questions(None, top_slack)
        spent += turn.questions(kept, top_slack)
        untold += kept.pull if kept else 0


class _Rest:
    def __init__(self, position: RuccPosition) -> None:
        self.position, self.hidden = position, position.k is None
        self.spare = position.lies - position.graph.floor
        self.fewest_groups = position.k or len(_all_apart(position, range(position.n), self.spare + 1))
        self.savings = _Savings(position)
        self._known: dict[tuple[int, ...], int] = {}

    def room(self, item: int, groups: int, slack: int, untold: int) -> int:
        """The bound, less what the items after this one can take, if those up to it form so many groups.

        With k hidden the fewest groups are the worst case, since one more adds at least as much to the bound as to the
        work. The exception is n groups of one, where the bound is lower and a lie costs a single question.
        """
        if (case := (item, groups, slack, untold)) not in self._known:
            n, most = self.position.n, groups + self.position.n - item - 1
            ks = {min(max(groups, self.fewest_groups), most)}
            if self.hidden and most == n:
                ks.add(n)
            self._known[case] = min(self._room(k, *case) for k in ks)
        return self._known[case]

    def _room(self, k: int, item: int, groups: int, slack: int, untold: int) -> int:
        n = self.position.n
        wrong = 1 if k == n else k - 1 + self.hidden
        founders = (slack + 1) * (comb(k, 2) - comb(groups, 2))
        others = (n - item - 1 - k + groups) * (wrong + slack)
        if k == n:
            saved = self.savings.among_strangers(item, slack)
        else:
            # The lies that the slack has already counted can spoil savings too.
            saved = self.savings.after(item, k, wrong, slack) - (wrong + 1) * (untold - slack)
        needed = founders + others + slack * wrong - max(saved, 0)
        return bounds.sweep_and_confirm(n, k, self.position.lies, self.hidden) - needed


class _Savings:
    """What an item's answers about earlier items save in its turn, if they are true.

    One "same" rules against every wrong place at once, and each further one is a confirmation. Otherwise a "different"
    saves one question for each of the items that it is with, as long as those are all said to be apart. A lie about two
    of them costs one question in every turn that counted on both. It also lowers the slack in those turns, which pays
    that back, unless the slack has counted it already.
    """

    def __init__(self, position: RuccPosition) -> None:
        self._net = net = position.graph.net
        self._items: list[tuple[int, int]] = []
        counted_on: Counter[Pair] = Counter()
        for item, row in enumerate(net):
            same = sum([weight for weight in row[:item] if weight > 0])
            apart = [] if same else _all_apart(position, [v for v in reversed(range(item)) if row[v] < 0], 1)
            self._items.append((same, len(apart)))
            counted_on.update(combinations(apart, 2))
        self._spare = position.lies - position.graph.floor
        self._at_risk = [count for _, count in counted_on.most_common(self._spare)]

    def after(self, item: int, k: int, wrong: int, slack: int) -> int:
        later = self._items[item + 1 :]
        saved = [wrong - 1 + min(same, slack + 1) if same else min(apart, k - 1) for same, apart in later]
        return sum(saved) - sum([min(count, len(later)) for count in self._at_risk[: self._spare - slack]])

    def among_strangers(self, item: int, slack: int) -> int:
        """With every item alone, each "different" is true and counts."""
        later = enumerate(self._net[item + 1 :], item + 1)
        return sum([min(-weight, slack + 1) for v, row in later for weight in row[:v] if weight < 0])


def _all_apart(position: RuccPosition, items: Iterable[int], times: int) -> list[int]:
    """Some of the items, of which every two are called different at least so many times more than same."""
    net = position.graph.net
    apart: list[int] = []
    for item in items:
        if all(-net[item][other] >= times for other in apart):
            apart.append(item)
    return apart
