"""The home screen, and the lists and forms that lead to a game."""
