"""The measured figures in docs/benchmarks.md: `make bench`, or `python -m benchmarks NAME...`."""
