"""`rucc-tui play`"""

from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rucc_tui.cli import options as o
from rucc_tui.cli.terminal import warn
from rucc_tui.engine.errors import GameError
from rucc_tui.library.launch import Launch

if TYPE_CHECKING:
    from rucc_tui.library.profile import Profile
    from rucc_tui.play.setup.settings import Role, Settings

_WHAT = "rucc, ulam, a level, a pack, a game ID, a pack or record file, next, continue, puzzle or daily"


def play(
    context: typer.Context,
    what: Annotated[str, typer.Argument(metavar="GAME-or-LEVEL", help=_WHAT)] = "next",
    n: o.N = None,
    k: o.K = None,
    lies: o.Lies = None,
    hidden_k: o.HiddenK = False,
    rounds: o.Rounds = None,
    questions: o.Questions = None,
    oracle: o.OracleName = None,
    fraction: o.Fraction = None,
    largest_set: o.LargestSet = None,
    call_it: Annotated[bool, typer.Option("--call-it", help="No survivor count: you say when you know.")] = False,
    role: Annotated[str | None, typer.Option(metavar="ROLE", help="Yours: questioner or responder.")] = None,
    opponent: Annotated[str | None, typer.Option(metavar="NAME", help="Default: random, or coach.")] = None,
    level: Annotated[str | None, typer.Option(metavar="ID", help="Which level of a pack file.")] = None,
    kind: Annotated[
        str | None, typer.Option("--kind", metavar="GOAL", help="With puzzle: deduce, finish and others.")
    ] = None,
    grade: Annotated[
        str | None, typer.Option("--grade", metavar="GRADE", help="With puzzle or daily: easy, medium or hard.")
    ] = None,
    seed: o.Seed = None,
    player: Annotated[str | None, typer.Option(metavar="NAME", help="Your name, for the record.")] = None,
    record: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Line mode: write the game's record here.")
    ] = None,
    plain: Annotated[bool, typer.Option("--plain", help="Line mode, in sentences.")] = False,
    json: Annotated[bool, typer.Option("--json", help="Line mode, one JSON object a line.")] = False,
) -> None:
    """Play in the app, or in line mode."""
    from rucc_tui.cli.line_mode import run
    from rucc_tui.library.profile import Profile
    from rucc_tui.play.setup.boards import GAMES
    from rucc_tui.play.setup.settings import Role, default_opponent
    from rucc_tui.play.text.sentences import quoted
    from rucc_tui.play.turns.match import Match

    if plain and json:
        raise GameError("Choose --plain or --json, not both.")
    if record and not (plain or json):
        raise GameError("--record is for line mode. In the app, export the game from its result screen.")
    if (kind and what != "puzzle") or (grade and what not in ("puzzle", "daily")):
        raise GameError("--kind goes with play puzzle, and --grade with play puzzle or play daily.")
    flags = o.BoardFlags(n, k, lies, hidden_k, rounds, questions, oracle, fraction, largest_set)
    profile = Profile(warn)
    if plain or json or what == "next":  # the app does it in the background, too late to choose the next level
        profile.progress.score_levels()
    if what.casefold() in GAMES:
        launch = Launch(
            Match(_custom(what.casefold(), flags, Role.named(role or Role.QUESTIONER), opponent, seed, call_it))
        )
    else:
        made = what in ("puzzle", "daily")
        launch = _made(what, kind, grade, seed, profile) if made else _named(what, level, seed, profile)
        assert launch.match
        if flags.given():
            raise GameError(f"{quoted(what)} has its own board. To choose one, play rucc or ulam.")
        settings = launch.match.settings
        if role or opponent or call_it:
            if launch.match.answers or launch.slot:
                raise GameError("A game that starts from answers keeps its own role and opponent.")
            side = Role.named(role or settings.role)
            opponent = opponent or (settings.opponent if side is settings.role else default_opponent(side))
            changed = replace(settings, role=side, opponent=opponent, call_it=call_it or settings.call_it)
            # Another opponent makes it another game, which must not win the level's stars.
            other = replace(settings.story, key="", hint="", closing="", praise="", opponent_name="", opponent_line="")
            story = settings.story if changed == settings else other
            launch = replace(launch, match=Match(replace(changed, story=story)))
        is_from_a_record = launch.slot is not None or what.casefold().endswith(".json")
        launch = replace(launch, goes_on=seed is None and not is_from_a_record)
    if player is not None:
        from rucc_tui.library.homework import player_named

        assert launch.match
        launch = replace(launch, match=replace(launch.match, player=player_named(player)))
    if plain or json:
        run(launch, profile, as_json=json, record=record)
    else:
        context.obj(launch)


def _custom(
    game: str, flags: o.BoardFlags, role: "Role", opponent: str | None, seed: int | None, call_it: bool
) -> "Settings":
    from rucc_tui.play.setup.boards import GAMES
    from rucc_tui.play.setup.settings import Settings, default_opponent, fresh_seed

    seed = fresh_seed() if seed is None else seed
    usual = GAMES[game].usual(None if flags.n is None else o.count(flags.n), flags.hidden_k, seed)
    usual |= {"lies": 1} if flags.fraction is None else {"rounds": 1}
    return Settings(flags.board(game, **usual), role, opponent or default_opponent(role), seed, call_it=call_it)


def _made(what: str, kind: str | None, grade: str | None, seed: int | None, profile: "Profile") -> Launch:
    from rucc_tui.library.puzzle_history import Daily, endless
    from rucc_tui.play.puzzles import fresh, mining
    from rucc_tui.play.puzzles.reasoner import Grade
    from rucc_tui.play.setup.settings import fresh_seed
    from rucc_tui.play.turns.match import Match

    games, wanted = profile.progress.games(), fresh.grade_named(grade) if grade else None
    if what == "daily":
        if wanted is None:
            wanted = Daily(games, date.today()).next_grade
        return Launch(Match(fresh.daily(date.today(), Grade.HARD if wanted is None else wanted)))
    if seed is not None and not (kind or grade):  # a seed alone must not depend on who plays
        return Launch(Match(mining.mine(seed)))
    seed = fresh_seed() if seed is None else seed
    return Launch(Match(endless(games, fresh.kind_named(kind) if kind else None, wanted, seed)))


def _named(what: str, level_id: str | None, seed: int | None, profile: "Profile") -> Launch:
    from rucc_tui.library.files import read_record
    from rucc_tui.library.packs import load_pack
    from rucc_tui.library.progress import Progress
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.play.setup.settings import fresh_seed
    from rucc_tui.play.sharing import game_id
    from rucc_tui.play.turns.match import Match

    seed = fresh_seed() if seed is None else seed
    progress = profile.progress
    if what == "continue":
        if (saved := progress.unfinished()) is None:
            raise GameError("There is no unfinished game to continue.")
        return Launch(*progress.open(saved.id))
    if what.casefold().endswith(".json"):
        return Launch(read_record(Path(what), warn))
    if what.casefold().endswith(".toml"):
        pack = load_pack(Path(what), warn)
        own = Shelf((pack,))
        done = Progress(warn, own.level).levels_done()
        return Launch(Match(own.find(level_id or pack.id, done).settings(seed)), pack=pack)
    if game_id.looks_like_id(what):
        return Launch(Match(game_id.from_id(what)))
    shelf, done = profile.shelf, progress.levels_done()
    name = f"{what}/{level_id}" if level_id else what
    level = (shelf.next_level(done) or shelf.levels[0]) if what == "next" else shelf.find(name, done)
    return Launch(Match(level.settings(seed)))
