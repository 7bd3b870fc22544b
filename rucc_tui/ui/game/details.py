"""All that the result leaves out: the answers, what gave the lie away, the score, and the game's ID."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.play.scoring.score import closing, result
from rucc_tui.play.telling import commentary, summary
from rucc_tui.tutor.course import proof
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import BACK, HELP, think
from rucc_tui.ui.base.themes import QUIET
from rucc_tui.ui.boards.view import MatchView
from rucc_tui.ui.game.afterwards import AFTERWARDS_KEYS, AfterwardsPage
from rucc_tui.ui.game.reveal import Exposure, answers_with_lies


class DetailsScreen(AfterwardsPage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("d,enter", "back")]

    def body(self) -> ComposeResult:
        with Horizontal(id="table"):
            yield Exposure()
            with Vertical(id="side"):
                yield answers_with_lies(self.snapshot)
        yield Static(id="details")
        yield Static(Content.styled(f"To play this same game: {self.to_share}", QUIET), id="share")

    def keys(self) -> Sequence[Key]:
        proving = [Key("p", "proof")] if proof.applies(self.match) else []
        return [Key("l", "lesson"), *proving, Key("c", "copy"), Key("x", "export"), HELP, BACK]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "The score says where a whole game lies between its two bounds, from 0 to 100. Perfect play can score "
            "less than 100, since a bound need not be reachable.\n\n"
            "A bound marked as claimed is not proven on this board."
        )
        return text, [("↑ ↓", "scroll the answers"), *AFTERWARDS_KEYS]

    def on_mount(self) -> None:
        self._show()
        self.begin(self._explain)

    def _show(self) -> None:
        for view in self.query(MatchView):
            view.show(self.snapshot)

    async def _explain(self) -> None:
        match, picture = self.match, self.query_one(Exposure)
        assert match.ending
        if match.lies:
            solution = match.ending.witnesses[0]
            picture.clash = await think(partial(commentary.clash_with, match, solution, match.lies[-1]))
            picture.retitle(self.snapshot)
            picture.refresh()
        lines = [await think(partial(summary.last_doubt, match)) or match.ending.message]
        self.query_one("#details", Static).update(Content(lines[0]))
        lines += await think(self._about_the_stars)
        self.query_one("#details", Static).update(Content("\n".join(filter(None, lines))))

    def _about_the_stars(self) -> list[str]:
        match, story = self.match, self.match.settings.story
        scored, shown = result(match), self.profile.bounds_shown(match.settings)
        if self.stars not in (None, scored.stars):
            return ["These stars were given by an earlier version, which had another par."]
        lines = [scored.remark, summary.score_words(match, scored, shown), summary.bracket_words(match, scored, shown)]
        if scored.stars:
            lines.append(" · ".join(self.snapshot.code))
        if scored.stars and closing(match, scored) != story.closing:
            lines.append(story.closing)
        if scored.stars and match.assisted and story.is_a_level:
            lines.append("Stars won with a hint or an undo do not count towards your total.")
        return lines
