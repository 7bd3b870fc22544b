"""The steps from a text to a table of answers: its rows, the words in them, its header, and the columns to read."""
