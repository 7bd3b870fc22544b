"""Brackets and processor time of the Ulam solver, and whole games of the coach against the ruthless responder."""

import subprocess
import sys
import time
from statistics import median

from rucc_tui.engine.ulam import coach, responders
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.solver import quick

TABLES = {
    False: ((1000, 10**6, 2**20, 10**9, 2**40), (1, 2, 3, 4, 5, 6, 8, 12, 20, 1000)),
    True: ((12, 40, 150, 1000, 10**6), (1, 2, 3, 6, 20)),
}
GAMES = [
    (10**6, 2, False),
    (10**6, 6, False),
    (2**40, 8, False),
    (2**40, 20, False),
    (150, 1, True),
    (10**6, 2, True),
    (10**6, 6, True),
    (2**40, 20, True),
]


def timed(function, *arguments):
    began = time.process_time()
    return function(*arguments), time.process_time() - began


def bracket(value):
    return str(value.lower) if value.lower == value.upper else f"{value.lower}–{value.upper}"


def print_values(comparison):
    sizes, lies = TABLES[comparison]
    print("comparison" if comparison else "subset", "questions; l =", *lies)
    for n in sizes:
        cells = [timed(quick, UlamPosition.start(n, allowed, comparison)) for allowed in lies]
        slowest = f"slowest {max(t for _, t in cells):.2f} s"
        slowest_exact = f"slowest exact {max((t for value, t in cells if value.exact), default=0):.2f} s"
        print(f"{n:,}", *(bracket(value) for value, _ in cells), slowest, slowest_exact, sep=" | ")


def print_game(n, lies, comparison):
    position = start = UlamPosition.start(n, lies, comparison)
    asking, answering, ranges = [], [], []
    while not position.verdict().settled:
        question, thought = timed(coach.question, position)
        yes, pondered = timed(responders.ruthless, position, question)
        asking.append(thought)
        answering.append(pondered)
        ranges.append(len(question))
        position = position.after(question, yes)
    print(
        f"N={n:,} l={lies} {'comparison' if comparison else 'subset'}",
        f"value {bracket(quick(start))}",
        f"asked {len(ranges)}",
        f"game {sum(asking) + sum(answering):.2f} s",
        f"question at most {max(asking):.2f} s",
        f"answer median {median(answering) * 1000:.1f} ms, at most {max(answering):.2f} s",
        f"ranges median {median(ranges):.0f}, at most {max(ranges)}",
        sep=" | ",
    )


def main():
    if len(sys.argv) > 1:
        print_game(*GAMES[int(sys.argv[1])])
        return
    print_values(comparison=False)
    print_values(comparison=True)
    for game in range(len(GAMES)):  # a process each, so that no game finds another's searches cached
        sys.stdout.flush()
        subprocess.run([sys.executable, "-m", "tests.benchmarks.ulam_solver", str(game)], check=True)


if __name__ == "__main__":
    main()
