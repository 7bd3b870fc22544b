"""Standard input and output, on whatever they are connected to."""

import io
import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rucc_tui.engine.errors import GameError
from rucc_tui.library.encoding import on_encoding_errors


def has_terminal() -> bool:
    connected = all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout))
    return connected and os.environ.get("TERM") != "dumb"


def require_terminal() -> None:
    if not has_terminal():
        raise GameError("The app needs a terminal. For line mode, try: rucc-tui play rucc --plain (or --json).")


def say(text: str = "") -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:
        # The reader has all it wants. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
    except OSError as error:
        raise GameError(f"Cannot write the output: {error.strerror}.") from None


def say_json(data: object) -> None:
    say(json.dumps(data))


def warn(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def lines(longest: int) -> Iterator[str | None]:
    """Standard input, whatever bytes it holds. An overlong line is skipped, and gives None."""
    if sys.stdin is None:
        return
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    while line := sys.stdin.readline(longest + 1):
        if len(line) <= longest:
            yield line
            continue
        yield None
        while line and not line.endswith("\n"):
            line = sys.stdin.readline(longest)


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
