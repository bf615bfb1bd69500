# SPDX-License-Identifier: GPL-3.0-or-later
PAPER_TESTS = $(filter-out tests/paper/study.c,$(wildcard tests/paper/*.c))
$(eval $(call suite,paper,$(PAPER_TESTS) tests/host/grid.c))
$(eval $(call program,tests/paper-study,tests/paper/study.c tests/paper/errors.c tests/host/grid.c,$$(CHECK_LIBS)))
