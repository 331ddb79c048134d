"""Finds the cameras' mounts from an ordinary recording."""
