"""The best fit to a whole log of answers, which may be far too large for the exact solver. docs/check.md explains."""
