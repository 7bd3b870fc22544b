"""Playing a match, its result and its review."""
