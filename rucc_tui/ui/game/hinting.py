"""The hints for one position, a step at a time."""

from rucc_tui.play.hints import Hint, level_hint_leads
from rucc_tui.play.match import Match


class HintSteps:
    def __init__(self, match: Match, hint: Hint) -> None:
        self._move = hint.move
        self._steps = [hint.nudge, hint.move, f"{hint.reason} {hint.move}"]
        if own := match.settings.story.hint:
            self._steps.insert(0 if level_hint_leads(match) else len(self._steps), own)
        self._shown = 0
        self.gave_the_move = False

    def next(self) -> str:
        self._shown = self._shown % len(self._steps) + 1
        step = self._steps[self._shown - 1]
        if step == self._move:
            self.gave_the_move = True
        return f"Hint {self._shown}/{len(self._steps)}: {step}"
