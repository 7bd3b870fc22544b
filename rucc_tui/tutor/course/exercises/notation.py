"""Exercises in the paper's own notation."""

from itertools import combinations
from random import Random

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, draw, lettered, together
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import labelled
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.exercises.lying import laid_out
from rucc_tui.tutor.course.prose import table


def _edge(pair: Pair) -> str:
    return "".join(map(letter, pair))


def _weights(pairs: list[Pair], plus: list[int], minus: list[int]) -> str:
    return table(["uv", *map(_edge, pairs)], [["w+(uv)", *plus], ["w−(uv)", *minus]], left=1)


def weights(rng: Random) -> Exercise:
    pairs = list(combinations(range(4), 2))
    plus, minus = (rng.choices(range(4), k=len(pairs)) for _ in range(2))
    item = rng.randrange(4)
    same, different = (sum(w for pair, w in zip(pairs, row, strict=True) if item in pair) for row in (plus, minus))
    return Exercise(
        f'How many answers of this game said "different" about {letter(item)}?\n\n{_weights(pairs, plus, minus)}',
        different,
        "One row counts the answers of each kind.",
        f"Add w− over {listed(_edge(pair) for pair in pairs if item in pair)}: {different}.",
        [
            (same, 'That adds up w+, which counts "same".'),
            (same + different, "That is both kinds of answer."),
            (sum(minus), f"That is the whole row. Only three pairs have {letter(item)} in them."),
        ],
    )


def cost_function(rng: Random) -> Exercise:
    pairs, partition = list(combinations(range(4), 2)), draw(4, 2, rng)
    plus, minus = (rng.choices(range(4), k=len(pairs)) for _ in range(2))
    across = sum(w for pair, w in zip(pairs, plus, strict=True) if not together(partition, pair))
    within = sum(w for pair, w in zip(pairs, minus, strict=True) if together(partition, pair))
    return Exercise(
        f"What is the cost of {lettered(partition)}?\n\n{_weights(pairs, plus, minus)}",
        across + within,
        "For each pair, take w+ if the partition parts it, and w− if not.",
        f"Pairs that it parts have w+ adding up to {across}. The others have w− adding up to {within}.",
        [
            (across, "Add w− for the pairs that it keeps together."),
            (within, "Add w+ for the pairs that it parts."),
            (sum(plus) + sum(minus) - across - within, "Those are the answers that agree with it."),
        ],
    )


def inseparable(rng: Random) -> Exercise:
    pairs, wanted = list(combinations(range(6), 2)), rng.choice((1, 2, 3, 4, 6, 7))
    joined: list[Pair] = []
    while len(joined) != wanted:
        secret = draw(6, 2, rng)
        across = [pair for pair in pairs if not together(secret, pair)]
        answers = examples.played(RuccBoard(6, 2, 0), "stubborn", sorted(rng.sample(across, rng.randint(3, 5))))
        colourings = [one for one, cost in examples.by_cost(6, 2, answers) if not cost]
        joined = [pair for pair in pairs if all(together(one, pair) for one in colourings)]
    apart = sum(not any(together(one, pair) for one in colourings) for pair in pairs)
    return Exercise(
        "The items are A to F, with k = 2, and these are the edges of G−. How many pairs are 2-inseparable?\n\n"
        + laid_out(answers),
        wanted,
        "Colour each piece of the graph. Which pairs are bound to get one colour?",
        f"Two items are inseparable when they are on the same side of one piece: {listed(map(_edge, joined))}.",
        [
            (apart, "Those pairs are bound to be apart. Inseparable ones are bound to be together."),
            (apart + wanted, "That counts the pairs that are bound to be apart, too."),
            (0, 'No "same" is needed: two items that both differ from a third are together.'),
        ],
    )


def pseudocode(rng: Random) -> Exercise:
    n = rng.randrange(6, 10)
    secret = draw(n, rng.choice((3, 4)), rng)
    answers = examples.rs_answers(secret, hidden=True)
    refusals = sum(not same for _, same in answers)
    return Exercise(
        f"The secret is {lettered(secret)}, and v is picked in the order A to {letter(n - 1)}. How often does alpha "
        "return −1?",
        refusals,
        "An item hears −1 from each cluster that was made before its own.",
        labelled(("v", "  ".join(map(letter, range(n)))), ("times −1", "  ".join(map(str, secret)))),
        [
            (len(answers), "That counts the 1s too."),
            (len(answers) - refusals, 'That counts the 1s. A "different" is −1.'),
            (refusals - (max(secret) + 1) * max(secret) // 2, "An item that makes a new cluster hears −1 too."),
        ],
    )
