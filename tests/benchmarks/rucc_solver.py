"""Speed and memory of the RUCC solver, in processor time.

python -m tests.benchmarks.rucc_solver boards [BASELINE.py]   whole boards, beside a script run as SCRIPT N K LIES
python -m tests.benchmarks.rucc_solver live                   every call in careless games on the hardest live boards
python -m tests.benchmarks.rucc_solver large                  every call in games at n = 26, and the time limit
"""

import os
import resource
import subprocess
import sys
import time
from itertools import combinations
from random import Random
from statistics import geometric_mean, median, quantiles

from rucc_tui.engine.rucc import atlas
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import best_answer, best_question, is_solved_live, solve

BOARDS = [(5, 3, 2), (9, 3, 1), (8, 2, 2), (6, 4, 1), (6, 3, 2), (7, 4, 1)]


def timed(times, function, *arguments, **options):
    began = time.process_time()
    result = function(*arguments, **options)
    times.append(time.process_time() - began)
    return result


def summary(times):
    middle, high = median(times), quantiles(times, n=20, method="inclusive")[-1]
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    spread = f"median {1000 * middle:.1f} ms, 95th percentile {1000 * high:.0f} ms, worst {1000 * max(times):.0f} ms"
    return f"{len(times)} calls: {spread}; peak {peak} MB"


def run_baseline(script, board):
    """Its value, and its time without the start of Python."""
    began = os.times().children_user
    subprocess.run([sys.executable, "-c", "pass"], check=True)
    started = os.times().children_user
    output = subprocess.run([sys.executable, script, *map(str, board)], check=True, capture_output=True, text=True)
    return int(output.stdout.split()[0]), os.times().children_user - started - (started - began)


def boards(baseline=None):
    times, ratios, total = [], [], 0
    for board in BOARDS:
        value = timed(times, solve, RuccPosition(*board), atlas=False).exact
        line = f"{board}: value {value} in {times[-1]:.2f} s"
        if baseline:
            theirs, seconds = run_baseline(baseline, board)
            assert theirs == value
            ratios.append(seconds / times[-1])
            total += seconds
            line += f", baseline {seconds:.1f} s, {ratios[-1]:.1f} times faster"
        print(line, flush=True)
    print(summary(times))
    if ratios:
        print(f"{total / sum(times):.1f} times faster in total, and {geometric_mean(ratios):.1f} by geometric mean")


def live():
    """The questioner plays a random pair half of the time, and the responder a random answer one time in five."""
    entries = sorted((entry for entry in atlas.entries() if is_solved_live(*entry[:4])), key=lambda e: -e.hardest)
    times, rng = [], Random(0)
    for n, k, lies, hidden, *_ in entries[:12]:
        position, first = RuccPosition(n, None if hidden else k, lies), len(times)
        while best := timed(times, best_question, position, k):
            question = best if rng.random() < 0.5 else rng.choice(list(combinations(range(n), 2)))
            same = timed(times, best_answer, position, question, k)
            other = position.after(question, not same)
            careless = rng.random() < 0.2 and RuccPosition(n, k, lies, other.answers).verdict().leader
            position = other if careless else position.after(question, same)
        print(f"{(n, k, lies)}{' hidden' * hidden}: worst {max(times[first:]):.2f} s", flush=True)
    print(summary(times))


def large():
    for board in RuccBoard(26, 4, 2), RuccBoard(26, 8, 1, hidden_k=True):
        times, overruns, reached, rng, position = [], [], 0, Random(0), board.start()
        questioner, responder = board.questioners()["robust-rs"](board, rng), board.responders()["random"](board, rng)
        while question := questioner.ask():
            reached += timed(times, best_answer, position, question, board.k) is not None
            if len(position.answers) % 20 == 10:
                timed(overruns, solve, position, board.k, seconds=0.2)
            same = responder.answer(question)
            questioner.hear(question, same)
            responder.hear(question, same)
            position = position.after(question, same)
        print(f"{board}\n  best_answer, {reached} in reach, {summary(times)}\n  solve for 0.2 s, {summary(overruns)}")


if __name__ == "__main__":
    parts = {"boards": boards, "live": live, "large": large}
    parts[sys.argv[1]](*sys.argv[2:]) if sys.argv[1:] and sys.argv[1] in parts else sys.exit(__doc__)
