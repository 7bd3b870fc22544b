import re
from datetime import date, timedelta
from hashlib import sha256

import pytest

from rucc_tui.play.games.items import Items
from rucc_tui.play.games.nouns import Noun
from rucc_tui.play.puzzles.fresh import daily, daily_kind, daily_scene, fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.puzzles.scenes import scenes
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.sharing.game_id import from_id, game_id
from rucc_tui.play.turns.match import Match
from tests import brute

TEN_YEARS = [date(2026, 1, 1) + timedelta(count) for count in range(3653)]


def test_no_fortnight_repeats_a_scene_and_every_scene_comes_in_every_grade():
    titles = [daily_scene(day, grade).title for day in TEN_YEARS for grade in Grade]
    assert all(len(set(titles[start : start + 42])) == 42 for start in range(0, len(titles) - 42, 3))
    assert all(len(set(titles[grade::3])) == len(scenes()) for grade in Grade)


@pytest.mark.parametrize("scene", scenes(), ids=lambda scene: scene.title)
def test_a_scene_fits_the_screen_and_the_games_sentences(scene):
    assert "".join(name[0] for name in scene.names) == "ABCDEFGHI"
    Items.require_typable(scene.names)
    for name in scene.names:
        assert re.fullmatch("[A-Z][a-z]{1,6}", name)
        assert not set(name.lower()) <= set("abcdefghi"), "it could be read as letters run together"
    for noun in (Noun.of(scene.item), Noun.of(scene.group), Noun.of(scene.number)):
        assert re.fullmatch("[^aeiou][a-z]{1,7}", noun.one), 'the game puts "a" before it'
        assert not re.search("(s|x|ch|sh|[^aeiou]y)s$", noun.many), "it needs its own plural"
    assert "/" not in scene.number, "the Ulam game adds an s"
    assert scene.number in scene.number_story
    assert (len(scene.title) <= 18, len(scene.opponent) <= 13) == (True, True)
    assert all(len(story) <= 76 and story.isascii() for story in (scene.story, scene.number_story))


def test_a_puzzle_is_played_with_its_scenes_words():
    match = Match(fresh(0, Goal.DEDUCE, Grade.EASY))
    assert re.fullmatch(r"\d penguins \d floes 1 lie", " ".join(match.settings.described(True)))
    assert "Admiral" in match.puzzle.solution
    assert match.called(match.puzzle.solution).ending.won
    numbers = fresh(7, Goal.FINISH, Grade.MEDIUM)
    assert (numbers.names, numbers.notation.noun) == ((), "door")
    assert "doors" in numbers.story.story


def test_every_daily_takes_a_verdict_that_luck_will_seldom_find():
    assert {daily_kind(day, grade) for day in TEN_YEARS for grade in Grade} == {Goal.DEDUCE, Goal.FIND_THE_LIE}
    for day in TEN_YEARS[:4]:
        for grade in (Grade.EASY, Grade.MEDIUM):
            match = Match(daily(day, grade))
            board, answers = match.board, match.answers
            (secret,) = brute.survivors(board.n, board.k, board.lies, answers)
            assert 5 * brute.cost(secret, answers) <= len(answers)
            assert (match.is_quiz, match.ending) == (True, None)


def fingerprint(*things):
    return sha256(repr(things).encode()).hexdigest()[:8]


def test_version_3_keeps_its_scenes():
    assert fingerprint([(scene.title, scene.names) for scene in scenes()]) == "76dd805f"


@pytest.mark.parametrize(
    ("text", "title", "goal", "puzzle"),
    [
        ("v2-daily-20261220-medium", "2026-12-20: Is it settled? (medium)", "is-it-settled", "a091f3aa"),
        ("v2-daily-20261221-easy", "2026-12-21: Deduction (easy)", "deduce", "adb64b15"),
        ("v2-daily-20261222-medium", "2026-12-22: Find the lie (medium)", "find-the-lie", "8144fe56"),
        ("v2-last-longest-easy-7", "Last longest (easy)", "last-longest", "88bcca7f"),
        ("v3-daily-20261221-easy", "The royal picnic (easy)", "find-the-lie", "ddd81811"),
        ("v3-daily-20261221-medium", "The ice floes (medium)", "deduce", "93e667f2"),
        ("v3-daily-20261221-hard", "The seating plan (hard)", "deduce", "1a50c7eb"),
        ("v3-daily-20261222-easy", "The night train (easy)", "deduce", "575d1b83"),
        ("v3-daily-20261222-medium", "The hen houses (medium)", "find-the-lie", "bb7e708d"),
        ("v3-deduce-medium-4821", "The library (medium)", "deduce", "0a0fef9c"),
        ("v3-finish-medium-7", "The haunted wing (medium)", "finish", "6adb9997"),
        ("v3-find-the-lie-easy-8", "The lily ponds (easy)", "find-the-lie", "ad87251b"),
        ("v3-is-it-settled-easy-9", "The spy rings (easy)", "is-it-settled", "dcc6ad78"),
        ("v3-last-longest-easy-10", "The cheese caves (easy)", "last-longest", "11e1818b"),
    ],
)
def test_an_id_keeps_its_meaning(text, title, goal, puzzle):
    settings = from_id(text)
    board, given = settings.board, settings.puzzle
    assert (settings.story.title, given.goal, game_id(settings)) == (title, goal, text)
    assert fingerprint(board.n, board.lies, settings.names, given.answers, given.question) == puzzle
