"""The best fit to a log of answers that is too large for the exact solver. See docs/scripting/check.md."""
