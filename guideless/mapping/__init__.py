"""The obstacle-probability grid, and what feeds and reads it."""
