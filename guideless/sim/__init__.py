"""The simulated world. Only this folder knows the true pose."""
