"""The Ulam game."""
