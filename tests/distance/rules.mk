# SPDX-License-Identifier: GPL-3.0-or-later
$(eval $(call suite,distance,$(wildcard tests/distance/*.c) tests/host/grid.c tests/host/variants.c))
