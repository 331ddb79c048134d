"""What stands between a component and the library."""
