PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed
ESLINT := node_modules/.bin/eslint

.PHONY: edit exhibits setup quick test lint bench docs clean

exhibits: setup
	$(BIN)/rfreport build stations -o output

edit: setup
	$(BIN)/rfreport edit

setup: $(INSTALLED)
	@sh scripts/ensure-pango.sh $(BIN)/python

$(INSTALLED): pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("rfreport needs Python 3.11 or later. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	$(BIN)/python -m compileall -q rfreport
	@touch $@

$(ESLINT): package.json
	@sh scripts/ensure-npm.sh
	npm install --silent --no-package-lock --no-audit --no-fund
	@touch $@

quick: setup lint
	$(BIN)/python -m pytest -n auto -q -m "not slow"

test: setup
	@sh scripts/ensure-chromium.sh
	$(BIN)/python -m pytest -n auto

lint: $(INSTALLED) $(ESLINT)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(ESLINT) --max-warnings 0 .

bench: setup
	@sh scripts/ensure-chromium.sh
	$(BIN)/python benchmarks/run.py

# The pictures and the JSON Schema under docs/.
docs: setup
	$(BIN)/python scripts/draw_doc_images.py
	$(BIN)/rfreport schema > docs/station.schema.json

# Leaves output/archive alone.
clean:
	rm -f output/*.pdf output/*.html output/*.docx
	rm -rf output/.rfreport
