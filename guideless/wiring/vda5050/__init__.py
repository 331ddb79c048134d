"""The collaborators of the component VdaVehicle."""
