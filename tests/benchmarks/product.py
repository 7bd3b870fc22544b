"""What a player waits for: python -m tests.benchmarks.product [PART...]

The parts are moves, screen, knowledge, halving, puzzles, hints, results, app and commands.
Wall-clock times, so run it on an idle machine.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from itertools import combinations, product
from pathlib import Path
from random import Random
from statistics import median, quantiles

import pexpect

from rucc_tui.cli.line_mode import GameSession
from rucc_tui.engine.rucc.partition import draw, together
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play.puzzles.fresh import KINDS, fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.scoring.par import coached
from rucc_tui.play.scoring.reach import Reach, reach
from rucc_tui.play.scoring.score import result
from rucc_tui.play.telling import commentary
from rucc_tui.play.telling.hints import hint
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.boards.kits import entry_for
from rucc_tui.ui.boards.snapshot import glance
from tests.command import INSTALLED
from tests.games import finished, game

BARE_APP = """
from textual.app import App
from textual.widgets import Static
class Bare(App):
    def compose(self):
        yield Static("Ready now")
Bare().run()
"""
HARD_BOARDS = (
    (6, 3, 1),
    (8, 3, 1),
    (9, 3, 1),
    (6, 3, 2),
    (9, 2, 2),
    (14, 2, 1),
    (11, 3, 1),
    (8, 3, 2),
    (7, 5, 1),
    (13, 11, 2),
)


def timed(action):
    began = time.perf_counter()
    value = action()
    return time.perf_counter() - began, value


def spread(seconds):
    figures = (median(seconds), quantiles(seconds, n=20, method="inclusive")[-1], max(seconds))
    return "median {:.0f} ms, 95th percentile {:.0f} ms, most {:.0f} ms".format(*(1000 * s for s in figures))


def forget():
    """So that no move is answered from a search that chose the question."""
    for name, module in list(sys.modules.items()):
        if name.startswith("rucc_tui.engine.rucc") and name.rpartition(".")[2] not in ("table", "atlas", "sat"):
            for value in vars(module).values():
                if getattr(value, "__module__", "") == name and hasattr(value, "cache_clear"):
                    value.cache_clear()


def move_times(settings, questions):
    """From the typed line to its answer event, saving included."""
    forget()
    session, seconds = GameSession(Match(settings), Slot(), Profile(print), None), []
    for question in questions:
        line = session.match.notation.typed(question)
        seconds.append(timed(lambda line=line: next(session.obey(line)))[0])
        if session.match.ending:
            break
    return seconds


def moves():
    for n, k, lies in ((26, 5, 3), (20, 12, 3)):
        for opponent in ("honest", "random", "stubborn", "switcher", "ruthless"):
            settings, rng = game("rucc", n, k, lies, opponent=opponent), Random(1)
            pairs = list(combinations(range(n), 2))
            askers = {
                "coach": [question for question, _ in finished(settings).answers],
                "random": (pair for _ in range(8) for pair in rng.sample(pairs, len(pairs))),
            }
            for asker, questions in askers.items():
                seconds = move_times(settings, questions)
                print(
                    f"n={n} k={k} l={lies}, {asker} v {opponent}, {len(seconds)} moves: {spread(seconds)}", flush=True
                )


def knowledge():
    """All that the board shows of a position, at every move of a game."""
    for size in ((14, 3, 1), (14, 5, 3), (26, 5, 3), (20, 12, 3)):
        seconds = []
        for opponent, asker in product(("random", "ruthless"), ("coach", "random")):
            match, rng = Match(game("rucc", *size, opponent=opponent)), Random(1)
            while not match.ending:
                before = match
                match = coached(match) if asker == "coach" else match.ask(match.game.random_question(rng))
                forget()
                took, _ = timed(
                    lambda b=before, m=match: (commentary.insight(m.game, m.position), commentary.news(b, m))
                )
                seconds.append(took)
        print(f"knowledge at {size}, {len(seconds)} positions: {spread(seconds)}", flush=True)


def screen():
    """From the second letter of a question to its answer on a terminal, at a fast player's pace."""
    for opponent in ("random", "switcher", "ruthless"):
        seconds = []
        with opened(INSTALLED, *f"play rucc -n 26 -k 5 -l 3 --opponent {opponent} --seed 1".split()) as child:
            child.delaybeforesend = None
            child.expect_exact("coach par")
            for (u, v), _ in finished(game("rucc", 26, 5, 3, opponent=opponent)).answers[:-1]:
                child.send(chr(97 + u))
                child.expect(pexpect.TIMEOUT, timeout=0.15)
                child.buffer = ""
                shown = f"Are {chr(65 + u)} and {chr(65 + v)} in the same group? "
                took, _ = timed(lambda v=v, shown=shown: (child.send(chr(97 + v)), child.expect_exact(shown)))
                seconds.append(took)
                child.expect(pexpect.TIMEOUT, timeout=0.15)
        print(f"on screen, coach v {opponent}, {len(seconds)} moves: {spread(seconds)}", flush=True)


def halving():
    """How many moves on the million board keep par with h, at most two arrow keys, and enter."""
    arrows = ("left", "right", "shift+left", "shift+right", "up")
    for lies in (1, 2):
        match, keys_used = Match(game("ulam", 10**6, lies=lies, opponent="ruthless")), Counter()
        par = match.board.exact()
        while not match.ending:
            for keys in (keys for count in range(3) for keys in product(arrows, repeat=count)):
                entry = entry_for(glance(match))
                for key in ("h", *keys):
                    entry.press(key, key if key == "h" else None)
                asked = entry.pointed().question
                if asked and all(
                    reach(match, match.position.after(asked, yes), par) is Reach.KEPT for yes in (True, False)
                ):
                    match = match.ask(asked)
                    keys_used[len(keys) + 2] += 1
                    break
            else:
                match = coached(match)
                keys_used["more"] += 1
        print(f"a million, {lies} lies, {match.asked} moves, by keys: {dict(keys_used)}")


