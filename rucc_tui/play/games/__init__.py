"""Everything that differs between the games. Shared code reaches it through `game.Game`."""
