"""Which way to go: by the aisles, or through free space. GlobalPath runs this."""
