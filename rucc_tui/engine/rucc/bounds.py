"""The bounds of the RUCC game, in exact arithmetic. docs/studying/mathematics.md leads to their proofs."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from math import ceil, comb, log2

from rucc_tui.engine.rucc import counting
from rucc_tui.engine.volume import ball, least_fit, volume_bound


def nothing_to_find(n: int, k: int, hidden: bool) -> bool:
    return n == 1 or (not hidden and k in (1, n))


def error_free(n: int, k: int, hidden: bool = False) -> int:
    """The worst case of the RS algorithm when nobody lies.

    >>> error_free(8, 3)
    13
    """
    return n * k - comb(k + 1, 2) if hidden else n * (k - 1) - comb(k, 2)


def theorem_1(n: int, k: int, lies: int, hidden: bool = False) -> int | None:
    """The paper's figure, or None where it does not apply. Its proof gives only `repaired_theorem_1`.

    >>> theorem_1(26, 4, 2)
    89
    """
    if k == n or nothing_to_find(n, k, hidden):
        return None
    return error_free(n, k) + max(ceil(Fraction((lies - 1) * n + k, 2)), 0) + lies


def repaired_theorem_1(n: int, k: int, lies: int) -> int:
    """For 2 <= k < n. It allows for a group of one, and equals Theorem 1 when n >= k + (k - 1) × lies.

    >>> repaired_theorem_1(26, 4, 2), repaired_theorem_1(4, 3, 1)
    (89, 7)
    """
    holding = min(max((lies - 1) * n + k, 0), (n - k + 1) * lies)
    return error_free(n, k) + ceil(Fraction(holding, 2)) + lies


def clique(k: int, lies: int) -> int:
    """For 2 <= k < n: the value at n = k + 1, which further items cannot lower."""
    return (lies + 1) * comb(k + 1, 2) - 1


def clique_and_more(n: int, k: int, lies: int) -> int:
    """The clique bound, and one question for each further item."""
    return clique(k, lies) + n - k - 1


def one_group(n: int, lies: int) -> int:
    """A lower bound for k = 1, hidden."""
    return ceil(Fraction((lies + 1) * n, 2)) + lies


def two_groups(n: int, lies: int) -> int:
    """A lower bound for k = 2 and n >= 4. It is one above Theorem 1 when (lies + 1) × n is even.

    >>> two_groups(26, 2), theorem_1(26, 2, 2)
    (42, 41)
    """
    return (lies + 1) * n // 2 + lies + 1


def merge_and_confirm(n: int, k: int, lies: int) -> int:
    """The worst case of that algorithm, for k known and 2 <= k < n.

    >>> merge_and_confirm(26, 4, 2)
    158
    """
    return comb(k, 2) + (n - k) * (k + lies) + lies * comb(k + 1, 2)


def sweep_and_confirm(n: int, k: int, lies: int, hidden: bool = False) -> int:
    """The worst case of that algorithm, which is never above `merge_and_confirm` or `robust_rs`.

    >>> sweep_and_confirm(26, 4, 2), sweep_and_confirm(26, 4, 2, hidden=True)
    (134, 158)
    """
    if nothing_to_find(n, k, hidden):
        return 0
    if k == n:
        return robust_rs(n, k, lies, hidden)
    return error_free(n, k, hidden) + lies * (comb(k, 2) + n - 1 + hidden)


def confirm_in_pairs(n: int, k: int, lies: int, hidden: bool = False) -> int:
    """No game of that method is longer. With k known it is Theorem 1, plus n / 2, plus terms without n.

    >>> confirm_in_pairs(1000, 4, 2), theorem_1(1000, 4, 2)
    (4018, 3498)
    """
    if nothing_to_find(n, k, hidden):
        return 0
    founding = lies * comb(k, 2)
    confirming = (lies * (n - k) + k * ((lies + 1) ** 2 // 4)) // 2
    conflicts = lies * (lies + 1)
    wrong_places = k if hidden else k - 1
    return error_free(n, k, hidden) + founding + confirming + conflicts + lies * wrong_places


def place_and_level(n: int, k: int, lies: int, hidden: bool = False) -> int:
    """No game of that method is longer.

    >>> place_and_level(20, 12, 2), place_and_level(20, 12, 2, hidden=True)
    (266, 268)
    """
    if nothing_to_find(n, k, hidden):
        return 0
    return max(_with_extra_blocks(n, k, lies, hidden, extra) for extra in range(min(lies, n - k) + 1))


def _with_extra_blocks(n: int, k: int, lies: int, hidden: bool, extra: int) -> int:
    """The most that place and level asks if placing leaves k + extra blocks."""
    blocks = k + extra
    joined = n - blocks
    if extra:
        level = lies - extra + 2
    elif hidden:
        level = lies + 1
    else:
        level = 1  # k blocks must be the k groups, so there is nothing to level
    # The excess of `large` blocks over the level grows for as long as (level - 1) × large is at most `joined`.
    large = blocks if level == 1 else min(blocks, joined // (level - 1) + 1)
    between_blocks = level * comb(blocks, 2) + (large - 1) * joined - (level - 1) * comb(large, 2)
    longer_merges = lies * extra if hidden else 0
    return between_blocks + (lies + 1) * joined + 2 * (lies - extra) + longer_merges


def robust_rs(n: int, k: int, lies: int, hidden: bool = False) -> int:
    """The worst case of RS with each question repeated until lies + 1 answers agree.

    >>> robust_rs(26, 4, 2)
    218
    """
    return (lies + 1) * error_free(n, k, hidden) + lies


def expected_rs(n: int, k: int, lies: int) -> Fraction:
    """An upper bound on the mean cost of robust RS when the items come in random order."""
    return (lies + 1) * (Fraction(n * (k + 1), 2) - k) + lies


def randomized_rs(sizes: Sequence[int]) -> Fraction:
    """The exact mean cost of randomized RS for these group sizes, with k hidden and no lies."""
    tally = Counter(sizes)
    numerators: Counter[int] = Counter()
    for a, of_a in tally.items():
        for b, of_b in tally.items():
            numerators[a + b] += a * b * of_a * (of_b - (a == b))
    return sum((Fraction(top, total) for total, top in numerators.items()), Fraction(sum(sizes) - len(sizes)))


def one_round(n: int, k: int, lies: int, hidden: bool = False) -> int:
    """The fewest questions that always work when all must be asked at once."""
    pairs = comb(n, 2)
    if nothing_to_find(n, k, hidden):
        return 0
    if hidden:
        return (2 * lies + 1) * pairs
    if k == 2:
        return ceil(Fraction((2 * lies + 1) * n, 2)) if lies else n - 1
    return (lies + 1) * pairs - (n // 2 if k == 3 and n >= 5 else 1)


def one_round_paper(n: int, k: int, lies: int, hidden: bool = False) -> int:
    """The paper's one-round figure: enough, but with lies and k known it is not the fewest."""
    return (2 * lies + 1) * one_round(n, k, 0, hidden)


def rounds(n: int, k: int, hidden: bool = False) -> int:
    """The rounds in which parallel RS, with no lies, asks no more than RS."""
    if nothing_to_find(n, k, hidden):
        return 0
    return min(k, n - 1) if hidden else k - 1


@lru_cache(maxsize=8)
def volume(n: int, k: int | None, lies: int) -> int:
    """The volume bound over the k-partitions, or over all partitions if k is None."""
    if k in (1, n):
        return 0
    if k == 2:
        return volume_bound((1 << n - 1) - 1, lies)
    if n <= counting.EXACT_UP_TO:
        return volume_bound(counting.partitions(n, k), lies)
    low, high = (_volume_from_log(end, lies) for end in counting.log2_partitions(n, k))
    if low < high and k is not None and k * k * n <= 20_000_000:
        return volume_bound(counting.stirling(n, k), lies)
    return low  # the two ends differ about once in 500,000 boards, and the lower is still a lower bound


def _volume_from_log(log2_candidates: float, lies: int) -> int:
    return least_fit(lambda questions: ceil(log2_candidates + log2(ball(questions, lies))))
