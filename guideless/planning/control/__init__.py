"""How to follow a route: the trajectory, dodging and the final approach. LocalPath runs this."""
