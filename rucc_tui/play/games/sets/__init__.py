"""The RUCC game with a set oracle."""
