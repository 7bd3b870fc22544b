"""What the app and line mode say before, during and after a match."""
