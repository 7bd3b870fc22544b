"""Everyone who plays with pair questions."""

from typing import Protocol

from rucc_tui.engine import common_opponents, keepers
from rucc_tui.engine.game import Board, Questioner, Responder
from rucc_tui.engine.opponent import Listing, Opponent
from rucc_tui.engine.rucc import bounds, questioners
from rucc_tui.engine.rucc.confirm_in_pairs import confirm_in_pairs
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.place_and_level import place_and_level
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.responders import Stubborn, Switcher
from rucc_tui.engine.script import Scripted


class PairBoard(Board[RuccPosition, Pair, Partition], Protocol):
    """What these opponents need of a `RuccBoard`, which cannot be named here because it imports this file."""

    @property
    def k(self) -> int:
        """The true number of groups. A questioner must play by `known_k` instead."""

    @property
    def known_k(self) -> int | None:
        """None when k is hidden."""


RESPONDERS: list[Opponent[PairBoard, Responder[Pair]]] = [
    common_opponents.honest(),
    common_opponents.random_liar(
        lambda board, rng: keepers.random_liar(board, rng, int(bounds.expected_rs(board.n, board.k, 0)))
    ),
    Opponent(
        "stubborn",
        'Has no secret, never lies, and says "different" for as long as it can.',
        lambda board, _: Stubborn(board.start(), board.k),
    ),
    Opponent(
        "switcher",
        "Stubborn until the last moment, when it changes its story. The proof of Theorem 1 plays like this.",
        lambda board, _: Switcher(board.start(), board.k),
    ),
    common_opponents.ruthless(),
    common_opponents.bluffer(),
]

QUESTIONERS: list[Opponent[PairBoard, Questioner[Pair, Partition]]] = [
    Opponent(
        "rs",
        "Compares each item with one member of each group. It trusts you, and starts again if still in doubt.",
        lambda board, _: Scripted(questioners.rs(range(board.n), board.known_k)),
        lambda board: _rs("alphabetical", board.known_k, 0),
        light=True,
    ),
    Opponent(
        "randomized-rs",
        "RS with the items in random order.",
        lambda board, rng: Scripted(questioners.randomized_rs(board.n, board.known_k, rng)),
        lambda board: _rs("random", board.known_k, 0),
        light=True,
    ),
    Opponent(
        "parallel-rs",
        "Compares one item with all that are left, finding a whole group at a time.",
        lambda board, _: Scripted(questioners.parallel_rs(board.n, board.known_k)),
        lambda board: _parallel_rs(board.known_k),
        light=True,
    ),
    Opponent(
        "robust-rs",
        "RS, repeating each question until it is sure.",
        lambda board, rng: Scripted(questioners.randomized_rs(board.n, board.known_k, rng, board.lies)),
        lambda board: _rs("random", board.known_k, board.lies),
        light=True,
        votes=True,
        worst_case=lambda board: bounds.robust_rs(board.n, board.k, board.lies, board.hidden_k),
    ),
    common_opponents.one_round("grouping"),
    common_opponents.coach("grouping"),
    Opponent(
        "merge-and-confirm",
        'Trusts a "different", and confirms only a "same". It needs k, and sweeps without it.',
        lambda board, _: Scripted(
            questioners.sweep_and_confirm(board.n, None, board.lies)
            if board.hidden_k
            else questioners.merge_and_confirm(board.n, board.k, board.lies)
        ),
        lambda board: _sweeping(board.lies) if board.hidden_k else _merging(board.k, board.lies),
        light=True,
        worst_case=lambda board: (
            bounds.sweep_and_confirm(board.n, board.k, board.lies, hidden=True)
            if board.hidden_k
            else bounds.merge_and_confirm(board.n, board.k, board.lies)
        ),
    ),
    Opponent(
        "sweep-and-confirm",
        'RS that moves on after one "different", and comes round again if no group says "same".',
        lambda board, _: Scripted(questioners.sweep_and_confirm(board.n, board.known_k, board.lies)),
        lambda board: _sweeping(board.lies),
        light=True,
        worst_case=lambda board: bounds.sweep_and_confirm(board.n, board.k, board.lies, board.hidden_k),
    ),
    Opponent(
        "confirm-in-pairs",
        'RS that confirms two items with each "same". It suits many items in few groups.',
        lambda board, _: Scripted(confirm_in_pairs(board.n, board.known_k, board.lies)),
        lambda board: _pairing(board.lies),
        light=True,
        worst_case=lambda board: bounds.confirm_in_pairs(board.n, board.k, board.lies, board.hidden_k),
    ),
    Opponent(
        "place-and-level",
        "Places every item first, then hunts for lies where it has asked least. It suits many groups.",
        lambda board, _: Scripted(place_and_level(board.n, board.known_k, board.lies)),
        lambda board: _levelling(board.known_k, board.lies),
        light=True,
        worst_case=lambda board: bounds.place_and_level(board.n, board.k, board.lies, board.hidden_k),
    ),
]


