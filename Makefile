PYTHON := .venv/bin/python
READY := .venv/ready
export QT_QPA_PLATFORM := offscreen

# Whole folders and the checks that find their own cases, so that a new test or tool joins unasked.
QUICK_TESTS := tests/geodesy tests/formats $(wildcard tests/reports) tests/released tests/test_layout.py

.PHONY: help demo quick test format lint zip translations manual bench record-release

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-15s %s\n", $$1, $$2 }' Makefile

demo: $(READY) ## Put a layer into its zone and compute its areas, through qgis_process
	@$(PYTHON) tools/demo.py

quick: $(READY) ## Test the core, the formats, the layout and all that is released, within a minute
	$(PYTHON) -m pytest -q $(QUICK_TESTS)

test: $(READY) ## Run all the tests against real QGIS, on every core
	$(PYTHON) -m pytest -q --numprocesses auto --dist loadfile

format: $(READY) ## Apply ruff's fixes and formatting
	$(PYTHON) -m ruff check --fix-only .
	$(PYTHON) -m ruff format .

# mypy and Bandit read the unpacked ZIP, where the package has its own name.
lint: $(READY) zip ## Check style, the rules for Qt 6, types and security
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m flake8 --select=QGS4 --exclude=.venv,build .  # the rules for Qt 6
	rm -rf build/shipped && $(PYTHON) -m zipfile -e dist/spheroid-*.zip build/shipped
	cd build/shipped && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml --cache-dir ../mypy -p spheroid
	$(PYTHON) -m bandit -q -r build/shipped

zip: ## Write the ZIP that QGIS installs into dist/
	python3 tools/package.py

translations: $(READY) ## Bring i18n/ up to date with the texts in the code, and compile it
	$(PYTHON) tools/texts.py

manual: $(READY) ## Write docs/ as the offline pages in help/
	$(PYTHON) tools/manual_pages.py

bench: $(READY) ## Measure speed and memory; ONLY=parcels measures one subject
	$(PYTHON) tools/bench.py $(ONLY)

# pytest only lends it QGIS and the loaded plugin.
record-release: $(READY) ## At a release, record the ids, fields and names that later ones must keep
	$(PYTHON) -m pytest -q tests/released
	$(PYTHON) -m pytest -q -o python_functions=record tests/released/record.py

$(READY): tools/setup.sh tools/requirements.txt
	bash tools/setup.sh
