"""Drive's two ways to reach a vehicle: by its wheels, or through its own component."""
