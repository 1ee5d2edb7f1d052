# make wheel          a wheel that carries GMP, FLINT and the rest (Linux; needs patchelf)
# make test-wheel     install that wheel, and the checkout with pip install -e, and use them
# make test-python    install the package with pip into a new virtual environment, and test it there

# A distribution's SymPy belongs to the distribution's Python.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

.PHONY: wheel test-wheel test-python
wheel: $(BUILD)/$(LINKER_NAME)
	@rm -f $(BUILD)/dipol-*.whl
	@$(PYTHON) -B python/backend/dipol_build.py $<

test-wheel: wheel
	PYTHON='$(PYTHON)' sh tests/wheel.sh $(BUILD)

test-python: $(BUILD)/$(LINKER_NAME) $(BUILD)/dipol
	@work=$$(mktemp -d) && trap 'rm -rf "$$work"' EXIT && \
	export PYTHONDONTWRITEBYTECODE=1 DIPOL='$(abspath $(BUILD))/dipol' && \
	unset PYTHONPATH DIPOL_LIBRARY && \
	$(PYTHON) -m venv --system-site-packages "$$work" && \
	DIPOL_BUILD=$(BUILD) "$$work/bin/pip" install -q --no-index --disable-pip-version-check . && \
	cd "$$work" && bin/python -m unittest discover -s '$(CURDIR)/python/tests'
