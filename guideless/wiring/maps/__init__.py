"""The site model and the obstacle map, on their way between components."""