def _rs(order: str, k: int | None, lies: int) -> Listing:
    lines = {
        "take": f"Take the next item, in {order} order.",
        "ask": "Compare it with the next group's first member" + (f", but never group {k}." if k else "."),
        "vote": common_opponents.voting(lies),
        "join": 'On "same", it joins that group.',
        "found": "If no group will have it, it starts a new one.",
    }
    if k:
        lines["last"] = f"But if group {k} exists, it goes there unasked."
    return lines | {"done": "Stop when every item is placed."}


def _merging(k: int, lies: int) -> Listing:
    lines = {
        "take": f"Add items as blocks of their own, until there are {k + 1}.",
        "ask": "Ask about two blocks that are not marked as apart.",
        "hear": "Count the answer.",
        "mark": 'If "different" is ahead, mark them as apart.',
        "merge": f'At {lies + 1} for "same", merge them.',
    }
    if lies:
        lines["clear"] = "If all are marked, there was a lie: clear the marks."
    return lines | {"done": f"Stop when all the items are in {k} blocks."}


def _sweeping(lies: int) -> Listing:
    return {
        "take": "Take the next item, in alphabetical order.",
        "ask": "Compare it with the group that the fewest answers rule against.",
        "hear": f"Count the answer. A place is out at {lies + 1} against it.",
        "join": "If only one group is left, it joins that.",
        "found": "If no group is left, it starts a new one.",
        "done": "Stop when every item is placed.",
    }


def _pairing(lies: int) -> Listing:
    if not lies:
        return {
            "take": "Take the next item.",
            "ask": "Compare it with each group in turn.",
            "hear": "Trust the answer.",
            "join": "It joins the group that will have it.",
            "found": "If none will, it starts a new one.",
            "done": "Stop when every item is placed.",
        }
    return {
        "take": "Take the next item.",
        "ask": "Compare it with each group in turn.",
        "hear": "Note the answer.",
        "found": "If none will have it, make sure, and start a new group.",
        "pend": "Else it is pending. Ask it against others pending in that group.",
        "confirm": 'One "same" confirms them both.',
        "conflict": 'On "different", make sure of both.',
        "join": f"Confirmed {'once' if lies == 1 else f'{lies} times'}, it joins.",
        "leftover": "Last, ask founders about the rest.",
        "done": "Stop when nothing is pending.",
    }


def _levelling(k: int | None, lies: int) -> Listing:
    lines = {
        "take": "Take the next item.",
        "ask": "Compare it with each block, the latest to grow first.",
        "hear": "Count the answer.",
        "refuse": '"Different" ahead is a refusal.',
        "grow": f'At {lies + 1} for "same", it joins.',
        "block": "If all refuse, it starts a block.",
    }
    if lies:
        lines["level"] = "When all are placed, ask the two blocks with the fewest refusals."
        lines["merge"] = 'If "same" is sure, merge them.'
    return lines | {"done": f"Stop at {k} blocks." if k else "Stop when no two blocks can merge."}


def _parallel_rs(k: int | None) -> Listing:
    lines = {
        "found": "Open a round: the first unplaced item starts a group.",
        "ask": "Compare it with every unplaced item, all in this round.",
        "join": 'On "same", the item joins it.',
        "wait": 'On "different", the item waits.',
    }
    if k:
        lines["rest"] = f"When only group {k} is missing, it is all that wait."
    return lines | {"done": "Stop when every item is placed."}
