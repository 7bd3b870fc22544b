"""A match as something to pass on: a record, or a game ID."""
