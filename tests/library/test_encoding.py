from rucc_tui.library.encoding import look_alike
from tests.command import ROOT


def test_every_sign_in_the_source_has_a_stand_in():
    files = [
        path
        for folder in ("rucc_tui", "puzzles")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".md", ".toml")
    ]
    signs = {char for path in files for char in path.read_text(encoding="utf-8") if not char.isascii()}
    assert {sign for sign in signs if look_alike(sign) == "?"} == set()


def test_the_two_kinds_of_line_on_a_board_stay_distinct():
    assert "".join(map(look_alike, "═┄║┊╲╱┃━")) == "=.|:\\/|-"
