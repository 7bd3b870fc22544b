"""Find a hidden number or a hidden grouping from an opponent who may lie."""
