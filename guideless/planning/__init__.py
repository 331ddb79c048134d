"""Routes, and the control that follows them."""
