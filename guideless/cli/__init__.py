"""The `guideless` command, one file to a subcommand."""
