"""The board for pair questions."""
