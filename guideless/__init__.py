"""Drives a warehouse vehicle by matching its camera images to a model of the racks."""

__version__ = "0.1.0"
