"""Finds and keeps the pose from camera images and odometry."""
