"""Standard input and output, on whatever they are connected to."""

import errno
import io
import json
import os
import stat
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.interrupt import cancelled_when
from rucc_tui.library.encoding import on_encoding_errors

_SECONDS_BEFORE_A_STATUS = 1


def has_terminal() -> bool:
    connected = all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))
    return connected and os.environ.get("TERM") != "dumb"


def require_terminal() -> None:
    if not has_terminal():
        raise GameError("The app needs a terminal. For line mode, try: rucc-tui play rucc --plain (or --json).")


class _StatusLine:
    """On standard error. It is wiped before anything else is printed."""

    text = ""

    def show(self, text: str) -> None:
        if text != self.text:
            self.text = text
            print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)


_status = _StatusLine()


def say(text: str = "") -> None:
    _status.show("")
    try:
        print(text, flush=True)
    except OSError as error:
        is_closed = isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL)
        if not is_closed:
            raise GameError(f"Cannot write the output: {error.strerror}.") from None
        # The reader has all it wants. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)


def say_json(data: object) -> None:
    say(json.dumps(data))


def say_csv(rows: Iterable[Iterable[object]]) -> None:
    """In UTF-8, whatever the system's own encoding is."""
    from rucc_tui.library.spreadsheet import as_csv, for_excel

    text = as_csv(rows).rstrip("\n")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    # On Windows, `> out.csv` is bound for Excel. Elsewhere, and in a pipe, the mark would trip up a script.
    say(for_excel(text) if sys.platform == "win32" and _output_is_a_new_file() else text)


def _output_is_a_new_file() -> bool:
    try:
        status = os.fstat(sys.stdout.fileno())
    except OSError:
        return False
    return stat.S_ISREG(status.st_mode) and status.st_size == 0


def warn(text: str) -> None:
    _status.show("")
    print(text, file=sys.stderr, flush=True)


def lines(longest: int) -> Iterator[str | None]:
    """Standard input, whatever bytes it holds. An overlong line is skipped, and gives None."""
    if sys.stdin is None:
        return
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="surrogateescape")  # keeps the bytes for `_as_meant`
    while line := sys.stdin.readline(longest + 1):
        if len(line) <= longest:
            yield _as_meant(line, sys.stdin.encoding or "utf-8")
            continue
        yield None
        while line and not line.endswith("\n"):
            line = sys.stdin.readline(longest)


def _as_meant(line: str, encoding: str) -> str:
    """Most scripts send UTF-8, even where the system expects another encoding, as Windows does in a pipe."""
    sent = line.encode(encoding, "surrogateescape")
    try:
        return sent.decode("utf-8")
    except UnicodeDecodeError:
        return sent.decode(encoding, "replace")


@contextmanager
def progress_bar(total: float, label: str) -> Iterator[Callable[[float], object]]:
    """On standard error, and only if that is a terminal."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=total)
        yield lambda done: bar.update(task, completed=done)


@contextmanager
def showing_time(label: str) -> Iterator[None]:
    """Shows a terminal the seconds so far, for searches that print as they go. It serves as a decorator too."""
    started = time.monotonic()
    is_seen = bool(sys.stderr) and sys.stderr.isatty() and os.environ.get("TERM") != "dumb"

    def at_checkpoint() -> bool:
        if is_seen and (seconds := int(time.monotonic() - started)) >= _SECONDS_BEFORE_A_STATUS:
            _status.show(f"{label}: {seconds} s. Ctrl+C stops.")
        return False

    try:
        with cancelled_when(at_checkpoint):
            yield
    finally:
        _status.show("")


@contextmanager
def guarded() -> Iterator[None]:
    """Turns bad input and Ctrl+C into exit codes instead of tracebacks."""
    on_encoding_errors("rucc-prose")
    try:
        yield
    except GameError as error:
        warn(f"rucc-tui: {error}")
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
