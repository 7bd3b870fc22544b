"""Ctrl+C at the moments when Python, or python-sat, would lose it."""

import signal
import sys

import pysolvers
import pytest
from pysat.examples.rc2 import RC2

from rucc_tui.cli.ctrl_c import never_missing_ctrl_c
from tests.command import run

SIMULATE = "simulate rucc -n 13 -k 3 -l 1 --questioner robust-rs --responder switcher --games 300 --seed 1"


def test_ctrl_c_while_an_unfinished_search_is_cleared_away_stops_simulate(monkeypatch):
    delete, presses = RC2.delete, [signal.SIGINT]

    def interrupted(search):
        delete(search)
        if presses and isinstance(sys.exception(), GeneratorExit):
            signal.raise_signal(presses.pop())

    monkeypatch.setattr(RC2, "delete", interrupted)
    assert run(SIMULATE) == (130, "", "")


def test_ctrl_c_just_as_a_solver_is_freed_does_not_free_it_again(monkeypatch):
    freed = []

    def pretend_to_free(solver):
        freed.append(solver)
        if len(freed) == 1:
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(pysolvers, "glucose41_del", pretend_to_free)
    assert run(SIMULATE) == (130, "", "")
    assert freed.count(freed[0]) == 1


class Interrupted:
    def __del__(self):
        raise KeyboardInterrupt


def test_a_command_that_ends_at_once_still_counts_as_interrupted():
    with pytest.raises(KeyboardInterrupt), never_missing_ctrl_c():
        Interrupted()
