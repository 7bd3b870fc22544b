from rucc_tui.library.progress import Progress
from tests.pilot import playing
from tests.scenes import level

WRONG, RIGHT = [*"abc", "space", *"de", "enter"], [*"a1c1b2d2e2", "enter"]


async def test_a_wrong_reply_keeps_the_solution_and_the_notes():
    async with playing(level("the-imps-diary")) as player:
        await player.press(*WRONG)
        assert "Not so. Yours needs 2 lies." in player.text
        assert not any(word in player.text for word in ("The lie was", "was a lie", "contradicts answer"))
        await player.press("enter")
        assert player.screen.match.notes.groups == ((0, 1, 2), (3, 4))
        await player.press(*RIGHT)
        assert "★ ★ ★   Solved" in player.text
    assert Progress().best()["the-parlour/the-imps-diary"].stars == 3


async def test_a_win_after_seeing_the_solution_is_assisted():
    async with playing(level("the-imps-diary")) as player:
        await player.press(*WRONG, "s")
        assert "The lie was answer 2" in player.text
    async with playing(level("the-imps-diary")) as player:
        await player.press(*RIGHT)
        assert "Solved (with help" in player.text
    assert not Progress().best()


async def test_a_miss_between_two_replies_gives_the_puzzle_away():
    match = level("last-longest-1")
    wrong, right = "ny" if match.puzzle.solution == "yes" else "yn"
    async with playing(match) as player:
        await player.press(wrong)
        await player.press("enter")
        await player.press(right)
        assert "Solved (with help" in player.text


async def test_the_map_leads_to_the_next_step():
    async with playing() as player:
        await player.press("enter")
        await player.press(*"acadab")
        await player.press("escape")
        await player.choose("Campaign map")
        assert "★" in next(line for line in player.text.splitlines() if "1 The parlour" in line).partition("[▸]")[0]
        await player.click("the-lane/moving-together")
        await player.press("left", "enter")
        assert player.screen.match.settings.story.title == "Good neighbours"
