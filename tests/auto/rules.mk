# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call suite,auto,$(wildcard tests/auto/*.c) tests/host/grid.c tests/host/variants.c))
