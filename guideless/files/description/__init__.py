"""A site's objects and places, from what an integrator has: dimensions, a floor plan, and location codes."""
