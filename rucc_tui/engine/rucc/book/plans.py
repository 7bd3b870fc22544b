"""With two groups and at least two lies, a fixed list of questions (a plan) reaches the exact value.

`checking.py` finds the plans and proves that of each.
"""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import ascii_lowercase

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import is_open
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition

PATH = Path(__file__).with_name("plans.tsv")
_FORMAT = "# Plans for two groups, format 1: n, lies, questions. Rebuild them with: rucc-tui atlas book"

Plan = tuple[Pair, ...]


def plan(n: int, k: int | None, lies: int) -> Plan | None:
    return _stored().get((n, lies)) if k == 2 else None


def question(position: RuccPosition) -> Pair | None:
    """The next question of the plan on which the survivors disagree, if nothing else has been asked."""
    planned = plan(position.n, position.k, position.lies) or ()
    asked = Counter([question for question, _ in position.answers])
    if not asked <= Counter(planned):
        return None
    for pair in planned:
        if asked[pair]:
            asked[pair] -= 1
        elif is_open(position, pair):
            return pair
    return None


@cache
def _stored() -> dict[tuple[int, int], Plan]:
    heading, *lines = PATH.read_text(encoding="utf-8").splitlines()
    if heading != _FORMAT:
        raise GameError(f"{PATH.name} is not a file of plans in format 1.")
    number = ascii_lowercase.index
    rows = (line.split("\t") for line in lines)
    return {
        (int(n), int(lies)): tuple([(number(u), number(v)) for u, v in map(list, text.split())])
        for n, lies, text in rows
    }


def render(plans: Mapping[tuple[int, int], Plan]) -> str:
    lines = [_FORMAT]
    for (n, lies), questions in sorted(plans.items()):
        lines.append(f"{n}\t{lies}\t" + " ".join([ascii_lowercase[u] + ascii_lowercase[v] for u, v in questions]))
    return "\n".join([*lines, ""])
