"""Orders, and the traffic of many robots in the same aisles."""
