"""What a list of answers proves, with a witness for every verdict."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, Literal

from rucc_tui.engine.game import lies_against
from rucc_tui.engine.interrupt import OutOfTime, time_limit
from rucc_tui.engine.rucc import coach, consistency
from rucc_tui.engine.rucc.contradiction import Contradiction, contradictions
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.pairs.notation import PairNotation
from rucc_tui.play.text import answers_named, counted

_CLASHES = {
    "cycle": 'form a cycle with exactly one "different"',
    "odd-cycle": 'form a cycle with an odd number of "different", which two groups cannot do',
    "too-many": "need too many groups",
    "too-few": "leave too few groups",
}


@dataclass
class Findings:
    """Whatever the time did not allow is None."""

    position: RuccPosition
    status: Literal["unique", "ambiguous", "inconsistent", "undecided"] = "undecided"
    partition: Partition | None = None  # a cheapest one, even if it needs too many lies
    rival: Partition | None = None
    question: Pair | None = None
    contradictions: list[Contradiction] = field(default_factory=list)

    def to_json(self, notation: PairNotation) -> dict[str, Any]:
        lies = self.partition and lies_against(self.position, self.partition)
        return {
            "status": self.status,
            "partition": self.partition and notation.candidate_to_json(self.partition),
            "cost": None if lies is None else len(lies),
            "lies": lies,
            "rival": self.rival and notation.candidate_to_json(self.rival),
            "question": self.question and notation.to_json(self.question),
            "contradictions": [{"kind": clash.kind, "answers": clash.answers} for clash in self.contradictions],
        }

    def sentences(self, notation: PairNotation) -> Iterator[str]:
        position = self.position
        within = f"with at most {counted(position.lies, 'lie')}" if position.lies else "without a lie"
        grouping = "grouping" if position.k is None else f"grouping into {counted(position.k, 'group')}"
        yield {
            "unique": f"unique: exactly one {grouping} fits {within}.",
            "ambiguous": f"ambiguous: more than one {grouping} fits {within}.",
            "inconsistent": f"inconsistent: no {grouping} fits {within}.",
            "undecided": "undecided: the time ran out. Allow more with --seconds.",
        }[self.status]
        for label, partition in (("Best fit", self.partition), ("Rival", self.rival)):
            if partition:
                lies = lies_against(position, partition)
                yield f"{label}, with {counted(len(lies), 'lie')}: {notation.candidate(partition)}"
                yield from (f"  answer {number}: {notation.line(*position.answers[number - 1])}" for number in lies)
        if self.status == "inconsistent" and not self.partition:
            yield "The time ran out before a best fit was found."
        for clash in self.contradictions:
            yield f"{answers_named(list(clash.answers)).capitalize()} cannot all be true: they {_CLASHES[clash.kind]}."
        if self.question:
            yield f"Ask next: {notation.sentence(self.question)}"


def examine(position: RuccPosition, seconds: float) -> Findings:
    findings = Findings(position)
    with suppress(OutOfTime), time_limit(seconds):
        survivors = consistency.survivors(position.graph, position.k, position.lies)
        findings.partition = next(survivors, None)
        if findings.partition is None:
            findings.status = "inconsistent"
            findings.contradictions.extend(islice(contradictions(position), position.lies + 1))
            findings.partition = consistency.correlation_clustering(position.graph, position.k)[1]
        elif (rival := next(survivors, None)) is None:
            findings.status = "unique"
        else:
            findings.status, findings.rival = "ambiguous", rival
            findings.question = _telling_apart(findings.partition, rival)  # in case the coach runs out of time
            findings.question = coach.question(position)
    return findings


def _telling_apart(one: Partition, other: Partition) -> Pair:
    pairs = ((u, v) for v in range(len(one)) for u in range(v))
    return next(pair for pair in pairs if together(one, pair) != together(other, pair))
