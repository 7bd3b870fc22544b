"""The tasks that are done on a board. Each function draws a fresh one, and tasks.py gives it a name."""
