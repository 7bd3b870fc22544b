"""Counting work in steps, which unlike seconds are the same on every machine."""

from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

from rucc_tui.engine.interrupt import Cancelled, cancelled_when, checkpoint

_STEPS_A_SAT_CALL = 20


class OutOfSteps(Exception):
    """The step limit passed before the search ended."""


class Budget:
    """A step is about the work of examining one small position."""

    def __init__(self, limit: float | None = None) -> None:
        self.limit = inf if limit is None else limit
        self.spent = 0

    def spend(self, steps: int = 1) -> None:
        if self.spent >= self.limit:
            raise OutOfSteps
        self.spent += steps
        checkpoint()

    @contextmanager
    def at_most(self, steps: float) -> Iterator[None]:
        """Leave the block quietly once it has spent `steps`. The overall limit still raises."""
        overall = self.limit
        self.limit = min(overall, self.spent + steps)
        try:
            yield
        except OutOfSteps:
            if self.spent >= overall:
                raise
        finally:
            self.limit = overall

    @contextmanager
    def charging_sat(self) -> Iterator[None]:
        """Count the SAT solver's work, which reaches a checkpoint after a fixed number of conflicts."""

        def charge() -> bool:
            self.spent += _STEPS_A_SAT_CALL
            return self.spent > self.limit

        try:
            with cancelled_when(charge):
                yield
        except Cancelled:
            if self.spent <= self.limit:
                raise
        else:
            return
        checkpoint()  # a cancellation from outside comes first
        raise OutOfSteps
