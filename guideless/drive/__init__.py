"""Four steered and driven wheels."""
