"""What a camera would see of the model: drawn by OpenGL, or found by rays."""
