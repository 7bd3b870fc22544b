"""Where Textual meets the real terminal: stray bytes, redirection, signals, and a window that closes."""

import asyncio
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from textual.app import App

from rucc_tui.ui.base.tty_input import InputDecoder

_SECONDS_BETWEEN_LOOKS = 0.5
_HUNG_UP = 129  # as a shell reports SIGHUP


class _Output:
    """Standard output, on which writing never fails. An error would end Textual's writer, and hang the app."""

    def __init__(self) -> None:
        self._stream = sys.stdout

    def write(self, text: str) -> None:
        with suppress(OSError):
            self._stream.write(text)

    def flush(self) -> None:
        with suppress(OSError):
            self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def drawing_on_stdout() -> Iterator[None]:
    """Textual draws on standard error, which may have been sent to a log. tests/ui/test_tty.py checks this patch."""
    before = sys.__stderr__
    vars(sys)["__stderr__"] = _Output()
    try:
        yield
    finally:
        vars(sys)["__stderr__"] = before
        if not sys.stdout.isatty():  # the window has closed, and Python would complain when it flushes at exit
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def clean_the_input() -> None:
    """Textual has no setting for this, so its driver is patched. tests/ui/test_tty.py fails if that stops working."""
    with suppress(ImportError):  # Windows has another driver
        from textual.drivers import linux_driver

        vars(linux_driver)["getincrementaldecoder"] = lambda _: InputDecoder


def exit_when_told(app: App[None]) -> None:
    """Leave by the usual way, which restores the terminal, on a signal or once the terminal has gone."""
    if sys.platform == "win32":
        return
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGINT, signal.SIGQUIT):
        if signal.getsignal(number) is not signal.SIG_IGN:
            asyncio.get_running_loop().add_signal_handler(number, partial(app.exit, return_code=128 + number))

    def look() -> None:
        if not os.isatty(0):
            app.exit(return_code=_HUNG_UP)

    app.set_interval(_SECONDS_BETWEEN_LOOKS, look)
