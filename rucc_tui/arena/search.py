"""Chooses the liar's answers: every legal string of them on a small board, and promising ones elsewhere."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count, islice
from typing import Any

from rucc_tui.arena.entrant import LINES_PRINTED, Entrant
from rucc_tui.arena.findings import Answers, Bout, Coverage, Findings, lies_in
from rucc_tui.arena.forms import AnyForm
from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.game import Position
from rucc_tui.engine.rucc.table import Rows, after
from rucc_tui.engine.volume import ball

MOST_GAMES_FOR_A_PROOF = 20_000_000
GAMES_IN_A_SEARCH = 5_000
_GAMES_IN_A_SHORT_SEARCH = 300  # before a long proof, and after a loss in the hope of a shorter one
_GAMES_IN_A_LONG_PROOF = 300_000
_GAMES_ALL_REPEATED = 500
_GAMES_BETWEEN_REPEATS = 17  # a prime, so that a counter in the function is unlikely to keep step with it


class Gauntlet:
    """Plays the games, and keeps `findings` up to date. It counts games and never reads the clock."""

    def __init__(self, form: AnyForm, entrant: Entrant, findings: Findings) -> None:
        self._form, self._entrant, self._findings = form, entrant, findings
        self._agreeing = lru_cache(maxsize=4096)(form.agreeing)
        self._candidate = lru_cache(maxsize=None)(form.candidate)
        self._secret: Any = None  # of the running game, if its liar has one

    def run(self) -> None:
        form, findings = self._form, self._findings
        search = self._search()
        next(search)
        first = findings.longest
        assert first
        secrets = form.secrets().bit_count() if form.is_small else 0
        games = secrets * ball(len(first.answers), form.board.lies)
        is_provable = form.is_small and games <= MOST_GAMES_FOR_A_PROOF
        if is_provable and not self._is_unsteady():
            findings.expected_games = games
            if games > _GAMES_IN_A_LONG_PROOF:  # if time runs out, the proof will have seen only one corner
                list(islice(search, _GAMES_IN_A_SHORT_SEARCH))
            self._play_every_game()
            for bout in (findings.longest, first, findings.lost):
                if bout:
                    self._repeat(bout.answers, bout.returned)
            if not self._is_unsteady():
                findings.coverage = Coverage.EVERY_GAME
                return
        findings.coverage = Coverage.CHANCE if is_provable else Coverage.LARGE_BOARD
        findings.expected_games = findings.games + GAMES_IN_A_SEARCH
        while findings.games < findings.expected_games and not findings.lost:
            next(search)
        list(islice(search, _GAMES_IN_A_SHORT_SEARCH if findings.lost else 0))

    def print_the_loss(self) -> None:
        """If its printing was cut short, the function may print once more, in the game that matters."""
        lost, printer = self._findings.lost, self._entrant.printer
        if lost and printer.lines_left <= 0 and not self._is_unsteady():
            printer.lines_left = LINES_PRINTED
            printer.write("\nIn the losing game, it prints:\n")
            self._repeat(lost.answers, lost.returned)

    def _is_unsteady(self) -> bool:
        return self._entrant.left_script or self._entrant.used_chance()

    def _play_every_game(self) -> None:
        """Walks the tree of legal answers, depth first. Each leaf is one call of the function.

        If the function is right, the leaves are exactly the secrets with their placings of the lies. If it stops too
        early, one leaf stands for several of them.
        """
        self._findings.games = 0
        entrant, secrets = self._entrant, self._form.secrets()
        rows: Rows = (self._form.everything(),) * (self._form.board.lies + 1)
        # Each fork is a game still to play: some game's answers, the one to turn round, and the survivors after that.
        forks: list[tuple[Answers, int, Rows]] = []
        script: Answers = []

        def answer(question: Any) -> bool:
            nonlocal rows
            if entrant.left_script:
                return self._truthfully(question)
            agreeing = self._agreeing(question)
            if_yes, if_no = after(rows, agreeing), after(rows, ~agreeing)
            yes = _lies_to_spare(if_yes, secrets) > _lies_to_spare(if_no, secrets)  # lies are left for later games
            rows, other = (if_yes, if_no) if yes else (if_no, if_yes)
            if other[0] & secrets:
                forks.append((entrant.answers, len(entrant.answers), other))
            return yes

        while True:
            returned = entrant.play(answer, script)
            if entrant.left_script:
                self._judge(returned)
                return
            self._note(returned, rows[0].bit_count() == 1 and self._candidate(rows[0].bit_length() - 1) == returned)
            if self._findings.games < _GAMES_ALL_REPEATED or self._findings.games % _GAMES_BETWEEN_REPEATS == 0:
                self._repeat(entrant.answers, returned)
                if self._is_unsteady():
                    return
            if not forks:
                return
            earlier, turn, rows = forks.pop()
            question, yes = earlier[turn]
            script = [*earlier[:turn], (question, not yes)]

    def _repeat(self, answers: Answers, returned: Any) -> None:
        """Plays a game again, to see whether the function does the same."""
        entrant = self._entrant
        if not entrant.left_script:
            again = entrant.play(self._truthfully, answers)
            if (entrant.answers, again) != (answers, returned):
                entrant.left_script = True
                self._judge(again)

    def _truthfully(self, question: Any) -> bool:
        return self._form.board.truth(self.settle_on_a_secret(), question)

    def settle_on_a_secret(self) -> Any:
        """A secret that fits the answers of the running game."""
        if self._secret is None:
            self._secret = self._form.view(self._entrant.answers, kept=True).verdict().best
        return self._secret

    def _search(self) -> Iterator[None]:
        """One game a step, without end: honest ones first, then lies at random and variations on the longest game."""
        form, board, dice = self._form, self._form.board, Dice("arena")
        for secret in form.extremes():
            self._against(secret, [])
            yield
        for number in count(1):
            longest = self._findings.longest
            assert longest
            length = len(longest.answers) + 1
            if number >= 16 and number.bit_count() == 1 and _is_playable(form):
                self._against_the_adversary(dice)
            elif number % 2:
                told = lies_in(form.board, longest.answers, longest.secret)
                kept = dice.sample(told, min(len(told), max(board.lies - 1, 0)))
                self._against(longest.secret, [*kept, dice.randint(1, length)][: board.lies])
            else:
                secret = dice.choice([board.draw(dice), board.draw(dice), dice.choice(form.extremes())])
                self._against(secret, _moments(dice, length, board.lies))
            yield

    def _against(self, secret: Any, lies: list[int]) -> None:
        """`lies` holds the numbers, from 1, of the answers that are false."""
        truth, entrant, self._secret = self._form.board.truth, self._entrant, secret
        self._judge(entrant.play(lambda question: truth(secret, question) != (len(entrant.answers) + 1 in lies), []))

    def _against_the_adversary(self, dice: Dice) -> None:
        board = self._form.board
        adversary = board.responders()[self._form.adversary](board, dice)

        def answer(question: Any) -> bool:
            with self._entrant.waiting():
                yes = adversary.answer(question)
                adversary.hear(question, yes)
            return yes

        self._judge(self._entrant.play(answer, []))

    def _judge(self, returned: Any) -> None:
        is_right = returned == self.settle_on_a_secret() and self._form.view(self._entrant.answers).is_settled()
        self._note(returned, is_right)

    def _note(self, returned: Any, is_right: bool) -> None:
        findings, answers = self._findings, self._entrant.answers
        is_longest = not findings.longest or len(answers) > len(findings.longest.answers)
        if not is_right and (not findings.lost or len(answers) < len(findings.lost.answers)):
            # First as it stands, since on a large board time can run out in the search for a rival.
            findings.lost = Bout(answers, self.settle_on_a_secret(), returned)
            findings.lost = self._explained(findings.lost)
        if is_longest:
            findings.longest = Bout(answers, returned if is_right else self.settle_on_a_secret(), returned)
        findings.games += 1
        self._secret = None

    def _explained(self, lost: Bout) -> Bout:
        """Where it can, takes a secret other than the one returned: a lucky guess convinces nobody that it is wrong."""
        form, answers, secret, returned = self._form, lost.answers, lost.secret, lost.returned
        if secret == returned:
            secret = _other_than(returned, form.view(answers, kept=True))
        if secret is None:  # k is hidden, and the rivals have other numbers of groups
            return Bout(answers, returned, returned, _other_than(returned, form.view(answers)))
        fits = form.is_candidate(returned) and len(lies_in(form.board, answers, returned)) <= form.board.lies
        return Bout(answers, secret, returned, returned if fits else None)


def _other_than(candidate: Any, position: Position[Any, Any]) -> Any:
    """The cheapest survivor but this one, or None."""
    return next((one for one in position.verdict().both if one != candidate), None)


def _lies_to_spare(rows: Rows, secrets: int) -> int:
    """One more than the lies left to the cheapest secret, and 0 if no secret survives."""
    return len([row for row in rows if row & secrets])


def _moments(dice: Dice, length: int, lies: int) -> list[int]:
    """Numbers of answers to lie at: in a row, close together or anywhere, since each beats some way of voting."""
    start, spread = dice.randint(1, length), dice.choice([lies, 3 * lies, length + lies])
    moments = [start + offset for offset in dice.sample(range(spread), lies)]
    return [moment if moment <= length else moment - length for moment in moments]


def _is_playable(form: AnyForm) -> bool:
    try:
        form.board.require_playable()
    except BoardError:
        return False
    return True
