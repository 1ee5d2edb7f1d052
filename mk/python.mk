# make test-python    install the package with pip into a new virtual environment, and test it there

# A distribution's SymPy belongs to the distribution's Python.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

.PHONY: test-python
test-python: $(BUILD)/libdipol.so
	@work=$$(mktemp -d) && trap 'rm -rf "$$work"' EXIT && \
	export PYTHONDONTWRITEBYTECODE=1 && unset PYTHONPATH DIPOL_LIBRARY && \
	$(PYTHON) -m venv --system-site-packages "$$work" && \
	DIPOL_BUILD=$(BUILD) "$$work/bin/pip" install -q --no-index --disable-pip-version-check . && \
	cd "$$work" && bin/python -m unittest discover -s '$(CURDIR)/python/tests'
