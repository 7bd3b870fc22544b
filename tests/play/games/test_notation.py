from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.play.sharing.game_id import from_id
from rucc_tui.play.text.numerals import parse_fraction
from rucc_tui.play.text.sentences import clean
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from tests.games import MODES, game

MILLION = Match(game("ulam", 10**6, lies=1))


@pytest.mark.parametrize(
    "text", ["A B", "ab", "a,b", "B A", " b , a ", "a and b?", "A-B", "a=b", "zoë mary ann", "MARY  ANN, Zoe\u0308"]
)
def test_ways_to_type_a_pair(text):
    assert Match(game("rucc", 3, 2, names=("Zoë", "Mary Ann", "Mary"))).parse(text) == (0, 1)


@pytest.mark.parametrize(
    ("text", "ranges"),
    [
        ("<500", [(1, 499)]),
        ("x <= 500", [(1, 500)]),
        ("Is x ≥ 999,999?", [(999_999, 10**6)]),
        (">2^19", [(2**19 + 1, 10**6)]),
        ("1 - 50", [(1, 50)]),
        ("1-50,75", [(1, 50), (75, 75)]),
        ("75 1..50, 51", [(1, 51), (75, 75)]),
        ("1–50", [(1, 50)]),
        ("1,000,000", [(10**6, 10**6)]),
        ("500,001-750,000", [(500_001, 750_000)]),
        ("<1,500", [(1, 1499)]),
        ("1-50,175", [(1, 50), (175, 175)]),
        ("[[1, 50], [75, 75]]", [(1, 50), (75, 75)]),
        ("=7", [(7, 7)]),
        ("take 500,000", [(1, 500_000)]),
    ],
)
def test_ways_to_type_numbers(text, ranges):
    assert MILLION.parse(text) == tuple(ranges)
    assert MILLION.parse(MILLION.notation.typed(tuple(ranges))) == tuple(ranges)


@pytest.mark.parametrize(
    ("mode", "text", "cause"),
    [
        ("pairs", "A", "two items"),
        ("pairs", "aa", "two different items"),
        ("pairs", "A A", "two different items"),
        ("pairs", "A Z", 'no item "z"'),
        ("pairs", "submit", "no rounds"),
        ("numbers", "0-5", "1 to 20"),
        ("numbers", "9-5", "backwards"),
        ("numbers", "<1", "does not divide"),
        ("numbers", "five", "not a number"),
        ("numbers", "take 21", "holds 20 chips"),
        ("numbers", "[1,5]", "not a number"),
        ("huge", "250,500-750,500", "mark thousands"),
        ("few rounds", ";", "two items"),
        ("comparisons", "5-9", "only comparisons"),
        ("two sets", "A B", "two sets"),
        ("two sets", "A B | B", "only once"),
        ("answering pairs", "maybe", "yes or no"),
    ],
)
def test_a_bad_move_names_its_cause(mode, text, cause):
    with pytest.raises(IllegalMove, match=cause):
        typed_move(Match(MODES[mode]), text)


pieces = [
    "a",
    "B",
    " ",
    ",",
    "|",
    "-",
    "<",
    ">=",
    "1",
    "20",
    "000",
    "9" * 40,
    "^",
    "e",
    "*",
    ";",
    "take ",
    "call ",
    "remove ",
    "²",
    "٣",
    "\x1b[",
]
noise = st.text(max_size=30) | st.lists(st.sampled_from(pieces), max_size=8).map("".join)


@given(st.lists(noise, min_size=10, max_size=10))
def test_any_text_is_a_move_or_our_own_error(texts):
    for settings in MODES.values():
        for text in texts:
            try:
                typed_move(Match(settings), text)
            except IllegalMove as error:
                assert str(error) == clean(str(error)) != ""  # noqa: PT017


@given(noise | st.from_regex(r"v1-[ru][0-9]{1,2}([khlbsofdxc][0-9]?){0,5}-(coach|random|x)-[0-9]", fullmatch=True))
def test_any_text_is_an_id_or_a_fraction_or_our_own_error(text):
    with suppress(GameError):
        assert from_id(text).board.n >= 1
    with suppress(GameError):
        assert parse_fraction(text).denominator >= 1


@pytest.mark.parametrize(
    "text", ["zoe eli", "Zoë\uff0cEli", '["Zoë", "Eli"]', '["A","C"]', "\uff21 \uff23", "ZOE\u3001eli"]
)
def test_names_as_other_keyboards_and_programs_give_them(text):
    assert Match(game("rucc", 3, 2, names=("Zoë", "Renée", "Eli"))).parse(text) == (0, 2)


def test_accents_are_not_guessed_where_they_tell_names_apart():
    match = Match(game("rucc", 3, 2, names=("Zoë", "Zoé", "Eli")))
    assert match.parse("zoé eli") == (1, 2)
    with pytest.raises(IllegalMove, match="no item"):
        match.parse("zoe eli")
