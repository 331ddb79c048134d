"""A robot as a VDA 5050 vehicle. It knows the robot only by the mobility interface, and nothing of MQTT."""
