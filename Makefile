PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: demo test lint bench generated wheel-check setup system-packages clean

demo: setup
	$(BIN)/guideless demo

test: setup
	$(BIN)/pytest --numprocesses 2 --dist worksteal -m "not realtime"
	$(BIN)/pytest --numprocesses 2 --dist loadfile -m realtime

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
	$(BIN)/pip install --quiet --no-compile --editable ".[dev]"
	touch $@

clean:
	rm -rf .venv build dist out guideless.egg-info guideless/rtm/_stubs
