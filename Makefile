PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: run test lint bench setup

run: $(READY)
	@$(BIN)/acopla

test: $(READY)
	$(BIN)/pytest -q -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PYTHONPATH=.venv/typing $(BIN)/lint-imports

setup: $(READY)

# mypy and editors don't follow the package-dir mapping, so .venv/typing/acopla links to the checkout.
$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	mkdir -p .venv/typing
	ln -sfn ../.. .venv/typing/acopla
	touch $@
