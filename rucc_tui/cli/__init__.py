"""The subcommands and line mode. Each command imports what it needs, so that `--help` and `bounds` start fast."""
