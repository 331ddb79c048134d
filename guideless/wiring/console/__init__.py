"""InventGUI's collaborators."""
