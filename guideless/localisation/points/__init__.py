"""Points that are tracked from image to image, and the window that joins them to the racks' edges and the odometry."""
