"""The RUCC game with pair questions."""
