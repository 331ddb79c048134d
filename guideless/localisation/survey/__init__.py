"""One adjustment of cameras, poses and racks to a whole drive."""
