"""The method of the camera localisation report."""
