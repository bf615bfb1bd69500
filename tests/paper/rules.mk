# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call suite,paper,$(wildcard tests/paper/*.c) tests/host/grid.c))
