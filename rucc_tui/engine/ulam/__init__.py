"""The Rényi–Ulam game: find a hidden number by asking whether it lies in a set."""
