"""The paper's four set questions."""

from collections.abc import Iterator
from enum import Enum
from functools import reduce
from itertools import combinations
from operator import and_, or_

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.rucc.partition import Partition, groups, pair
from rucc_tui.engine.rucc.table import PartitionTable

SetQuestion = tuple[tuple[int, ...], ...]
"""One sorted set of items, or two for the `link` oracle."""


class Oracle(Enum):
    ANY_PAIR = "any-pair"  # do two of these share a group?
    WHOLE_GROUP = "whole-group"  # is a whole group among these?
    EVERY_GROUP = "every-group"  # is every group represented among these?
    LINK = "link"  # does one of these share a group with one of those?

    @property
    def paper_name(self) -> str:
        return ("beta", "gamma", "zeta", "eta")[list(Oracle).index(self)]

    @property
    def sets(self) -> int:
        return 2 if self is Oracle.LINK else 1

    @classmethod
    def named(cls, name: str) -> "Oracle":
        for oracle in cls:
            if name.casefold() in (oracle.value, oracle.paper_name):
                return oracle
        choices = ", ".join(f"{oracle.value} ({oracle.paper_name})" for oracle in cls)
        raise BoardError(f"There is no oracle called {name!r}. Choose from {choices}.")

    def truth(self, partition: Partition, question: SetQuestion) -> bool:
        chosen = question[0]
        touched = {partition[item] for item in chosen}
        match self:
            case Oracle.ANY_PAIR:
                return len(touched) < len(chosen)
            case Oracle.WHOLE_GROUP:
                return any(set(group) <= set(chosen) for group in groups(partition))
            case Oracle.EVERY_GROUP:
                return touched == set(partition)
            case Oracle.LINK:
                return any(partition[item] in touched for item in question[1])

    def mask(self, table: PartitionTable, question: SetQuestion) -> int:
        """The partitions of the table for which the true answer is yes."""
        chosen = question[0]
        outside = [item for item in range(table.n) if item not in chosen]

        def meets(item: int, others: list[int] | tuple[int, ...]) -> int:
            return reduce(or_, (table.same[pair(item, other)] for other in others), 0)

        match self:
            case Oracle.ANY_PAIR:
                return reduce(or_, map(table.same.__getitem__, combinations(chosen, 2)), 0)
            case Oracle.WHOLE_GROUP:
                return reduce(or_, (table.everything ^ meets(item, outside) for item in chosen), 0)
            case Oracle.EVERY_GROUP:
                return reduce(and_, (meets(item, chosen) for item in outside), table.everything)
            case Oracle.LINK:
                return reduce(or_, (meets(item, question[1]) for item in chosen), 0)

    def questions(self, n: int, largest: int) -> Iterator[SetQuestion]:
        """Every question whose sets hold at most `largest` items, the shortest first."""
        sets = [chosen for size in range(1, largest + 1) for chosen in combinations(range(n), size)]
        if self.sets == 1:
            yield from ((chosen,) for chosen in sets)
        else:
            disjoint = (tuple(sorted(two)) for two in combinations(sets, 2) if set(two[0]).isdisjoint(two[1]))
            yield from sorted(disjoint, key=lambda two: len(two[0]) + len(two[1]))
