"""The 3D model of a site, and its floor plan."""
