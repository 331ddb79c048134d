"""From images and the model to a pose."""
