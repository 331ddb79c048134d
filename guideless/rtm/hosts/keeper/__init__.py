"""Keeps a running system as its profile has it, on either host. Start reading at `keeper.py`."""
