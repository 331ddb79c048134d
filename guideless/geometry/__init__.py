"""Poses, lenses, cameras and ray casting."""
