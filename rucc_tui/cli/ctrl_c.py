"""Making sure that Ctrl+C stops a command cleanly, wherever in the code it arrives."""

import _thread
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

_SECONDS_UNTIL_SENT_AGAIN = 0.01
_FROM_PYTHON_SAT = "Caught keyboard interrupt"  # its C code turns Ctrl+C into an error of its own


def _is_making_or_freeing_a_solver(frame: FrameType | None) -> bool:
    """Stopped halfway through that, python-sat frees the same memory twice and crashes."""
    while frame:
        is_python_sat = frame.f_globals.get("__name__", "").startswith("pysat.")
        if is_python_sat and frame.f_code.co_name in ("__init__", "delete", "__del__"):
            return True
        frame = frame.f_back
    return False


@contextmanager
def never_missing_ctrl_c() -> Iterator[None]:
    """A Ctrl+C that comes at a bad moment is sent again a moment later."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual_handler, usual_hook = signal.getsignal(signal.SIGINT), sys.unraisablehook
    timers: list[threading.Timer] = []

    def send_again() -> None:
        timers.append(threading.Timer(_SECONDS_UNTIL_SENT_AGAIN, _thread.interrupt_main))
        timers[-1].start()

    def on_ctrl_c(_: int, frame: FrameType | None) -> None:
        if not _is_making_or_freeing_a_solver(frame):
            raise KeyboardInterrupt
        send_again()

    def on_ignored(ignored: "sys.UnraisableHookArgs") -> None:
        """Python ignores an exception raised while it clears an object away, such as an unfinished generator."""
        if issubclass(ignored.exc_type, KeyboardInterrupt):
            send_again()
        else:
            usual_hook(ignored)

    sys.unraisablehook = on_ignored
    if usual_handler is signal.default_int_handler:  # and not, for one, ignored in a background job
        signal.signal(signal.SIGINT, on_ctrl_c)
    try:
        yield
    except Exception as error:
        if str(error) == _FROM_PYTHON_SAT:
            raise KeyboardInterrupt from None
        raise
    finally:
        for timer in timers:
            timer.cancel()
        sys.unraisablehook = usual_hook
        if usual_handler is signal.default_int_handler:
            signal.signal(signal.SIGINT, usual_handler)
        if timers:  # the command may have ended within that moment
            raise KeyboardInterrupt
