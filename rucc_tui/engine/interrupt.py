"""Stopping a search from outside. Threads cannot be killed, so every long loop calls `checkpoint`."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar


class Cancelled(Exception):
    """Nobody is waiting for the result any more."""


class OutOfTime(Exception):
    """The time limit passed before the search ended."""


_Watch = tuple[Callable[[], bool], type[Exception]]
_watches: ContextVar[tuple[_Watch, ...]] = ContextVar("watches", default=())


def checkpoint() -> None:
    for due, error in _watches.get():
        if due():
            raise error


@contextmanager
def _watching(due: Callable[[], bool], error: type[Exception]) -> Iterator[None]:
    token = _watches.set((*_watches.get(), (due, error)))
    try:
        yield
    finally:
        _watches.reset(token)


def cancelled_when(due: Callable[[], bool]) -> AbstractContextManager[None]:
    """Searches inside this block raise `Cancelled` soon after `due()` turns true."""
    return _watching(due, Cancelled)


def time_limit(seconds: float) -> AbstractContextManager[None]:
    """Searches inside this block raise `OutOfTime` soon after `seconds` have passed."""
    deadline = time.monotonic() + seconds
    return _watching(lambda: time.monotonic() >= deadline, OutOfTime)
