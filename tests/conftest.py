import gc
import os
from pathlib import Path
from random import Random

import pytest
from hypothesis import HealthCheck, settings

# What --quick leaves out: the screens, whatever starts many processes, and the long searches.
SLOW = [
    "arena",
    "cli/test_arena.py",
    "cli/test_check.py",
    "cli/test_line_mode.py",
    "cli/test_terminal.py",
    "engine/rucc/test_bracket.py",
    "engine/rucc/test_coach.py",
    "engine/rucc/test_ruthless.py",
    "engine/rucc/test_solver.py",
    "engine/test_plans.py",
    "engine/ulam/test_solver.py",
    "library/test_campaign.py",
    "library/test_packs.py",
    "library/test_progress.py",
    "play/games/test_insight.py",
    "play/puzzles",
    "tutor/course/test_guessing.py",
    "ui",
]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each command that a test starts would compile the package again


def pytest_collection_finish():
    """By default the garbage collector keeps walking over all that has been imported, which slows the tests."""
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_sessionfinish():
    gc.freeze()  # or pytest ends by walking over the solvers' caches five times


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the real progress, and none depends on the terminal that runs it."""
    monkeypatch.setenv("RUCC_TUI_HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "FORCE_COLOR", "COLUMNS", "LINES"):
        if name in os.environ:
            monkeypatch.delenv(name)
    return tmp_path / "home"


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the screens and the other slow tests")


def pytest_ignore_collect(collection_path, config):
    if config.getoption("quick") and collection_path in [Path(__file__).parent / name for name in SLOW]:
        return True
    return None


@pytest.fixture(autouse=True)
def same_luck(monkeypatch):
    """Games that draw a fresh seed get the same seeds in every run."""
    monkeypatch.setattr("secrets.randbelow", Random(1).randrange)
