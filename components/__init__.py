"""One RT Component to a file. Hosts load them by path; this file only lets tools see them as a package."""
