"""Real cameras, and the vehicle's PLC."""
