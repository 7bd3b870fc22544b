"""Packs as people write and name them."""

import os
from pathlib import Path

import pytest

from rucc_tui.library.packs import parse_pack
from rucc_tui.library.shelf import Shelf
from tests.command import run

PACK = 'version = 1\n[[level]]\ngame = "rucc"\nn = 4\nk = 2\nlies = 1\n'


def problems(text):
    return " ".join(map(str, parse_pack(text, Path("p.toml"))[1]))


def test_long_lines_and_dots_in_text_are_read():
    assert not problems(PACK + "answers = [\n" + '"A B same", ' * 50 + f']\nstory = "{"a." * 40}"\n# {"b." * 400}\n')


@pytest.mark.parametrize("start", ['"#"', "'='", "a", '["#"', 'x = { "#"', 'y = """\n"""\n"#"'])
def test_a_long_dotted_key_is_refused_before_it_is_parsed(start):
    assert "many dots" in problems(f"{PACK}{start}{' . a' * 9000} = 1\n")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("rounds =\u00a01", "no-break space"),
        ("\u3000rounds = 1", "ideographic space"),
        ("hidden_k = True", "true or false, in small letters"),
        ("title = \u201cHi\u201d", "straight quotes"),
        ("title = Hi", "straight quotes"),
    ],
)
def test_the_real_cause_is_named(line, cause):
    assert cause in problems(f"{PACK}{line}\n")


def test_names_in_other_scripts_give_distinct_ids():
    for name in ("作业", "练习", "作业1", "练习1"):
        Path(f"{name}.toml").write_text(PACK)
        assert run(f"pack add {name}.toml").code == 0
    assert len({pack.id for pack in Shelf.load().added}) == 4


@pytest.mark.parametrize("taken", ["daily", "ulam", "v1-mine"])
def test_an_id_that_play_would_not_reach(taken):
    Path("p.toml").write_text(f'id = "{taken}"\n{PACK}')
    assert all("means something else" in run(f"pack {verb} p.toml").err for verb in ("add", "check"))


def test_a_pack_added_before_one_of_that_id_shipped_still_opens(home):
    (home / "packs").mkdir(parents=True)
    (home / "packs" / "deductions.toml").write_text(PACK)
    assert run("play deductions/1 --json").events[0]["n"] == 4


@pytest.mark.skipif(os.name == "nt", reason="Only POSIX looks up the user in ~user")
def test_a_home_that_names_no_user(monkeypatch):
    monkeypatch.setenv("RUCC_TUI_HOME", "~no-such-user-here/a")
    assert (run("pack list").code, "RUCC_TUI_HOME" in run("pack list").err) == (2, True)
