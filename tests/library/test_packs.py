import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError
from rucc_tui.library.pack_check import three_star_game
from rucc_tui.library.packs import load_pack, parse_pack
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.setup.boards import options_of
from rucc_tui.play.setup.settings import Goal, Role
from tests.command import run

SHORTEST = 'version = 1\n[[level]]\ngame = "rucc"\nn = 5\nk = 2\n'
SHIPPED = Shelf.load().levels
GAMES = [level for level in SHIPPED if not level.goal]


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


@pytest.mark.parametrize("level", SHIPPED, ids=lambda level: level.key)
def test_three_stars_are_reachable(level):
    for seed in (1, 2):
        assert three_star_game(level, seed).ending.won


def test_the_shipped_levels_cover_everything_and_have_their_words():
    assert len(GAMES) >= 40
    assert {level.goal for level in SHIPPED} == {None, *Goal}
    assert {(level.board().game, level.role) for level in GAMES} == {(g, r) for g in ("rucc", "ulam") for r in Role}
    used = {name for level in GAMES for name in options_of(level.board())}
    assert used >= {"rounds", "hidden_k", "questions", "oracle", "fraction"}
    optional = ("tip", "praise", "item_noun", "group_noun")
    assert all(text for level in GAMES for name, text in vars(level.story).items() if name not in optional)
    assert len({level.key.partition("/")[2] for level in SHIPPED}) == len(SHIPPED)
    assert [level.board().lies for level in GAMES[:3]] == [0, 0, 0]


def test_a_secret_and_a_hidden_k_are_drawn_afresh():
    shelf = Shelf.load()
    assert len({three_star_game(shelf.find("pick-a-number"), seed).ending.solution for seed in range(8)}) > 3
    assert {shelf.find("how-many-tongues").board(seed).k for seed in range(30)} == {2, 3, 4}


def test_new_check_add_play_list_remove(home):
    assert run("pack new class").code == 0
    assert "exists already" in run("pack new class.toml").err
    assert "2 levels, no problems" in run("pack check class.toml").out
    assert run("play class.toml --level the-birthday --json").events[0]["n"] == 31
    assert run("pack add class.toml").code == 0
    assert run("pack list --json").json["packs"][-1]["levels"][1]["id"] == "class/the-birthday"
    assert run("play class/1 --json").events[0]["items"] == list("ABCDE")
    write("class.toml", SHORTEST)
    assert "--replace" in run("pack add class.toml").err
    assert run("pack add class.toml --replace").code == 0
    assert run("pack remove class").code == 0
    assert not list((home / "packs").iterdir())
    assert run("pack remove first-steps").code == 2


def test_fixed_words_may_come_in_any_letter_case():
    text = 'version = 1\n[[level]]\ngame = "RUCC "\nn = 4\nk = 2\nrole = "Responder"\nopponent = "Robust-RS"\n'
    start = run("play --json", write("loud.toml", text)).events[0]
    assert (start["game"], start["role"], start["opponent"]) == ("rucc", "responder", "robust-rs")


