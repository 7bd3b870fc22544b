"""Starts the worker, passes on what it prints, and sees that it ends."""

import codecs
import io
import os
import pickle
import re
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from threading import Thread
from typing import IO

from rucc_tui.arena.findings import ENDLESS, SECONDS_OF_GRACE, Findings, Job, Mishap
from rucc_tui.engine.errors import GameError

_SECONDS_TO_START = 60
_MOST_BYTES_PRINTED = 20_000
_START = "import sys; sys.path[:] = sys.argv[2:]; from rucc_tui.arena.worker import main; main(sys.argv[1])"
_PACKAGE = Path(__file__).parent.parent


def supervised(job: Job, progress: Callable[[float], object]) -> Findings:
    """`progress` is told the share that is done, from 0 to 1."""
    with TemporaryDirectory(prefix="rucc-arena-", ignore_cleanup_errors=True) as folder:
        Path(folder, "job").write_bytes(pickle.dumps(job))
        worker = subprocess.Popen(
            [sys.executable, "-u", "-c", _START, folder, *map(str, sys.path), str(_PACKAGE.parent)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=os.environ | {"PYTHONHASHSEED": "0"},  # a set of strings then has the same order in every run
            start_new_session=True,  # this and the next keep Ctrl+C from it, on POSIX and on Windows
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        reports: SimpleQueue[Findings | None] = SimpleQueue()
        Thread(target=_receive, args=(worker.stdout, reports), daemon=True).start()
        printing = Thread(target=_pass_on, args=(worker.stderr,), daemon=True)
        printing.start()
        try:
            findings, is_late = _last_report(reports, job.seconds, progress)
        finally:
            _end(worker)
            printing.join(SECONDS_OF_GRACE)
        if not findings.is_final and not findings.mishap:
            stack = Path(folder, "stack").read_text(encoding="ascii", errors="replace")
            findings.mishap = _cause_of_death(stack, job.file, is_late)
        return findings


def _last_report(
    reports: SimpleQueue[Findings | None], seconds: float, progress: Callable[[float], object]
) -> tuple[Findings, bool]:
    """Also whether the time was up. The clock starts at the first report, so a slow start costs the student nothing."""
    findings = None
    with suppress(Empty):
        findings = reports.get(timeout=_SECONDS_TO_START)
    if findings is None:
        raise GameError("Cannot start a second Python to run the function in.")
    started = time.monotonic()
    while not findings.is_final and (spent := time.monotonic() - started) < seconds + SECONDS_OF_GRACE + 1:
        progress(min(max(spent / seconds, findings.games / (findings.expected_games or sys.maxsize)), 1))
        with suppress(Empty):
            if (report := reports.get(timeout=0.1)) is None:
                break
            findings = report
    return findings, time.monotonic() - started > seconds


def _receive(pipe: IO[bytes], reports: SimpleQueue[Findings | None]) -> None:
    with pipe, suppress(Exception):  # the end of the pipe, or a report that was cut short
        while True:
            reports.put(pickle.load(pipe))
    reports.put(None)


def _pass_on(pipe: io.BufferedReader) -> None:
    """It reads to the end whatever happens, or the worker would wait on a full pipe."""
    room, decoder = _MOST_BYTES_PRINTED, codecs.getincrementaldecoder("utf-8")("replace")
    unfinished_line = False
    with pipe:
        while chunk := pipe.read1():
            if room > 0 and (text := re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "", decoder.decode(chunk[:room]))):
                _print(text)
                unfinished_line = not text.endswith("\n")
            room -= len(chunk)
    if unfinished_line:
        _print("\n")


def _print(text: str) -> None:
    with suppress(OSError, ValueError, AttributeError):  # standard error may be closed, or None
        sys.stderr.write(text)
        sys.stderr.flush()


def _end(worker: subprocess.Popen[bytes]) -> None:
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(worker.pid, signal.SIGKILL)  # with any program that the student's code has started
    worker.kill()
    worker.wait()


def _cause_of_death(stack: str, file: str, is_late: bool) -> Mishap | None:
    """From what faulthandler wrote: the innermost call first, and the main thread last."""
    frames = re.findall(r'File "(.*)", line (\d+)', stack.split("most recent call first")[-1])
    line = next((int(line) for name, line in frames if name == _escaped(file)), None)
    if not is_late:
        return Mishap("It crashed Python, or ended it.", file, line)
    if any(name.startswith(_escaped(str(_PACKAGE / "engine"))) for name, _ in frames):
        return None  # our own search was the slow one
    if frames and line is None and not any(name.endswith("entrant.py") for name, _ in frames):
        return None  # it was between games
    return Mishap(ENDLESS, file, line)


def _escaped(file: str) -> str:
    return file.encode("ascii", "backslashreplace").decode()
