"""Makes the files that follow from the components' declarations: `make generated`."""