def puzzles():
    """Making an endless puzzle."""
    for kind, grade in product(KINDS, Grade):
        print(f"{kind}, {grade.word}: {spread([timed(partial(fresh, seed, kind, grade))[0] for seed in range(40)])}")


def hints():
    boards = [("rucc", *size) for size in (*HARD_BOARDS, (26, 2, 5), (26, 5, 3))]
    for size in (*boards, ("ulam", 10**6, None, 2)):
        seconds = []
        for seed, opponent in enumerate(["switcher" if size[2] else "weight-keeper", *["random"] * 5]):
            forget()
            match = Match(game(*size, opponent=opponent, seed=seed))
            while not match.ending:
                seconds.append(timed(lambda match=match: hint(match))[0])
                match = coached(match)
        print(f"hints at {size}: {spread(seconds)}", flush=True)
    board, rng = game("rucc", 12, 2, 2, rounds=1).board, Random(1)
    plan = rng.choices(list(combinations(range(12), 2)), k=60)
    print(f"judging a plan at n=12: {timed(lambda: board.closest(plan))[0]:.3f} s")


def results():
    """The longest wait for a result: a wrong call as the first move, when no work on par has been done."""
    for size in (26, 4, 2), (26, 13, 2), (26, 20, 5):
        match = Match(game("rucc", *size, opponent="ruthless", call_it=True))
        match = match.called(match.notation.candidate(match.board.draw(Random(0))))
        seconds, scored = timed(lambda match=match: result(match))
        print(f"result at {size}: {seconds:.2f} s, {scored.par.label} {scored.par.questions}", flush=True)


def opened(command, *arguments):
    return pexpect.spawn(command, list(arguments), dimensions=(24, 80), encoding="utf-8", timeout=300)


def seconds_to(words, command, *arguments):
    time.sleep(0.5)  # lets the run before it end
    began = time.perf_counter()
    with opened(command, *arguments) as child:
        child.expect_exact(words)
        return time.perf_counter() - began


def app():
    runs = [
        (
            seconds_to("Ready now", sys.executable, "-c", BARE_APP),
            *(seconds_to(w, INSTALLED) for w in ("Custom game", "Odd socks")),
        )
        for _ in range(9)
    ]
    bare, first, filled = map(median, zip(*runs, strict=True))
    print(f"first screen {first:.2f} s, bare {bare:.2f} s: {first / bare:.2f} times; level named at {filled:.2f} s")
    for board in ("-n 26 -k 5 -l 3", "-n 6 -k 3 -l 1"):
        with opened(INSTALLED, *f"play rucc {board} --opponent ruthless --seed 1".split()) as child:
            child.expect_exact("Same group?")
            n, k, lies = map(int, board.split()[1::2])
            answers = finished(game("rucc", n, k, lies, opponent="ruthless")).answers
            child.send("".join(f"/{chr(97 + u)}{chr(97 + v)}" for (u, v), _ in answers))
            child.expect_exact("★")
            child.send("r")
            child.expect_exact("with best play")
            peak = next(row for row in Path(f"/proc/{child.pid}/status").read_text().splitlines() if "VmHWM" in row)
            print(f"memory at {board}, with hints and review: {int(peak.split()[1]) // 1024} MB")
    with opened(INSTALLED, *["play", "rucc", "-n", "26", "-k", "12", "-l", "5", "--opponent", "ruthless"]) as child:
        child.expect_exact("robust RS")
        time.sleep(1)
        child.delaybeforesend = None
        seconds, _ = timed(lambda: (child.sendintr(), child.expect(pexpect.EOF)))
        print(f"Ctrl+C in mid-search: {seconds:.2f} s")


def commands():
    rng = Random(1)
    secret = draw(60, 6, rng)
    rows = [[u, v, together(secret, (u, v))] for u, v in combinations(range(60), 2) for _ in range(3)]
    for row in rng.sample(rows, 20):
        row[2] = not row[2]
    answers = Path(os.environ["RUCC_TUI_HOME"]) / "answers.csv"
    answers.write_text("".join(f"x{u},x{v},{same}\n" for u, v, same in rows), encoding="utf-8")
    simulation = "simulate rucc -k 5 -l 3 --questioner robust-rs --responder random --seed 1 --json -n"
    for line in (
        "--help",
        "bounds rucc -n 1000000 -k 1000 -l 5",
        "bounds rucc -n 1000000 -k 500000 -l 5",
        "bounds rucc -n 1000000 -k 3 -l 5 --hidden-k",
        f"check {answers} -k 6 -l 20",
        f"{simulation} 10000",
        f"{simulation} 100000",
        f"{simulation} 100000".replace("robust-rs", "merge-and-confirm"),
        f"{simulation} 100000".replace("robust-rs", "sweep-and-confirm"),
        f"{simulation} 100000".replace("robust-rs", "confirm-in-pairs"),
        f"{simulation} 100000".replace("robust-rs", "place-and-level"),
    ):
        seconds, out = timed(lambda line=line: subprocess.check_output([INSTALLED, *line.split()], text=True))
        print(f"{line.replace(str(answers), 'FILE')}: {seconds:.2f} s   {out.splitlines()[0][:40]}", flush=True)


if __name__ == "__main__":
    os.environ.update(TERM="xterm-256color", LC_ALL="C.UTF-8")
    parts = {one.__name__: one for one in (moves, screen, knowledge, halving, puzzles, hints, results, app, commands)}
    for part in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as os.environ["RUCC_TUI_HOME"]:
            parts[part]()
