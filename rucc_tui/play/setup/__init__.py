"""What is fixed before the first move: the board, its bounds, and the settings of a match."""
