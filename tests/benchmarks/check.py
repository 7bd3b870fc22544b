"""Time, memory and quality of `check` on generated logs: python -m tests.benchmarks.check [growth|first-fit|hard]"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from tests.command import INSTALLED

# items, groups, answers, share of wrong answers, options
LOGS = {
    "growth": [(500, 20, size, 0.05, "") for size in (75_000, 150_000, 300_000)],
    "first-fit": [(500, 20, size, 0.05, "--seconds 0") for size in (75_000, 150_000, 300_000)],
    "hard": [
        (60, 6, 5_000, 0.1, "-k 6"),
        (500, 20, 5_000, 0.05, ""),
        (500, 5, 5_000, 0.1, "-k 5"),
        (500, 20, 300_000, 0.3, ""),
        (500, 20, 300_000, 0.5, "-k 20"),
    ],
}


def measure(path, n, groups, size, noise, options):
    rng = Random(0)
    secret, wrong = [rng.randrange(groups) for _ in range(n)], 0
    with path.open("w") as file:
        for _ in range(size):
            (u, v), lie = rng.sample(range(n), 2), rng.random() < noise
            wrong += lie
            file.write(f"p{u},p{v},{int((secret[u] == secret[v]) != lie)}\n")
    start = time.perf_counter()
    with subprocess.Popen([INSTALLED, "check", str(path), "--json", *options.split()], stdout=subprocess.PIPE) as child:
        out = child.stdout.read()
        usage = os.wait4(child.pid, 0)[2]
    seconds, found = time.perf_counter() - start, json.loads(out)
    print(
        f"| {n} | {groups} | {size:,} | {noise:.0%} | {options} | {wrong:,} | {found['cost']:,} "
        f"| {found['cost_at_least']:,} | {found['status']} | {seconds:.1f} | {usage.ru_maxrss // 1024} |",
        flush=True,
    )


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        for name in sys.argv[1:] or LOGS:
            for log in LOGS[name]:
                measure(Path(folder, "log.csv"), *log)
