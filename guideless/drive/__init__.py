"""The wheels of each kind of vehicle, and the limits on their speed."""
