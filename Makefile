PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: run test lint ssh-check screenshot snapshots bench fit accuracy setup

run: $(READY)
	@$(BIN)/acopla

test: $(READY)
	$(BIN)/pytest -q -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PYTHONPATH=.venv/typing $(BIN)/lint-imports

# Such as: make bench ARGS="start turn --write"
bench: $(READY)
	$(BIN)/python -m benchmarks.speed $(ARGS)

fit: $(READY)
	$(BIN)/python -m benchmarks.reading.fit

# Such as: make accuracy ARGS="--faults my-cases.jsonl"
accuracy: $(READY)
	$(BIN)/python -m benchmarks.reading.accuracy $(ARGS)

ssh-check: $(READY)
	$(BIN)/python scripts/check_ssh.py

screenshot: $(READY)
	$(BIN)/python scripts/screenshot.py docs/chat.svg

snapshots: $(READY)
	$(BIN)/pytest -q tests/assistant/chat/test_screens.py --snapshot-update

setup: $(READY)

# mypy and editors don't follow the package-dir mapping, so .venv/typing/acopla links to the checkout.
$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	mkdir -p .venv/typing
	ln -sfn ../.. .venv/typing/acopla
	touch $@
