"""Recorded drives. A folder, videos and a ROS bag are each a `frames.Source`, and yield the same rows."""
