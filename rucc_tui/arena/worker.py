"""The process that runs the student's code. It sends pickled `Findings` on its standard output, and then exits."""

import faulthandler
import os
import pickle
import random
import sys
import threading
import time
import traceback
from contextlib import suppress
from copy import copy
from os import _exit  # by name, because the student's code gets a harmless os._exit
from pathlib import Path
from typing import NoReturn

from rucc_tui.arena.entrant import Entrant
from rucc_tui.arena.findings import ENDLESS, SECONDS_OF_GRACE, Bout, Findings, Job, Mishap
from rucc_tui.arena.forms import form_of
from rucc_tui.arena.search import Gauntlet

_SECONDS_BETWEEN_REPORTS = 0.1
_MOST_BYTES = 2 << 30
_ANSWERS_KEPT = 200  # of endless questions


class Worker:
    def __init__(self, job: Job) -> None:
        self._channel = os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)  # from here on, nothing that is printed can reach the channel
        self._sending = threading.RLock()
        self._job, self._findings = job, Findings()
        form = form_of(job.board)
        self._entrant = Entrant(job, form, self._give_up)
        self._gauntlet = Gauntlet(form, self._entrant, self._findings)

    def run(self) -> NoReturn:
        self._send()
        threading.Thread(target=self._watch, args=(threading.get_ident(),), daemon=True).start()
        self._entrant.load()
        self._gauntlet.run()
        self._gauntlet.print_the_loss()
        self._finish()

    def _watch(self, player: int) -> NoReturn:
        """Reports until time is up. A game that then runs far longer than any before it counts as endless."""
        entrant, deadline = self._entrant, time.monotonic() + self._job.seconds
        while time.monotonic() < deadline:
            time.sleep(_SECONDS_BETWEEN_REPORTS)
            self._send()
        since = entrant.running_since
        while since is not None and since == entrant.running_since:
            now = time.monotonic()
            if now - since > max(10 * entrant.slowest, 1):
                self._give_up(entrant.at(ENDLESS, traceback.walk_stack(sys._current_frames()[player])))
            if now > deadline + 1:
                break
            time.sleep(_SECONDS_BETWEEN_REPORTS)
        self._finish()

    def _give_up(self, mishap: Mishap) -> NoReturn:
        with self._sending:
            findings = copy(self._findings)  # the other thread may still be playing
            findings.mishap, answers = mishap, self._entrant.answers[:]
            findings.asked_before_mishap = len(answers)
            self._findings = findings
            self._send()
            if len(answers) == self._entrant.most_questions:
                del answers[_ANSWERS_KEPT:]
            if answers:
                findings.lost = Bout(answers, self._gauntlet.settle_on_a_secret())
            self._finish()

    def _finish(self) -> NoReturn:
        with self._sending:
            self._findings.is_final = True
            self._send()
            _exit(0)  # without waiting for any thread that the student's code has started

    def _send(self) -> None:
        with self._sending:
            try:
                self._channel.write(pickle.dumps(copy(self._findings)))
                self._channel.flush()
            except OSError:  # the judge is gone
                _exit(1)


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, resource.getrlimit(resource.RLIMIT_DATA)[1]))


def main(folder: str) -> None:
    """The folder holds the pickled `job`. A crash, or a loop in C code that shuts out our thread, leaves a `stack`."""
    job: Job = pickle.loads(Path(folder, "job").read_bytes())
    stack = os.open(Path(folder, "stack"), os.O_WRONLY | os.O_CREAT)
    faulthandler.enable(stack, all_threads=False)
    faulthandler.dump_traceback_later(job.seconds + SECONDS_OF_GRACE, file=stack, exit=True)
    _limit_memory()
    random.seed(0)  # so that a search finds the same games each time
    Worker(job).run()
