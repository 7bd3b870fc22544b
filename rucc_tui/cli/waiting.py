"""A long search on the command line: a bar shows the time, and Ctrl+C ends it early instead of losing it."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from math import isfinite

from rucc_tui.cli.terminal import progress_bar, warn
from rucc_tui.engine.interrupt import OutOfTime, cancelled_when

_QUIET_SECONDS, _SECONDS_BETWEEN_UPDATES = 0.5, 0.1


class Wait:
    def __init__(self) -> None:
        self._interrupted = self._stopped = False

    @contextmanager
    def searching(self, seconds: float) -> Iterator[None]:
        """To the search inside, Ctrl+C looks like the end of its own time."""
        start = time.monotonic()
        due, show = start + _QUIET_SECONDS, None

        def watch() -> bool:
            nonlocal due, show
            if self._interrupted and not self._stopped:
                self._stopped = True  # only once, or the search would take it for its caller's limit and pass it on
                raise OutOfTime
            if (now := time.monotonic()) >= due:
                total = seconds if isfinite(seconds) else sys.maxsize
                show = show or stack.enter_context(progress_bar(total, "Searching (Ctrl+C shows the best so far)"))
                show(now - start)
                due = now + _SECONDS_BETWEEN_UPDATES
            return False

        try:
            with ExitStack() as stack, self._catching_ctrl_c(), cancelled_when(watch):
                yield
        except OutOfTime:  # it came at a moment when the search had nothing to give
            raise KeyboardInterrupt from None

    @contextmanager
    def _catching_ctrl_c(self) -> Iterator[None]:
        def interrupt(*_: object) -> None:
            if self._interrupted:
                raise KeyboardInterrupt
            self._interrupted = True

        if (
            threading.current_thread() is not threading.main_thread()
            or signal.getsignal(signal.SIGINT) == signal.SIG_IGN
        ):
            yield
            return
        before = signal.signal(signal.SIGINT, interrupt)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, before)

    def exit_if_interrupted(self) -> None:
        """For after the result is printed, so that a script can tell it from a finished search."""
        if self._interrupted:
            warn("Stopped early: this is the best so far.")
            sys.exit(130)
