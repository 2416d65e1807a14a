PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

BUNDLE ?= dist/bundle

.PHONY: run test snapshots lint bench bundle test-installs

run: .venv/run.stamp
	$(BIN)/fastener

test: .venv/dev.stamp
	$(BIN)/python -m pytest -q -n auto

snapshots: export RENEW_SNAPSHOTS = yes
snapshots: .venv/dev.stamp
	$(BIN)/python -m pytest -q tests/snapshots

lint: .venv/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/run.stamp
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/log.py

# For another kind of machine: make bundle PLATFORM=win_amd64 PYTHON_VERSION=3.12
# pip reads a package's conditions for this machine, so it would miss Click's colorama for Windows.
bundle: | .venv/pyvenv.cfg
ifdef PLATFORM
	$(BIN)/python -m pip wheel --quiet --no-deps --wheel-dir $(BUNDLE) .
	$(BIN)/python -m pip download --quiet --dest $(BUNDLE) --only-binary=:all: --platform $(PLATFORM) \
		$(if $(PYTHON_VERSION),--python-version $(PYTHON_VERSION)) $(BUNDLE)/fastener-*.whl colorama
else
	$(BIN)/python -m pip wheel --quiet --wheel-dir $(BUNDLE) .
endif

test-installs: .venv/dev.stamp
	$(BIN)/python -m pytest -q tests/installs/check_installs.py

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/run.stamp: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --editable .
	echo done > $@

.venv/dev.stamp: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	echo done > .venv/run.stamp
	echo done > $@
