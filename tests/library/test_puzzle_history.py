from datetime import date, datetime, timedelta

from rucc_tui.library.progress import Saved
from rucc_tui.library.puzzle_history import Daily, level_of_play
from rucc_tui.play.match import Match
from rucc_tui.play.puzzles.fresh import daily, daily_key
from rucc_tui.play.puzzles.reasoner import Grade
from tests.command import run

DAY = date(2030, 3, 2)


def saved(key, stars=3, assisted=False, day=DAY):
    return Saved(0, datetime(day.year, day.month, day.day, 12).timestamp(), key, "", 0, assisted, stars, 0)


def test_the_streak_counts_days_solved_on_their_day():
    def streak(*ago, late=()):
        days = [DAY - timedelta(count) for count in ago]
        games = [saved(daily_key(day, Grade.EASY), day=day) for day in days]
        return Daily(games + [saved(daily_key(DAY - timedelta(count), Grade.EASY)) for count in late], DAY).streak

    assert [streak(), streak(0, 1, 2, 4), streak(1, 2), streak(2, 3), streak(0, 2, late=[1])] == [0, 3, 2, 0, 1]


def test_the_result_to_paste():
    easy, medium, hard = (daily_key(DAY, grade) for grade in Grade)
    games = [saved(hard, 0), saved(medium, assisted=True), saved(easy, assisted=True), saved(easy), saved(easy, 0)]
    assert Daily(games, DAY).to_paste == (
        "rucc-tui 2030-03-02: easy solved at try 2, medium solved with help, hard not solved. Streak: 1 day."
    )


def test_endless_puzzles_follow_the_player():
    def level(*results):
        games = [saved(f"v2-deduce-{grade}-{seed}", stars) for seed, (grade, stars) in enumerate(results)]
        return level_of_play(games[::-1])

    up = [("easy", 3)] * 3
    assert [level(*up[:2]), level(*up), level(*up, *up), level(*up, ("medium", 0))] == [0, 1, 1, 0]
    assert level(*up, *[("medium", 3)] * 9) is Grade.HARD


def test_fail_read_and_retry_is_assisted():
    wrong = run("play the-imps-diary --json", typed="A | B C D E\n").events[-1]
    reply = " | ".join(", ".join(group) for group in wrong["solution"])
    again = run("play the-imps-diary --json", typed=f"{reply}\n").events[-1]
    assert (wrong["won"], again["won"], again["assisted"]) == (False, True, True)


def test_the_command_line_chooses_kind_and_grade_and_goes_through_the_day():
    assert run("play puzzle --kind deduce --grade medium --json").events[0]["title"] == "Deduction (medium)"
    assert "no kind of puzzle" in run("play puzzle --kind riddle --json").err
    reply = Match(daily(date.today(), Grade.EASY)).puzzle.solution
    assert "easy solved, medium not tried" in run("play daily --json", typed=f"{reply}\n").events[-1]["milestone"]
    assert run("play daily --json").events[0]["title"].endswith("(medium)")
