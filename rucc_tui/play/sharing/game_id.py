"""Short IDs that reproduce a game, such as v1-r8k3l1-switcher-4821."""

import re
from typing import Any

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.sets.oracles import Oracle
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.mining import mine
from rucc_tui.play.setup.boards import make_board, options_of
from rucc_tui.play.setup.settings import Role, Settings
from rucc_tui.play.text.sentences import quoted

_NUMBERS = {"k": "k", "l": "lies", "b": "rounds", "s": "largest_set"}
_ID = re.compile(r"v1-([ru])([0-9]{1,13})((?:[khlbsofdxc][0-9]{0,12}){0,10})-([a-z-]{1,20})-([0-9]{1,20})")


def looks_like_id(text: str) -> bool:
    return re.match(r"v[0-9]+-", text.casefold()) is not None


def _mask(seed: int) -> int:
    """Added to a hidden k, so that whoever is sent the ID cannot read k off it."""
    return Dice(f"mask {seed}").randrange(100)


def game_id(settings: Settings) -> str:
    """What `play` takes to give the same game. For one that starts from given answers, its key serves."""
    if settings.puzzle or (settings.opening and settings.story.key):
        return settings.story.key or f"v1-puzzle-{settings.seed}"
    options = options_of(settings.board)
    code = f"{options['game'][0]}{options['n']}"
    if options.get("hidden_k"):
        code += f"h{(options.pop('k') + _mask(settings.seed)) % 100}"
    code += "".join(f"{sign}{options[name]}" for sign, name in _NUMBERS.items() if name in options)
    if "oracle" in options:
        code += f"o{list(Oracle).index(Oracle(options['oracle']))}"
    if "fraction" in options:
        code += "f" + options["fraction"].replace("/", "d")
    code += ("x" if "questions" in options else "") + ("c" if settings.call_it else "")
    return f"v1-{code}-{settings.opponent}-{settings.seed}"


def from_id(text: str) -> Settings:
    """
    >>> game_id(from_id("v1-r8k3l1-switcher-4821"))
    'v1-r8k3l1-switcher-4821'
    """
    text = text.strip().casefold()
    if puzzle := re.fullmatch(r"v1-puzzle-([0-9]{1,19})", text):
        return mine(int(puzzle[1]))
    if made := fresh.from_id(text):
        return made
    if not (found := _ID.fullmatch(text)):
        newer = looks_like_id(text) and not text.startswith(("v1-", "v2-", "v3-"))
        raise GameError(f"{quoted(text)} is not a game ID{' that this version can read' if newer else ''}.")
    opponent, seed = found[4], int(found[5])
    fields = {sign: int(digits or 0) for sign, digits in re.findall(r"([a-z])([0-9]*)", found[3])}
    options: dict[str, Any] = {name: fields[sign] for sign, name in _NUMBERS.items() if sign in fields}
    if "h" in fields:
        options |= {"k": (fields["h"] - _mask(seed)) % 100, "hidden_k": True}
    if "o" in fields:
        options["oracle"] = dict(enumerate(oracle.value for oracle in Oracle)).get(fields["o"], str(fields["o"]))
    if "f" in fields:
        options["fraction"] = f"{fields['f']}/{fields.get('d', 1)}"
    if "x" in fields:
        options["questions"] = "comparison"
    board = make_board("rucc" if found[1] == "r" else "ulam", int(found[2]), **options)
    role = Role.RESPONDER if opponent in board.questioners() else Role.QUESTIONER
    return Settings(board, role, opponent, seed, call_it="c" in fields)
