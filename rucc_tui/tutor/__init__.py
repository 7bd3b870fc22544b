"""The course: lessons, exercises, and the proof of Theorem 1 on a game."""
