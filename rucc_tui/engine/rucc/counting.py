"""How many partitions there are: exactly for boards of moderate size, and as a tight bracket on log2 beyond."""

import cmath
from math import comb, exp, expm1, factorial, fsum, lgamma, log, pi, sin, sqrt

EXACT_UP_TO = 300

# The floating-point sums below hold terms up to 2e7, each good to a few parts in 1e16.
_LOG2_MARGIN = 1e-6


def stirling(n: int, k: int) -> int:
    """The partitions of n items into exactly k groups.

    >>> stirling(5, 3)
    25
    """
    signed = (comb(k, j) * pow(k - j, n) * (-1 if j % 2 else 1) for j in range(k + 1))
    return int(sum(signed)) // factorial(k)


def bell(n: int) -> int:
    """The partitions of n items.

    >>> bell(5)
    52
    """
    row = [1]
    for _ in range(n):
        below = [row[-1]]
        for entry in row:
            below.append(below[-1] + entry)
        row = below
    return row[0]


def partitions(n: int, k: int | None) -> int:
    return bell(n) if k is None else stirling(n, k)


def log2_partitions(n: int, k: int | None) -> tuple[float, float]:
    """A bracket on log2 of `partitions(n, k)`, for n > EXACT_UP_TO and 1 < k < n."""
    middle = (_log_bell(n) if k is None else _log_stirling(n, k)) / log(2)
    return middle - _LOG2_MARGIN, middle + _LOG2_MARGIN


def _log_bell(n: int) -> float:
    """Dobiński's series, the sum of j^n / j! over e. Its terms form a narrow bell around j log j = n."""
    peak = float(n)
    for _ in range(60):
        peak = n / log(peak)
    reach = int(15 * sqrt(peak)) + 30
    terms = [n * log(j) - lgamma(j + 1) for j in range(max(1, int(peak) - reach), int(peak) + reach)]
    top = max(terms)
    return top + log(fsum(exp(term - top) for term in terms)) - 1


def _log_stirling(n: int, k: int) -> float:
    """Cauchy's integral for n!/k! [x^n] (e^x - 1)^k, on the circle through the saddle point.

    The integral is the chance that k Poisson group sizes, none zero, add up to n. The trapezoid rule adds the
    chances of n ± `points`, which is over twenty standard deviations away.
    """
    low, high = 0.0, n / k
    for _ in range(100):
        rate = (low + high) / 2
        low, high = (rate, high) if rate / -expm1(-rate) < n / k else (low, rate)
    points = int(20 * sqrt(2 * (n - k))) + 60
    whole = -expm1(-rate)

    def term(step: int) -> float:
        angle = 2 * pi * step / points
        shift = rate * complex(-2 * sin(angle / 2) ** 2, sin(angle))
        # e^shift - 1, written so that a tiny shift keeps its digits
        growth = expm1(shift.real) * cmath.exp(1j * shift.imag) + 2j * sin(shift.imag / 2) * cmath.exp(
            0.5j * shift.imag
        )
        one_group = 1 + growth / whole
        return cmath.exp(k * cmath.log(one_group) - 2j * pi * (n * step % points) / points).real if one_group else 0.0

    chance = fsum(term(step) for step in range(-(points // 2), points - points // 2)) / points
    return lgamma(n + 1) - lgamma(k + 1) + k * (rate + log(whole)) - n * log(rate) + log(chance)
