# SPDX-License-Identifier: GPL-3.0-or-later
HOST_TESTS = $(filter-out tests/host/threads.c,$(wildcard tests/host/*.c))
$(eval $(call suite,host,$(HOST_TESTS),-pthread))

# A program of its own, so that it can run under ThreadSanitizer.
$(eval $(call suite,threads,tests/host/threads.c tests/host/grid.c tests/host/variants.c,-pthread))

KIND_RECIPES = $(addprefix $(BUILD)/hosts/,level phase fractions wall stretched)
$(eval $(call test,kind-recipes,sh tests/host/recipes.sh,$(KIND_RECIPES)))
