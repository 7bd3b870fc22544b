"""The one reader of answer files, for both games. docs/scripting/check.md lists the forms that it accepts.

A text becomes `rows`, the `header` turns them into a `table`, and `answers` reads that. `words` is their vocabulary.
Only pair questions need `columns`, which guesses where the two items are, and `sense`, which tests that guess.
"""
