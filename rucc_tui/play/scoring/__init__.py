"""How well a match was played: par, score, stars and the review."""
