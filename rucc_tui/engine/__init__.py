"""The mathematics of both games. Nothing here talks to a player."""
