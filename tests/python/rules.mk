# SPDX-License-Identifier: GPL-3.0-or-later
# The Python package's checks. They fetch from PyPI, and so are no part of 'make check'.
VENV = $(BUILD)/python-tools

$(VENV)/ready: tests/python/tools.txt
	$(call show,PIP) sh lib/package/made.sh fill $(VENV) sh -c ' \
	    "$${PYTHON:-python3}" -m venv $(VENV) && \
	    $(VENV)/bin/pip install --quiet --disable-pip-version-check -r $< && touch $@'

python-check: $(VENV)/ready lint-python
	@sh tests/python/install.sh $(VENV)
.PHONY: python-check
