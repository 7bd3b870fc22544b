"""The errors that a caller is expected to handle."""


class GameError(ValueError):
    """Bad input of any kind. The message names the cause and is fit to show to a player."""


class BoardError(GameError):
    """An impossible board, or one past a limit."""


class IllegalMove(GameError):
    """A question or an answer that the rules do not allow."""


def require_range(what: str, value: int, least: int, most: int, purpose: str = "") -> None:
    if value < least:
        raise BoardError(f"{what} must be at least {least}, not {value:,}.")
    if value > most:
        raise BoardError(f"{what} is limited to {most:,}{purpose and ' ' + purpose}, not {value:,}.")
