"""The widgets that show a match. Each game has a kit, with its views and its way of entering a move."""
