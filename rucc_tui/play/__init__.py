"""A match of either game: turns, undo, score, hints, review and records."""
