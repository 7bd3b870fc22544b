"""The board for the Ulam game."""