def test_check_reports_every_problem_with_file_level_and_field():
    levels = [
        'title = "Typo"\ngame = "rucc"\nn = 5\nk = 2\nlise = 1',
        'game = "ulam"\nn = "ten"',
        'game = "rucc"\nn = 3\nk = 5',
        'game = "rucc"\nn = 4\nk = 2\nopponent = "swticher"',
        'game = "rucc"\nn = 4\nk = 2\ngoal = "find-the-lie"\nanswers = ["A B same"]',
        'game = "rucc"\nn = 4\nk = 1',
        'game = "rucc"\nn = 4\nk = 2\ngoal = "finish"\nanswers = ["A Q same"]',
        'game = "rucc"\nn = 4\ngroups = 2',
        'game = "ulam"\nn = 4\nlesson = "one-lye"',
    ]
    ran = run("pack check", write("bad.toml", "version = 1\n" + "".join(f"[[level]]\n{text}\n" for text in levels)))
    assert ran.code == 2
    for expected in (
        'bad.toml: level 1 ("Typo"): lise: There is no such key. Did you mean "lies"?',
        "bad.toml: level 2: n: It should be a whole number",
        "bad.toml: level 3: board: k cannot exceed n",
        'level 4: opponent: This game has no responder called "swticher". Did you mean "switcher"?',
        "level 5: goal: To find the lie",
        "level 6: board: There is only one possibility",
        'level 8: groups: There is no such key. Did you mean "k"?',
        'level 9: lesson: There is no such lesson. Did you mean "one-lie"?',
        "level 7: answers: There is no item",
    ):
        assert expected in ran.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SHORTEST.replace("version = 1", "version = 2"), "version 1 only"),
        (SHORTEST.replace("version = 1", ""), "version: This key is missing"),
        (SHORTEST + "lies = 0x" + "f" * 5000, "100 digits or more"),
        ('id = "../../evil"\n' + SHORTEST, "id: It should be up to 40 small letters"),
        ('id = "first-steps"\n' + SHORTEST, "ships with the game"),
        ("version = 1\n" + '[[level]]\ngame = "ulam"\nn = 4\n' * 201, "limited to 200 levels"),
        (SHORTEST + "#" * 300_000, "too large"),
        (SHORTEST + 'opponent = "ruthles"', 'Did you mean "ruthless"'),
        (SHORTEST + 'rounds = "2^3"', "Write it in plain digits"),
        ("a." * 50_000 + "a = 1", "many dots"),
        ("a = " + "[\n" * 5_000, "not valid TOML"),
    ],
    ids=range(11),
)
def test_a_pack_that_may_not_be_added(text, message, home):
    ran = run("pack add", write("pack.toml", text))
    assert (ran.code, message in ran.err) == (2, True)
    assert not home.exists()


def test_a_broken_pack_is_reported_and_the_others_load(home):
    (home / "packs").mkdir(parents=True)
    write(home / "packs" / "good.toml", SHORTEST)
    write(home / "packs" / "broken.toml", "version = [")
    ran = run("pack list")
    assert "good/1" in ran.out
    assert "broken.toml: This is not valid TOML" in ran.err
    assert run("pack remove broken").code == 0


def test_escape_codes_are_dropped_and_brackets_kept():
    write("odd.toml", SHORTEST + 'title = "[red]Hi[/ \\u001b[2J\\u001b]0;x\\u0007there\\u009b"\n')
    assert run("play odd.toml --plain").out.startswith("[red]Hi[/ there: 5 items")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_pack_saved_on_windows(encoding):
    Path("p.toml").write_bytes((SHORTEST + 'title = "Café"\n').replace("\n", "\r\n").encode(encoding))
    assert load_pack(Path("p.toml")).levels[0].story.title == "Café"


def test_the_example_in_the_docs_passes_its_check():
    page = (Path(__file__).parents[2] / "docs/teaching/packs.md").read_text(encoding="utf-8")
    examples = re.findall(r"```toml\n(.*?)```", page, re.DOTALL)
    assert examples
    for example in examples:
        assert "no problems" in run("pack check", write("example.toml", example)).out


keys = "n k lies rounds hidden_k oracle fraction largest_set role opponent names goal answers question id title call_it"
values = [
    "0",
    "1",
    "-1",
    "3",
    "1e99",
    "nan",
    "true",
    '""',
    '"link"',
    '"finish"',
    '"responder"',
    '["A B yes"]',
    "[1]",
    "{a=1}",
]


@given(st.dictionaries(st.sampled_from(keys.split()), st.sampled_from(values), max_size=3), st.text(max_size=20))
def test_any_pack_text_gives_levels_or_problems(changes, tail):
    lines = {"game": '"rucc"', "n": "4", "k": "2"} | changes
    text = "version = 1\n[[level]]\n" + "".join(f"{key} = {value}\n" for key, value in lines.items())
    for attempt in (text, text + tail):
        pack, problems = parse_pack(attempt, Path("p.toml"))
        assert pack.levels or problems
        for level in pack.levels:
            try:
                assert three_star_game(level).ending.won
            except GameError as error:
                assert str(error).endswith((".", "?", "*"))  # noqa: PT017
