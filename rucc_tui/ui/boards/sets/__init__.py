"""The board for set oracles."""
