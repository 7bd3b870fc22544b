"""The written exercises. Each function draws fresh numbers, and tasks.py gives it a name."""
