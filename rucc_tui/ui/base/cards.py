"""The descriptions that menus show beside a choice."""

from typing import TYPE_CHECKING

from textual.content import Content

from rucc_tui.play.text.sentences import capitalised, counted
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET

if TYPE_CHECKING:
    from rucc_tui.library.packs import Level
    from rucc_tui.library.progress import Progress


def stars(count: int) -> str:
    return "★" * count + "☆" * (3 - count)


def card(title: str, text: str, facts: str = "") -> Content:
    return Content.assemble((title, f"bold {ACCENT}"), (("\n" if facts else "") + facts, QUIET), "\n\n" + text)


def level_card(level: "Level", progress: "Progress | None" = None, footnote: str = "") -> Content:
    from rucc_tui.play.setup.boards import describe
    from rucc_tui.play.turns.goals import SUMMARIES

    opponent = level.story.opponent_called(level.opponent)
    side = (
        f"\nYou ask, and {opponent} answers."
        if level.role == "questioner"
        else f"\n{capitalised(opponent)} asks, and you answer."
    )
    content = card(
        level.story.title,
        level.story.story or (SUMMARIES[level.goal] if level.goal else ""),
        " · ".join(describe(level.board(), nouns=level.story.nouns)) + ("" if level.goal else side),
    )
    if progress and level.key in progress.under_way():
        content += Content.styled("\n\nIn progress. Enter goes on with it.", ACCENT)
    for label, assisted in (("Best", False), ("Best with help", True)):
        if progress and (game := progress.best(assisted).get(level.key)):
            content += Content.assemble(
                f"\n\n{label}: ",
                (stars(game.stars or 0), GOLD),
                f"  {counted(game.questions, 'question')}" if game.questions else "",
            )
    if progress:
        won = (game for game in progress.games() if game.level == level.key and game.stars)
        if earlier := [game.stars or 0 for game in won if not progress.counts(game)]:
            content += Content.styled(f"\n\n{stars(max(earlier))} on an earlier board: this level has changed.", QUIET)
    return content + Content.styled(f"\n\n{footnote}" if footnote else "", QUIET)
