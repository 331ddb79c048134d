"""MobilityManager's collaborators."""
