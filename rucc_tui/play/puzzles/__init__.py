"""Position puzzles: their goals, and the miner that finds them."""
