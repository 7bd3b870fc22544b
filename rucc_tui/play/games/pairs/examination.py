"""What a list of answers proves, with a witness for every verdict."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any

from rucc_tui.engine.game import lies_against
from rucc_tui.engine.interrupt import OutOfTime, time_limit
from rucc_tui.engine.rucc import coach
from rucc_tui.engine.rucc.contradiction import Contradiction, contradictions
from rucc_tui.engine.rucc.fit.doubts import Change
from rucc_tui.engine.rucc.fit.search import Fit
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.pairs.notation import PairNotation

# The coach and the shortest contradictions are made for boards of a game's size.
_GAME_ITEMS, _GAME_LIES, _GAME_ANSWERS = 60, 20, 6_000
_COACH_SECONDS = 3
_MOST_QUESTIONS = 20


@dataclass
class Examination:
    position: RuccPosition
    fit: Fit
    question: Pair | None = None  # tells two survivors apart
    contradictions: list[Contradiction] = field(default_factory=list)

    @cached_property
    def lies(self) -> list[int]:
        return lies_against(self.position, self.fit.partition)

    @cached_property
    def margins(self) -> dict[int, int]:
        return {move.items[0]: move.margin for move in self.fit.moves}

    @cached_property
    def most_suspect(self) -> list[int]:
        """The fit's lies. Those between two firmly placed items come first: no small change would clear them."""
        firmness = [self.margins.get(item, len(self.position.answers)) for item in range(self.position.n)]

        def doubt(number: int) -> int:
            (u, v), _ = self.position.answers[number - 1]
            return -min(firmness[u], firmness[v])

        return sorted(self.lies, key=doubt)

    @cached_property
    def ask_next(self) -> list[Pair]:
        """The question, and then one for each of the cheapest changes to the fit."""
        fit = self.fit
        pairs = [change.question(fit.graph, fit.partition) for change in fit.changes[:_MOST_QUESTIONS]]
        return list(dict.fromkeys([self.question, *pairs] if self.question else pairs))[:_MOST_QUESTIONS]

    def host(self, move: Change) -> int | None:
        """An item of the group that the move leads to, or None if that is a new group."""
        return self.fit.partition.index(move.group) if move.group in self.fit.partition else None

    def to_json(self, notation: PairNotation, rows: Sequence[int]) -> dict[str, Any]:
        fit, names, count = self.fit, notation.items.names, max(self.fit.partition) + 1
        return {
            "status": fit.status,
            "partition": notation.candidate_to_json(fit.partition),
            "cost": fit.cost,
            "cost_at_least": fit.at_least,
            "proven_best": fit.at_least == fit.cost,
            "lies_allowed": fit.lies,
            "items": self.position.n,
            "answers": len(self.position.answers),
            "lies": self.lies,
            "rival": fit.rival and notation.candidate_to_json(fit.rival),
            "question": self.question and notation.to_json(self.question),
            "contradictions": [{"kind": clash.kind, "answers": clash.answers} for clash in self.contradictions],
            "least_certain": [
                {"item": names[items[0]], "margin": margin, "to_group": group + 1 if group < count else None}
                for margin, items, group in fit.moves
            ],
            "most_suspect": [{"answer": number, "row": rows[number - 1]} for number in self.most_suspect],
            "ask_next": list(map(notation.to_json, self.ask_next)),
        }

    def table(self, names: Sequence[str]) -> list[list[str | int]]:
        rows: list[list[str | int]] = [["item", "group", "margin"]]
        for number, members in enumerate(groups(self.fit.partition), 1):
            rows += [[names[item], number, self.margins.get(item, "")] for item in members]
        return rows


def examine(position: RuccPosition, seconds: float, any_lies: bool = False) -> Examination:
    """With `any_lies`, the position's own limit gives way to the cost of the best fit."""
    limit = time_limit(seconds)
    fit = Fit(position.graph, position.k, None if any_lies else position.lies)
    examination = Examination(position, fit)
    with suppress(OutOfTime), limit:
        fit.run()
        if position.n <= _GAME_ITEMS and fit.lies <= _GAME_LIES and len(position.answers) <= _GAME_ANSWERS:
            _explain(examination, RuccPosition(position.n, position.k, fit.lies, position.answers))
    if fit.rival and not examination.question:
        examination.question = _telling_apart(fit, fit.rival)
    if fit.status == "inconsistent" and not examination.contradictions:
        examination.contradictions.extend(islice(_packed(position, fit), fit.lies + 1))
    return examination


def _explain(examination: Examination, position: RuccPosition) -> None:
    if examination.fit.status == "inconsistent":
        examination.contradictions.extend(islice(contradictions(position), position.lies + 1))
    elif examination.fit.status == "ambiguous":
        with time_limit(_COACH_SECONDS):
            examination.question = coach.question(position)


def _telling_apart(fit: Fit, rival: Partition) -> Pair:
    if fit.changes and fit.changes[0].applied(fit.partition) == rival:
        return fit.changes[0].question(fit.graph, fit.partition)
    pairs = ((u, v) for v in range(len(rival)) for u in range(v))
    return next(pair for pair in pairs if together(fit.partition, pair) != together(rival, pair))


def _packed(position: RuccPosition, fit: Fit) -> Iterator[Contradiction]:
    """The contradictions behind the lower bound, by the numbers of their answers."""
    unused: dict[tuple[Pair, bool], list[int]] = defaultdict(list)
    for number in range(len(position.answers), 0, -1):
        unused[position.answers[number - 1]].append(number)
    for u, v, same, different in fit.graph.edges:
        for _ in range(min(same, different)):
            yield Contradiction("cycle", tuple(sorted(unused[(u, v), yes].pop() for yes in (True, False))))
    for kind, pairs, times in fit.packing.clashes:
        for _ in range(times):
            yield Contradiction(kind, tuple(sorted(unused[(u, v), fit.graph.net[u][v] > 0].pop() for u, v in pairs)))
