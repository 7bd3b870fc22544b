from datetime import date, datetime, timedelta

from rich.cells import cell_len

from rucc_tui.library.encoding import look_alike
from rucc_tui.library.progress import Saved
from rucc_tui.library.puzzle_history import Daily, level_of_play, unseen_seed
from rucc_tui.play.puzzles.fresh import daily, daily_key
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.puzzles.scenes import scene_number
from rucc_tui.play.turns.match import Match
from tests.command import run

DAY = date(2030, 3, 2)
EASY, MEDIUM, HARD = (daily_key(DAY, grade) for grade in Grade)


def saved(key, stars=3, assisted=False, day=DAY):
    noon = datetime(day.year, day.month, day.day, 12).timestamp()
    return Saved(0, noon, key, "", 0, assisted, stars, 0, str(day), has_ended=stars is not None)


def test_the_streak_counts_days_solved_on_their_day():
    def streak(*ago, late=()):
        days = [DAY - timedelta(count) for count in ago]
        games = [saved(daily_key(day, Grade.EASY), day=day) for day in days]
        return Daily(games + [saved(daily_key(DAY - timedelta(count), Grade.EASY)) for count in late], DAY).streak

    assert [streak(), streak(0, 1, 2, 4), streak(1, 2), streak(2, 3), streak(0, 2, late=[1])] == [0, 3, 2, 0, 1]


def test_the_streak_goes_by_the_date_where_the_win_was():
    yesterday = DAY - timedelta(1)
    after_midnight_here = datetime(2030, 3, 2, 0, 30).timestamp()
    abroad = saved(daily_key(yesterday, Grade.EASY), day=yesterday)._replace(saved_at=after_midnight_here)
    assert Daily([saved(EASY), abroad], DAY).streak == 2


def test_wins_of_version_2_dailies_count():
    old = [saved("v2-daily-20300302-medium"), saved("v2-daily-20300301-hard", day=date(2030, 3, 1))]
    today = Daily([saved("v2-daily-20300302-hard", None), *old], DAY)
    assert (today.streak, today.unsolved, today.tries(Grade.HARD).words) == (2, [Grade.EASY, Grade.HARD], "not tried")
    assert Daily([saved("v3-daily-20300303-easy", day=date(2030, 3, 3)), *old], date(2030, 3, 3)).streak == 3


def test_a_key_with_an_impossible_date_is_no_daily():
    assert Daily([saved("v3-daily-20301399-easy")], DAY).streak == 0


def test_how_a_puzzle_has_gone_in_words():
    def words(*stars):
        return Daily([saved(EASY, count) for count in reversed(stars)], DAY).tries(Grade.EASY).words

    assert [words(), words(None), words(0), words(0, None), words(3, None), words(0, 0, 3, 0)] == [
        "not tried",
        "in progress",
        "not solved yet",
        "in progress",
        "solved",
        "solved at try 3",
    ]


def test_the_line_to_share_and_its_plain_form():
    games = [saved(HARD, 0), saved(MEDIUM, assisted=True), saved(EASY, assisted=True), saved(EASY), saved(EASY, 0)]
    line = Daily(games, DAY).to_paste
    assert line == "rucc-tui 2030-03-02  easy ✗★ ── ✓ ── ✗○ hard  streak 1"
    assert "".join(map(look_alike, line)) == "rucc-tui 2030-03-02  easy x* -- + -- xo hard  streak 1"
    assert Daily([saved(HARD, 0)] * 40, DAY).to_paste == "rucc-tui 2030-03-02  easy ○ ── ○ ── 40✗○ hard"


def test_the_longest_line_to_share_fits_under_a_result():
    games = [saved(key, stars) for key in (EASY, MEDIUM, HARD) for stars in [3] + [0] * 99]
    days = [DAY - timedelta(ago) for ago in range(1, 1000)]
    games += [saved(daily_key(day, Grade.EASY), day=day) for day in days]
    line = Daily(games, DAY).to_paste
    assert line.endswith("99✗★ hard  streak 1000")
    assert cell_len(line) <= 66


def test_a_game_that_waits_for_its_stars_is_no_miss_and_a_restarted_one_is_not_in_progress():
    for game in (saved(EASY, None)._replace(has_ended=True), saved(EASY, None)._replace(abandoned=True)):
        assert Daily([game, saved(EASY, None)], DAY).tries(Grade.EASY) == (0, None, False)


def test_endless_puzzles_do_not_repeat_a_scene_soon():
    games, titles = [], []
    for _ in range(120):
        seed = unseen_seed(games, 7)
        games.insert(0, saved(f"v3-deduce-easy-{seed}"))
        titles.append(scene_number(seed).title)
    assert all(len(set(titles[start : start + 42])) == 42 for start in range(120 - 42))


def test_endless_puzzles_follow_the_player():
    def level(*results):
        """Versions 2 and 3 by turns."""
        games = [saved(f"v{2 + i % 2}-deduce-{grade}-{i}", stars) for i, (grade, stars) in enumerate(results)]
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
    start = run("play puzzle --kind deduce --grade medium --seed 0 --json").events[0]
    assert (start["title"], start["goal"]) == ("The ice floes (medium)", "deduce")
    assert "no kind of puzzle" in run("play puzzle --kind riddle --json").err
    reply = Match(daily(date.today(), Grade.EASY)).puzzle.solution
    assert "easy ★ ── ○ ── ○ hard" in run("play daily --json", typed=f"{reply}\n").events[-1]["milestone"]
    assert run("play daily --json").events[0]["title"].endswith("(medium)")
