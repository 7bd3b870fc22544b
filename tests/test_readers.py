"""Good input with random slips gives a reading or our own error. Answer files and zips have their own such tests."""

from fractions import Fraction
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.play.sharing import records
from rucc_tui.play.sharing.game_id import from_id, game_id
from rucc_tui.play.text.sentences import clean
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from rucc_tui.tutor.course.sums import worked_out
from tests.games import MODES

SLIPS = [*'0019 -,;|*^.()[]"<>=%/:ekhxc²½٣ßİ\0\n\ud800', "", "", "..", "9" * 30, "9" * 5000, "[" * 2000, "\x1b[", "1e9"]


def mistyped(examples, count, seed):
    rng = Random(seed)
    for _ in range(count):
        text = rng.choice(examples)
        for _ in range(rng.randint(0, 3)):
            at = rng.randint(0, len(text))
            text = text[:at] + rng.choice(SLIPS) + text[at + rng.randint(0, 1) :]
        yield text


def readings(read, texts):
    """Each text that is accepted, with its reading. A refusal must be safe to print."""
    found, refusals = [], []
    for text in texts:
        try:
            found.append((text, read(text)))
        except GameError as error:
            refusals.append(str(error))
        except Exception as error:
            error.add_note(f"The text was {text[:200]!r}")
            raise
    assert found
    assert [said for said in refusals if not 0 < len(said) < 400 or said != clean(said)] == []
    return found


GROUPINGS = ["ab", "A, C", '["A","B"]', "A B C", "A B | C", "ab*2; cd", "call AB|CD|E", "note A B | C", "remove ab"]
NUMBERS = ["<5", ">= 2^3", "1-4,7", "3..9 12", "[[1,4]]", "1,000", "7", "call 3", "1-4*2; <3"]


@pytest.mark.parametrize(
    "mode", ["pairs", "few rounds", "call it", "sets", "two sets", "numbers", "comparisons", "code", "call the number"]
)
def test_a_move(mode):
    start = Match(MODES[mode])
    examples = [*(NUMBERS if start.board.game == "ulam" else GROUPINGS), "submit", "suppose 1", "trust 1"]
    for text, match in readings(lambda text: typed_move(start, text), mistyped(examples, 250, mode)):
        assert records.loads(records.dumps(match)) == match, text


def test_a_mistyped_sum():
    examples = ["3*13+2", "C(6,2)", "q = 2^8", "12.5%", "(1+2)/4", "1,024", "3½", "-2**-2", "7 questions"]
    for text, figure in readings(worked_out, mistyped(examples, 2000, 1)):
        assert isinstance(figure.value, Fraction), text


def test_a_sum_has_the_value_of_its_parts():
    def built(depth):
        if depth == 0:
            number = rng.randint(1, 99)
            return rng.choice([(f"{number}", number), (f"{number}%", Fraction(number, 100))])
        (left, x), (right, y) = built(depth - 1), built(rng.randrange(depth))
        values = {"+": x + y, "-": x - y, "*": x * y, "×": x * y} | ({"/": Fraction(x) / y} if y else {})
        sign = rng.choice(list(values))
        return f"({left}{sign}{right})", values[sign]

    rng = Random(1)
    for _ in range(300):
        text, value = built(rng.randrange(4))
        assert worked_out(text).value == value, text


def test_a_game_id():
    examples = [game_id(settings) for settings in MODES.values()]
    examples += ["v2-daily-20260230-easy", "v2-deduce-eazy-7", "v3-daily-00000101-hard"]  # refused before any search
    for text, settings in readings(from_id, mistyped(examples, 2000, 1)):
        assert from_id(game_id(settings)) == settings, text
