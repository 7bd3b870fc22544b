"""The Textual app. Screens know no rules: they show a match and pass moves to it."""
