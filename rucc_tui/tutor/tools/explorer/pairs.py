"""The RUCC game in the Explorer. Its table is the atlas."""

from collections.abc import Sequence
from math import comb, log10

from rucc_tui.engine.rucc import atlas, bounds, counting
from rucc_tui.engine.rucc.board import MOST_ITEMS, MOST_LIES, RuccBoard
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.play.games.game import Figure
from rucc_tui.play.setup.figures import figures
from rucc_tui.tutor.tools.explorer.axes import Axis, round_end
from rucc_tui.tutor.tools.explorer.subject import (
    BoardSpot,
    Heights,
    KnownValues,
    Subject,
    Switch,
    Working,
    short,
    volume_remark,
)

_ORDER = (
    "volume",
    "theorem_1",
    "best_lower",
    "exact",
    "best_upper",
    "robust_rs",
    "expected_rs",
    "error_free",
    "rounds",
    "one_round",
)


class PairSubject(Subject):
    name = "RUCC"
    about = "Sort n items into k groups"
    guide = (
        "How many questions does it take to sort n items into k groups when l answers may be lies? The gold band "
        "is where the answer is proven to lie: no strategy is sure of less, and a known one is sure of its top. With "
        "many items and k known, the band runs just above Theorem 1, and far below robust RS.\n\n"
        "The paper proves Theorem 1 only for n ≥ k + (k−1)l. Where nothing else proves as much, its line is dotted "
        "and it is called a claim.\n\n"
        "Among the bounds, the expected cost of robust RS is an upper bound on its mean, and can exceed its worst "
        "case. C(n,2) is the number of pairs among n things. ⌈x⌉ rounds up, and ⌊x⌋ down."
    )
    table_name = "Atlas"
    lower_name, upper_name = "Theorem 1", "robust RS"
    axes = Axis("n", "items", 1, MOST_ITEMS), Axis("k", "groups", 1, MOST_ITEMS), Axis("l", "lies", 0, MOST_LIES)
    switch = Switch("h", "hide k", "k hidden", "hide k from the questioner, or tell it")
    start = BoardSpot((100, 4, 2))

    def board(self, spot: BoardSpot) -> RuccBoard:
        n, k, lies = spot.numbers
        return RuccBoard(n, k, lies, spot.switched)

    def caption(self, spot: BoardSpot) -> str:
        n, k, lies = spot.numbers
        return f"n = {n:,}, k = {k:,}{' (hidden)' if spot.switched else ''}, l = {lies:,}"

    def workings(self, spot: BoardSpot) -> list[Working]:
        board = self.board(spot)
        found = sorted(figures(board), key=lambda one: _ORDER.index(one.key) if one.key in _ORDER else len(_ORDER))
        return [_exact(one, board) if one.key == "exact" else Working(one, *_terms(one, board)) for one in found]

    def heights(self, spot: BoardSpot) -> Heights:
        board = self.board(spot)
        size = board.n, board.k, board.lies, board.hidden_k
        lower, upper = bracket(*size)
        return Heights(bounds.theorem_1(*size), lower.questions, upper.questions, bounds.robust_rs(*size))

    def ends(self, spot: BoardSpot, axis: int) -> tuple[int, int]:
        n, k, lies = spot.numbers
        along_n = min(k + 1, n), round_end(max(n, k + 4), 12)
        along_k = min(2, k), max(n - 1, k)  # with k = 1 or k = n there is nothing to find
        return (along_n, along_k, (0, round_end(lies, 5)))[axis]

    def table(self, spot: BoardSpot, axis: int, plotted: Sequence[BoardSpot]) -> KnownValues:
        rows = {}
        for entry in atlas.entries():
            if entry.hidden == spot.switched:
                theorem = bounds.theorem_1(*entry[:4])
                gap = None if theorem is None else entry.value - theorem
                cells = *entry[:3], theorem, entry.value, gap, bounds.robust_rs(*entry[:4])
                rows[BoardSpot(entry[:3], entry.hidden)] = ["-" if cell is None else str(cell) for cell in cells]
        title = f"Atlas: {len(rows)} boards, k {'hidden' if spot.switched else 'known'}"
        return KnownValues(
            title, "gap: exact − Theorem 1", ("n", "k", "l", "Theorem 1", "exact", "gap", "robust RS"), rows
        )


def _exact(figure: Figure, board: RuccBoard) -> Working:
    source = "where the best bounds meet" if board.lies else "which RS meets"
    meaning = "not known: between the bounds" if figure.value is None else f"best play, {source}"
    return Working(figure._replace(meaning=meaning) if figure.value != 0 else figure)


def _terms(figure: Figure, board: RuccBoard) -> Sequence[str]:
    n, k, lies, hidden = board.n, board.k, board.lies, board.hidden_k
    trivial = bounds.nothing_to_find(n, k, hidden)
    match figure.key:
        case "theorem_1" if figure.value is None:
            return ("It needs k < n, and with k known also k ≥ 2.",)
        case "theorem_1":
            middle = f"⌈max({lies - 1}×{n} + {k}, 0)/2⌉".replace("-", "−")
            return "n(k−1) − C(k,2) + ⌈max((l−1)n + k, 0)/2⌉ + l", f"{n}×{k - 1} − {comb(k, 2)} + {middle} + {lies}"
        case "error_free" if hidden:
            return "nk − C(k+1,2)", f"{n}×{k} − {comb(k + 1, 2)}"
        case "error_free":
            return "n(k−1) − C(k,2)", f"{n}×{k - 1} − {comb(k, 2)}"
        case "robust_rs":
            return "(l+1) RS + l", f"{lies + 1}×{bounds.error_free(n, k, hidden)} + {lies}"
        case "expected_rs":
            return "(l+1)(n(k+1)/2 − k) + l", f"{lies + 1}×({n}×{k + 1}/2 − {k}) + {lies}"
        case _ if trivial:
            return ("Only one grouping is possible, so there is nothing to ask.",)
        case "volume":
            return (_volume(board, int(figure.value or 0)),)
        case "rounds":
            return ("min(k, n−1)", f"min({k}, {n - 1})") if hidden else ("k − 1", f"{k} − 1")
        case "one_round":
            return _one_round(board)
        case "one_round_paper":
            return "(2l+1) × the smallest plan with no lies", f"{2 * lies + 1}×{bounds.one_round(n, k, 0, hidden)}"
    return ("",)


def _volume(board: RuccBoard, questions: int) -> str:
    if board.n <= counting.EXACT_UP_TO:
        groupings = short(board.candidates())
    else:
        groupings = f"≈10^{counting.log2_partitions(board.n, board.known_k)[0] * log10(2):.1f}"
    return volume_remark("groupings", groupings, questions, board.lies)


def _one_round(board: RuccBoard) -> tuple[str, str]:
    n, k, lies, pairs = board.n, board.k, board.lies, comb(board.n, 2)
    if board.hidden_k:
        return "(2l+1) C(n,2)", f"{2 * lies + 1}×{pairs}"
    if k == 2:
        return ("⌈(2l+1) n/2⌉", f"⌈{2 * lies + 1}×{n}/2⌉") if lies else ("n − 1", f"{n} − 1")
    if k == 3 and n >= 5:
        return "(l+1) C(n,2) − ⌊n/2⌋", f"{lies + 1}×{pairs} − {n // 2}"
    return "(l+1) C(n,2) − 1", f"{lies + 1}×{pairs} − 1"
