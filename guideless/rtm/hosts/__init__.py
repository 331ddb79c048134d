"""The two programs that can run a declared component, and the loader of component files."""
