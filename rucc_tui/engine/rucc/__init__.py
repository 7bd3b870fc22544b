"""The RUCC game: find a hidden grouping by asking whether two items share a group."""
