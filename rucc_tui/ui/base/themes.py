"""The three themes. Drawings name colours by meaning, and never rely on colour alone."""

from dataclasses import replace

from textual.theme import BUILTIN_THEMES, Theme

SAME, DIFFERENT, LIE, GOLD = "$same", "$different", "$lie", "$gold"
QUIET, FAINT, ACCENT = "$quiet", "$faint", "$primary"
_GROUP_COLOURS = 6


def group_colour(group: int) -> str:
    return f"$group-{group % _GROUP_COLOURS}"


def _meanings(paper: str, colours: str, groups: str) -> dict[str, str]:
    named = dict(zip(("same", "different", "lie", "gold", "quiet", "faint"), colours.split(), strict=True))
    cursor = {"block-cursor-foreground": paper, "block-cursor-background": groups.split()[0]}
    return named | cursor | {f"group-{i}": colour for i, colour in enumerate(groups.split())}


DARK = Theme(
    "dark",
    primary="#7aa2f7",
    accent="#7aa2f7",
    foreground="#dde2f0",
    background="#14161f",
    surface="#14161f",
    panel="#232839",
    error="#ff7a93",
    variables=_meanings(
        "#14161f", "#73daca #e0a060 #ff7a93 #ffd166 #98a1bd #4a5270", "#7aa2f7 #9ece6a #bb9af7 #7dcfff #f7a8b8 #e0af68"
    ),
)
LIGHT = Theme(
    "light",
    primary="#2a52b8",
    accent="#2a52b8",
    foreground="#1f2433",
    background="#faf8f2",
    surface="#faf8f2",
    panel="#e6e2d6",
    error="#b8143c",
    dark=False,
    variables=_meanings(
        "#faf8f2", "#00705f #a04e00 #b8143c #8a6100 #575d70 #aaa79e", "#2a52b8 #2f6f12 #6b34b8 #006a8e #a8326a #965a00"
    ),
)
_ANSI = BUILTIN_THEMES["ansi-dark"]
SIXTEEN = replace(
    _ANSI,
    name="16-colour",
    primary="ansi_cyan",
    accent="ansi_cyan",
    variables=_ANSI.variables
    | _meanings(
        "ansi_black",
        "ansi_green ansi_bright_magenta ansi_bright_red ansi_yellow ansi_default ansi_bright_black",
        "ansi_cyan ansi_green ansi_magenta ansi_bright_blue ansi_red ansi_yellow",
    ),
)
THEMES = (DARK, LIGHT, SIXTEEN)
