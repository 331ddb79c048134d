"""What the components that take images or scans share."""
