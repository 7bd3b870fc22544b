"""The RUCC game with questions about sets of items instead of pairs."""
