import pytest


def long(*values):
    """Parameters that are left to `make test-long`."""
    return [pytest.param(value, marks=pytest.mark.long) for value in values]
