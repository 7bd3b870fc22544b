"""A match from its first move to its end, with the player's notes and marks."""
