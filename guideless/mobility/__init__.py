"""The robot's side of the mobility interface."""
