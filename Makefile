PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
# The tests start hundreds of processes, and each would compile the source anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-long test-lowest lint bench generated wheel-check setup system-packages clean

demo: setup
	$(BIN)/guideless demo

test: setup
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m "not realtime and not long"
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m "realtime and not long"

test-long: setup
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m "long and not realtime"
	$(BIN)/pytest -m "long and realtime"

# The tests of `make test`, in an environment of their own with the oldest dependencies that are allowed.
test-lowest: system-packages
	$(PYTHON) -m venv --clear build/lowest
	$(PYTHON) tools/lowest_versions.py >build/lowest/constraints.txt
	build/lowest/bin/pip install --quiet --constraint build/lowest/constraints.txt --editable ".[test]"
	NUMBA_CACHE_DIR=$(CURDIR)/build/lowest/cache $(MAKE) test BIN=build/lowest/bin INSTALLED=

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: setup
	$(BIN)/pip install --quiet --editable ".[bench]"
	$(BIN)/python -m benchmarks

wheel-check: setup
	tools/check_install.sh wheel

generated: $(INSTALLED)
	$(BIN)/python -m tools.generate

setup: system-packages $(INSTALLED)

system-packages:
	@tools/need_packages.sh libEGL.so.1=libegl1 libEGL_mesa.so.0=libegl-mesa0,libgl1-mesa-dri libGL.so.1=libgl1

$(INSTALLED): pyproject.toml setup.py $(wildcard idl/*.idl)
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

clean:
	rm -rf .venv build dist out guideless.egg-info guideless/rtm/_stubs
