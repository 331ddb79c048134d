"""FleetManager's collaborators."""
